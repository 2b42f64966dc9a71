import { LinkError, type PracticeSetName } from 'rexxlens';
import { isBoolean, isListOf } from '../teaching/guards';
import { places } from '../teaching/places';
import { requestOf } from './request';

/** For each exercise done, whether it was right first time. */
export const isResults = isListOf(isBoolean);

export function placeOfSet({ version, seed, kind, level }: PracticeSetName): string {
  return `set/${version}-${seed}/${kind}/${level}`;
}

function setOfPlace(place: string): PracticeSetName | undefined {
  const [sort, set = '', kind = '', level = ''] = place.split('/');
  if (sort !== 'set') return undefined;
  try {
    const request = requestOf({ set, kind, level });
    return request.page === 'set' ? request.name : undefined;
  } catch (error) {
    if (error instanceof LinkError) return undefined;
    throw error;
  }
}

export function closeSet(name: PracticeSetName): void {
  places.update(placeOfSet(name), { isFinished: true });
}

/** The latest first. A fresh set has a random seed, so this is the way back to one. */
export function unfinishedSets(): { name: PracticeSetName; done: number }[] {
  return places.names().flatMap((place) => {
    const name = setOfPlace(place);
    const { results, isFinished } = places.read(place);
    return name && !isFinished ? [{ name, done: isResults(results) ? results.length : 0 }] : [];
  });
}
