import type { Inspection, InspectOptions, RunResult, Settings } from 'rexxlens';
import type { AsyncEngine } from '../worker/client';

/** More than this belongs in the playground, which is built for size. */
const BOUNDS = { maxTokens: 300, visible: { start: 0, end: 5000 } };

/** Which execution of a program to explain. A worksheet always shows its last clause. */
export type Focus = Pick<InspectOptions, 'cursor' | 'pass' | 'part'>;

export interface Examined {
  inspection: Inspection;
  /** Of a program only. */
  run?: RunResult;
}

export function startOfLine(source: string, line: number): number {
  return source.split('\n', line - 1).reduce((offset, text) => offset + text.length + 1, 0);
}

export async function examine(
  engine: AsyncEngine,
  source: string,
  settings: Partial<Settings> | undefined,
  focus: Focus,
): Promise<Examined> {
  const last = await engine.inspect(source, { ...settings, ...BOUNDS });
  if (!last.program) return { inspection: last };
  // The run and its explanation must draw the same times and random numbers.
  const options = { ...settings, now: Date.now(), seed: 1 };
  const telling = last.clauses.find(({ kind }) => kind === 'parse');
  const cursor = focus.cursor ?? (telling ?? last.clauses.findLast(({ value }) => value))?.start;
  return {
    inspection: await engine.inspect(source, { ...options, ...BOUNDS, pass: 0, ...focus, cursor }),
    run: await engine.run(source, options),
  };
}
