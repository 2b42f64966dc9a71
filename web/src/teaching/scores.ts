import { signal } from '@preact/signals';
import { browserStore, type Store } from '../state/storage';
import { isCount, isObject } from './guards';

const KEY = 'progress';
const VERSION = 1;

/** The best number of right answers, under names such as `lesson/terms` and `practice/order/1`. */
type Scores = Record<string, number>;

function isNewer(stored: unknown): boolean {
  return isObject(stored) && typeof stored.version === 'number' && stored.version > VERSION;
}

function scoresIn(stored: unknown): Scores {
  if (!isObject(stored) || stored.version !== VERSION || !isObject(stored.scores)) return {};
  const isScore = (entry: [string, unknown]): entry is [string, number] => isCount(entry[1]);
  return Object.fromEntries(Object.entries(stored.scores).filter(isScore));
}

function bestOf(...all: Scores[]): Scores {
  const best = new Map<string, number>();
  for (const [name, score] of all.flatMap((scores) => Object.entries(scores))) {
    best.set(name, Math.max(score, best.get(name) ?? 0));
  }
  return Object.fromEntries(best);
}

export function scoresOver(store: Store) {
  const known = signal(scoresIn(store.read(KEY)));
  const isKept = signal(true);
  return {
    /** False once a score could not be stored. It then lasts as long as the page. */
    isKept,
    best: (name: string): number | undefined => known.value[name],
    record(name: string, score: number): void {
      // Another tab may have stored scores since, and a newer release's must not be overwritten.
      const stored = store.read(KEY);
      const scores = bestOf(scoresIn(stored), known.peek(), { [name]: score });
      known.value = scores;
      isKept.value = !isNewer(stored) && store.write(KEY, { version: VERSION, scores });
    },
  };
}

export const scores = scoresOver(browserStore);
