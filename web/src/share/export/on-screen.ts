import { computed } from '@preact/signals';
import { currentInspection, inspected } from '../../state/inspection';
import { subjectOf } from './subject';

/** Undefined until the engine has answered for the text on screen. */
export const subjectOnScreen = computed(() => {
  const latest = currentInspection.value && inspected.value;
  if (!latest) return undefined;
  return subjectOf(latest.source, latest.settings, latest.inspection, latest.isAlone);
});
