import { type Bindings, type NativeInterpreter, requireRoom, unwrap } from './bindings.js';
import * as check from './check.js';
import type { Interpreters } from './interpreters.js';
import type { Answer, Difficulty, ExerciseKind, PracticeEngine } from './practice-types.js';
import type { Span } from './types.js';

const KINDS: ExerciseKind[] = ['order', 'group', 'value'];
const LONGEST_ANSWER = 1024 * 1024;

function checkKind(kind: ExerciseKind): ExerciseKind {
  if (!KINDS.includes(kind)) throw check.expected('kind', 'order, group or value', kind);
  return kind;
}

function index(name: string, value: unknown): number {
  return check.position(name, check.integer(name, value));
}

function span(_name: string, value: unknown): Span {
  const pair = value as Partial<Span> | undefined;
  return { start: index('start', pair?.start), end: index('end', pair?.end) };
}

export function practiceApi(bindings: Bindings, interpreters: Interpreters): PracticeEngine {
  function requireShort(expression: string, units: number): void {
    if (units > LONGEST_ANSWER) throw new RangeError('The answer is over the 1 MB limit.');
    requireRoom(bindings, 'the answer', expression.length + units);
  }

  function mark(interpreter: NativeInterpreter, expression: string, answer: Answer) {
    switch (answer.kind) {
      case 'order': {
        const choice = { done: index('done', answer.done), node: index('node', answer.node) };
        return interpreter.markOrder(expression, choice);
      }
      case 'group': {
        const pairs = check.list('pairs', answer.pairs, span);
        requireShort(expression, 2 * pairs.length);
        return interpreter.markGroup(expression, { pairs });
      }
      case 'value': {
        const value = answer.value === null ? null : check.text('value', answer.value);
        requireShort(expression, value?.length ?? 0);
        return interpreter.markValue(expression, { value });
      }
    }
  }

  return {
    practiceSet(name) {
      check.record("The set's name", name);
      const checked = {
        version: check.integer('version', name.version),
        seed: check.integer('seed', name.seed),
        kind: checkKind(name.kind),
        level: check.integer('level', name.level) as Difficulty,
      };
      return unwrap(bindings.practiceSet(checked));
    },

    mark(expression, answer, options = {}) {
      check.record('The answer', answer);
      checkKind(answer.kind);
      return unwrap(mark(interpreters.for(options), interpreters.source(expression), answer));
    },
  };
}
