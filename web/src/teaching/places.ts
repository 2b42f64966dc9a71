/** Where a learner is in each lesson and exercise, and what they have answered so far. */

import { signal } from '@preact/signals';
import { browserStore, type Store } from '../state/storage';
import { isObject } from './guards';

const PREFIX = 'place.';
const VERSION = 1;
/** Every fresh set is a new place, so the longest unused must go in time. */
const MOST_PLACES = 100;

export type Fields = Record<string, unknown>;

interface Entry {
  v: typeof VERSION;
  savedAt: number;
  fields: Fields;
}

function isEntry(stored: unknown): stored is Entry {
  if (!isObject(stored)) return false;
  return stored.v === VERSION && typeof stored.savedAt === 'number' && isObject(stored.fields);
}

function isNewer(stored: unknown): boolean {
  return isObject(stored) && typeof stored.v === 'number' && stored.v > VERSION;
}

export function placesOver(store: Store) {
  const unstored = new Map<string, Entry>();
  const isKept = signal(true);

  function entryOf(name: string): Entry | undefined {
    const stored = unstored.get(name) ?? store.read(PREFIX + name);
    return isEntry(stored) ? stored : undefined;
  }

  /** The one used last comes first. */
  function names(): string[] {
    const keys = store.keys().filter((key) => key.startsWith(PREFIX));
    const all = new Set([...keys.map((key) => key.slice(PREFIX.length)), ...unstored.keys()]);
    return [...all]
      .flatMap((name) => {
        const entry = entryOf(name);
        return entry ? [{ name, savedAt: entry.savedAt }] : [];
      })
      .sort((one, other) => other.savedAt - one.savedAt)
      .map(({ name }) => name);
  }

  function forget(name: string): void {
    unstored.delete(name);
    if (entryOf(name)) store.remove(PREFIX + name);
  }

  function update(name: string, changes: Fields): void {
    const before = entryOf(name);
    if (!before) {
      for (const oldest of names().slice(MOST_PLACES - 1)) forget(oldest);
    }
    const fields = { ...before?.fields, ...changes };
    const entry: Entry = { v: VERSION, savedAt: Date.now(), fields };
    const key = PREFIX + name;
    isKept.value = !isNewer(store.read(key)) && store.write(key, entry);
    if (isKept.peek()) unstored.delete(name);
    else unstored.set(name, entry);
  }

  return {
    /** False when the latest change could not be stored. It then lasts as long as the page. */
    isKept,
    names,
    read: (name: string): Fields => entryOf(name)?.fields ?? {},
    update,
    forget,
  };
}

export const places = placesOver(browserStore);
