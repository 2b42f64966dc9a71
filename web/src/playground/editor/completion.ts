import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from '@codemirror/autocomplete';
import { type EditorView, keymap } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { ReferenceEntry, Token } from 'rexxlens';
import { spanAt } from '../../components/spans';
import { currentInspection } from '../../state/inspection';
import { reference } from '../../state/reference';

const SHORTEST_PREFIX = 2;

function insertCall(view: EditorView, option: Completion, from: number, to: number): void {
  const hasParenthesis = view.state.sliceDoc(to, to + 1) === '(';
  const isLowerCase = /[a-z]/.test(view.state.sliceDoc(from, to));
  const name = isLowerCase ? option.label.toLowerCase() : option.label;
  view.dispatch({
    ...insertCompletionText(view.state, hasParenthesis ? name : `${name}(`, from, to),
    annotations: pickedCompletion.of(option),
  });
}

function optionFor({ name, syntax }: ReferenceEntry): Completion {
  return { label: name, detail: syntax[0]?.slice(name.length), apply: insertCall };
}

/** Enter takes a completion, so none is offered for a word that may be finished as it stands. */
function mayBeFunction(tokens: Token[], start: number, word: string): boolean {
  const token = spanAt(tokens, start, 1);
  if (token && (token.start !== start || !['variable', 'function'].includes(token.kind))) {
    return false;
  }
  const isSameVariable = (other: Token) =>
    other !== token && other.kind === 'variable' && other.text.toUpperCase() === word;
  return !tokens.some(isSameVariable);
}

/** Settles once the engine has seen the text as it stands, unless the text changes first. */
function engineCaughtUp(context: CompletionContext): Promise<void> {
  return new Promise((resolve) => {
    const stopWaiting = effect(function (this: { dispose(): void }) {
      if (!currentInspection.value || !reference.value) return;
      this.dispose();
      resolve();
    });
    context.addEventListener('abort', stopWaiting, { onDocChange: true });
  });
}

async function functionNames(context: CompletionContext): Promise<CompletionResult | null> {
  const { from = context.pos, text = '' } = context.matchBefore(/\w+/) ?? {};
  const word = text.toUpperCase();
  if (!context.explicit) {
    if (word.length < SHORTEST_PREFIX) return null;
    await engineCaughtUp(context);
    if (!mayBeFunction(currentInspection.peek()?.tokens ?? [], from, word)) return null;
  }
  const entries = reference.peek()?.entries ?? [];
  const matching = entries.filter(({ kind, name }) => kind === 'function' && name.startsWith(word));
  return { from, options: matching.map(optionFor), filter: false };
}

export const completion = [
  autocompletion({ override: [functionNames], icons: false }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
];
