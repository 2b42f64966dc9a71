import type { Explanation } from 'rexxlens';

/** How many steps are done. Null stands for all of them, with none chosen. */
export type StepPosition = number | null;

export interface StepProps {
  step: StepPosition;
  onStep?: ((step: StepPosition) => void) | undefined;
  /** Hides all that comes after the step, so that it can be predicted. */
  conceals?: boolean | undefined;
}

export function stepsDone({ steps }: Explanation, step: StepPosition): number {
  return Math.max(0, Math.min(step ?? steps.length, steps.length));
}

/** Whether the reader has stepped to the end. Until then, predict mode hides the outcome. */
export function isSteppedThrough(explanation: Explanation, step: StepPosition): boolean {
  return step !== null && step >= explanation.steps.length;
}
