import { inspected } from '../state/inspection';
import { answerRun, progress } from '../state/run';
import { isConcealed } from '../state/shown';
import { predicts } from '../state/workspace';
import { failedClause } from '../worker/clauses';
import { Console } from './Console';
import { QuestionForm } from './QuestionForm';

/** What the run wrote, and under it the question that the run is waiting on. */
export function Output() {
  const { lines = 0, state, error } = progress.value ?? {};
  const { inspection, written } = inspected.value ?? {};
  const needs = state === 'waiting' ? error?.needs : undefined;
  const line = failedClause(inspection)?.line;
  const predicted = (isConcealed.value ? written?.from : written?.to) ?? 0;
  return (
    <>
      <Console count={predicts.value ? predicted : lines} marked={written} />
      {needs && <QuestionForm needs={needs} line={line} onAnswer={answerRun} />}
    </>
  );
}
