import { useEffect, useState } from 'preact/hooks';
import type { Parting } from 'rexxlens';
import { Advice } from '../../components/Advice';
import { askRun, liveRun, progress } from '../../state/run';
import { goToMoment } from '../../state/travel';
import { SwitchButton } from './Differences';

/** Comparing runs the program again, so it waits for a pause in the typing. */
const PAUSE_MS = 500;

/** Says where a whole run first goes another way in the other character set or dialect. */
export function Partings() {
  const [partings, setPartings] = useState<Parting[]>([]);
  const state = progress.value?.state;
  const hasEnded = state === 'finished' || state === 'failed';

  useEffect(() => {
    if (!hasEnded) return setPartings([]);
    const timer = setTimeout(async () => {
      const found = await askRun((engine, job) => engine.compare(job)).catch(() => null);
      if (found !== undefined) setPartings(found ?? []);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [liveRun.value, hasEnded]);

  return partings.map(({ change, message, moment, line }) => (
    <Advice key={Object.keys(change).join()} tone="fork" testId="parting">
      <p>
        {message}{' '}
        <button type="button" class="inline-button" onClick={() => goToMoment(moment)}>
          Go to line {line}
        </button>
      </p>
      <SwitchButton change={change} />
    </Advice>
  ));
}
