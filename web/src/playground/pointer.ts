/** What the reader is pointing at, which all views of the playground light up. */

import { computed, signal } from '@preact/signals';
import type { Span } from 'rexxlens';
import { stepsDone } from '../components/progress';
import { currentInspection, inspected } from '../state/inspection';
import { isConcealed } from '../state/shown';
import { step } from '../state/workspace';

const node = signal<number | null>(null);
const noted = signal<Span | null>(null);

/** Null while the engine lags behind the text, and when its spans are of another text. */
export const currentExplanation = computed(() => {
  const selected = currentInspection.value?.selected;
  return selected?.source === undefined ? (selected?.explanation ?? null) : null;
});

export const pointedNode = computed(() => node.value);

export const pointedSpan = computed<Span | undefined>(() => {
  const explanation = currentExplanation.value;
  // The span of an operation that is yet to be predicted would show what its operands are.
  const pointed = isConcealed.value ? undefined : explanation?.tree?.nodes[node.value ?? -1];
  return (explanation && noted.value) ?? pointed;
});

export const stepSpan = computed<Span | undefined>(() => {
  const explanation = currentExplanation.value;
  if (!explanation || step.value === null) return undefined;
  return explanation.steps[stepsDone(explanation, step.value) - 1];
});

export function pointAtNode(index: number | null): void {
  node.value = index;
}

export function pointAtSpan(span: Span | null): void {
  noted.value = span;
}

// A node's index and a note's span mean something else in the next expression.
computed(() => inspected.value?.inspection.selected?.explanation?.grouped).subscribe(() => {
  pointAtNode(null);
  pointAtSpan(null);
});
