import type { Explanation } from 'rexxlens';
import { setStep } from '../state/workspace';

/** Ends a prediction by going to the last step. */
export function RevealButton({ explanation }: { explanation: Explanation }) {
  return (
    <button type="button" class="button" onClick={() => setStep(explanation.steps.length)}>
      Reveal
    </button>
  );
}
