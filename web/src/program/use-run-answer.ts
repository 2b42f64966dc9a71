import { useEffect, useState } from 'preact/hooks';
import { askRun, liveRun } from '../state/run';
import type { AsyncEngine } from '../worker/client';
import type { Job } from '../worker/job';

/** Asks again for each run and each change of `subjects`. The last answer stays meanwhile. */
export function useRunAnswer<Answer>(
  ask: (engine: AsyncEngine, job: Job) => Promise<Answer>,
  subjects: unknown[],
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    // The worker answers in order, so the last answer is that to the last question.
    askRun(ask).then(
      (found) => found !== undefined && setAnswer(found),
      () => setAnswer(undefined),
    );
  }, [liveRun.value, ...subjects]);
  return answer;
}
