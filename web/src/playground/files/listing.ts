/** The values that a trace recorded, which stand in for the part of the program that it lacks. */

import type { Listing } from 'rexxlens';
import { engine } from '../../worker/client';

const NAMES = new Intl.ListFormat('en');
const MOST_NAMED = 5;

/** A line for each variable. One that the engine cannot write an assignment for stays unset. */
export async function assignmentsOf({ variables }: Listing): Promise<string> {
  const lines = Object.entries(variables).map(([name, value]) =>
    engine.assignment(name, value).then(
      (clause) => `${clause}\n`,
      () => '',
    ),
  );
  return (await Promise.all(lines)).join('');
}

export function recordedValues({ variables, functions }: Listing): string | undefined {
  const names = [...Object.keys(variables), ...Object.keys(functions)];
  if (names.length === 0) return undefined;
  const others = names.length - MOST_NAMED;
  const named = others > 0 ? [...names.slice(0, MOST_NAMED), `${others} more`] : names;
  return `What the trace recorded for ${NAMES.format(named)} is filled in.`;
}
