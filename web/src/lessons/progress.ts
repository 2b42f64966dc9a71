import { scores } from '../teaching/scores';
import type { Lesson } from './lesson';

/** Names the lesson's score and its place. */
export function storedName({ id }: Lesson): string {
  return `lesson/${id}`;
}

/** A lesson is finished once all its predictions have been made, right or wrong. */
export function isFinished(lesson: Lesson): boolean {
  return scores.best(storedName(lesson)) !== undefined;
}

export function finish(lesson: Lesson, right: number): void {
  scores.record(storedName(lesson), right);
}
