import { type ExerciseKind, type Link, linkFormat, type PracticeSetName } from 'rexxlens';
import { viewHref } from '../state/route';

export type Worksheet = Pick<Link, 'source' | 'clause' | 'settings'>;

/** Far more than an exercise needs, and little enough to encode on every keystroke. */
const LONGEST_SOURCE = 20_000;

/**
 * Makes an exercise of a worksheet's clause. Without a kind it leads to the page where a teacher
 * chooses one. Undefined for a worksheet that is too long, or that no link can hold.
 */
export function exerciseHref(worksheet: Worksheet, kind?: ExerciseKind): string | undefined {
  const { source, clause, settings } = worksheet;
  if (source.length > LONGEST_SOURCE || /\p{Surrogate}/u.test(source)) return undefined;
  const parameters = linkFormat.toParameters({ source, clause, settings });
  return viewHref('practice', kind ? { kind, ...parameters } : parameters);
}

/** The seed is not last, so that a link cut short cannot name another set. */
export function setHref({ version, seed, kind, level }: PracticeSetName): string {
  return viewHref('practice', { set: `${version}-${seed}`, kind, level: String(level) });
}
