/** The inspection as the reader may see it: in predict mode, without what is yet to be stepped to. */

import { computed } from '@preact/signals';
import type { Inspection } from 'rexxlens';
import { isSteppedThrough } from '../components/progress';
import { withoutOutcome } from '../worker/job';
import { currentInspection, type Inspected, inspected } from './inspection';
import { predicts, step } from './workspace';

/** Whether the selected clause's outcome is hidden. */
export const isConcealed = computed(() => {
  const explanation = inspected.value?.inspection.selected?.explanation;
  return predicts.value && !!explanation?.tree && !isSteppedThrough(explanation, step.value);
});

function withoutLaterOutcomes(inspection: Inspection, hidesSelected: boolean): Inspection {
  const { clauses, selected, program } = inspection;
  const known = (selected?.clause ?? 0) + (hidesSelected ? 0 : 1);
  const showsError = !hidesSelected && (!selected?.explanation?.tree || !selected.result?.ok);
  return {
    ...inspection,
    // Beside a program's lines stand the values of their last passes, which may be yet to come.
    clauses: clauses.map((clause, at) =>
      at < known && !program ? clause : withoutOutcome(clause),
    ),
    error: showsError ? inspection.error : undefined,
  };
}

function concealed(whole: Inspected): Inspected {
  const inspection = withoutLaterOutcomes(whole.inspection, true);
  const { selected } = inspection;
  if (!selected?.explanation) return whole;
  const explanation = { ...selected.explanation, notes: [], differences: [], because: undefined };
  return {
    ...whole,
    lineNotes: [],
    inspection: {
      ...inspection,
      unset: [],
      notes: [],
      selected: { ...selected, result: null, explanation },
    },
  };
}

export const shown = computed((): Inspected | null => {
  const whole = inspected.value;
  if (!whole || !predicts.value) return whole;
  if (isConcealed.value) return concealed(whole);
  return { ...whole, inspection: withoutLaterOutcomes(whole.inspection, false) };
});

/** Null while the engine lags behind the text. */
export const currentShown = computed(() => (currentInspection.value ? shown.value : null));
