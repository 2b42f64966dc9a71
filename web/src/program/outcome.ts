import type { RexxError } from 'rexxlens';
import type { Examination } from '../worker/job';

/** The error that ended the selected clause's steps, unless it only shows that values are wanted. */
export function ownErrorOf({
  inspection,
  isAlone,
}: Pick<Examination, 'inspection' | 'isAlone'>): RexxError | undefined {
  const { result, inputs = [] } = inspection.selected ?? {};
  if (!result || result.ok) return undefined;
  const lacksValues = isAlone && inputs.some(({ value }) => !value);
  const isWaiting = inspection.program && result.error.needs !== undefined;
  return lacksValues || isWaiting ? undefined : result.error;
}
