import type { Exercise, Explanation, Inspection, Options, Result, Tree } from 'rexxlens';
import { describeSettings } from '../teaching/settings';
import type { AsyncEngine } from '../worker/client';
import type { Worksheet } from './links';

/** A person has to hold the whole expression in mind. */
const MOST_TOKENS = 80;
const UNREPEATABLE = new Set<unknown>(['function-date', 'function-time', 'function-random']);

/** An expression with all that is needed to ask about it, and nothing else of its worksheet. */
export interface Problem {
  expression: string;
  options: Options;
  /** An assignment for each variable that the expression reads. */
  given: string[];
  /** The settings that a person has to be told, or an empty string. */
  conditions: string;
  /** The assignments, and the expression. */
  worksheet: Worksheet;
  explained: Result & Explanation;
}

interface Reading {
  /** As written, such as `a.i`. */
  symbol: string;
  /** With its tail substituted, such as `A.3`. */
  name: string;
  value: string;
}

/** National letters, which some code pages allow in a symbol, keep their case. */
function nameOf(symbol: string): string {
  return symbol.replace(/[a-z]/g, (letter) => letter.toUpperCase());
}

function isStem({ name }: Reading): boolean {
  return name.indexOf('.') === name.length - 1;
}

/** The variables that the selected clause read, each once, in an order fit to assign them in. */
function readingsOf(source: string, explanation: Explanation): Reading[] {
  const found = new Map<string, Reading>();
  function add(reading: Reading, length: number) {
    if (length > reading.value.length) {
      throw new Error(`The value of ${reading.symbol} is too long for an exercise.`);
    }
    // A variable without a value stands for its name.
    if (reading.value !== reading.name && !found.has(reading.name))
      found.set(reading.name, reading);
  }

  for (const [index, step] of explanation.steps.entries()) {
    if (step.working?.kind === 'tail') {
      for (const { symbol, value } of step.working.parts) {
        add({ symbol, name: nameOf(symbol), value: value.text }, value.length);
      }
    } else if (step.kind === 'variable') {
      const symbol = source.slice(step.start, step.end);
      const before = explanation.steps[index - 1];
      const name = before?.kind === 'tail' ? before.value.text : nameOf(symbol);
      add({ symbol, name, value: step.value.text }, step.value.length);
    }
  }
  // A stem assigned after its members would wipe them out.
  return [...found.values()].sort((one, other) => Number(isStem(other)) - Number(isStem(one)));
}

function explanationIn({ selected, error }: Inspection): Explanation & { tree: Tree } {
  if (!selected) throw new Error('The worksheet is empty.');
  const { explanation, result } = selected;
  if (!explanation) throw new Error(`An exercise can have at most ${MOST_TOKENS} tokens.`);
  if (explanation.tokens.some(({ entry }) => UNREPEATABLE.has(entry))) {
    throw new Error('Its value depends on the clock or on chance.');
  }
  if (explanation.tree && result) return { ...explanation, tree: explanation.tree };
  if (error) throw new Error(`The worksheet has an error. ${error.message}`);
  throw new Error('The selected line has no expression that is evaluated.');
}

function answerOf(result: Result | null | undefined) {
  return result?.ok ? result.hex : result?.error.code;
}

/** Rejects, with a sentence for the teacher, when the clause cannot be an exercise. */
export async function problemFrom(engine: AsyncEngine, worksheet: Worksheet): Promise<Problem> {
  const { clause } = worksheet;
  const asked = { ...worksheet.settings, clause, maxTokens: MOST_TOKENS };
  const inspection = await engine.inspect(worksheet.source, asked);
  if (clause !== undefined && clause >= inspection.clauses.length) {
    throw new Error(`The worksheet has no clause ${clause + 1}.`);
  }
  const explanation = explanationIn(inspection);
  const { tree, settings } = explanation;
  const source = inspection.selected?.source ?? worksheet.source;
  const expression = source.slice(tree.nodes[tree.root]?.start, tree.nodes[tree.root]?.end);
  const readings = readingsOf(source, explanation);
  const variables = Object.fromEntries(readings.map(({ name, value }) => [name, value]));

  const options = { ...settings, variables };
  const explained = await engine.explain(expression, options);
  if (answerOf(explained) !== answerOf(inspection.selected?.result)) {
    throw new Error('Its value depends on a variable that it does not name, or on a routine.');
  }

  const trial = await engine.mark(expression, { kind: 'value', value: null }, options);
  if (!trial.ok) throw new Error(trial.error.message);

  const given = await Promise.all(readings.map((one) => engine.assignment(one.symbol, one.value)));
  const reduced = { source: worksheetOf(given, expression), settings };
  const conditions = conditionsOf(explained);
  return { expression, options, given, conditions, worksheet: reduced, explained };
}

/** Even a default is named when the answer turns on it. */
function conditionsOf({ settings, differences }: Explanation): string {
  const decisive = (differences ?? []).flatMap(({ change }) => Object.keys(change));
  return describeSettings(settings, decisive);
}

/** SAY keeps an expression such as `a = 1` from being read as an assignment. */
function worksheetOf(given: string[], expression: string): string {
  return [...given, `say ${expression}`].join('\n');
}

export async function problemOf(engine: AsyncEngine, exercise: Exercise): Promise<Problem> {
  const variables = Object.entries(exercise.variables);
  const given = await Promise.all(variables.map(([name, value]) => engine.assignment(name, value)));
  return problemFrom(engine, { source: worksheetOf(given, exercise.expression) });
}
