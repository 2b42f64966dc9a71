import type { Difference, Outcome, Preview } from 'rexxlens';
import { Advice } from '../../components/Advice';
import { errorTitle } from '../../components/ErrorMessage';
import { Value } from '../../components/Value';
import { valueRuns } from '../../components/value-runs';
import { reference } from '../../state/reference';
import { changeSettings, setStep } from '../../state/workspace';
import './result.css';

/** Says where the other character set, or the other dialect, gives another answer. */
export function Differences({ differences }: { differences: Difference[] }) {
  return differences.map(({ change, label, here, there, parting }) => (
    <Advice key={Object.keys(change).join()} tone="fork" testId="difference">
      <p>
        {label}, this gives <Answers here={here} there={there} />.{' '}
        {parting && <Parting {...parting} />}
      </p>
      <SwitchButton change={change} />
    </Advice>
  ));
}

export function SwitchButton({ change }: Pick<Difference, 'change'>) {
  return (
    <button type="button" class="button advice-action" onClick={() => changeSettings(change)}>
      Switch to {targetName(change)}
    </button>
  );
}

function Answers({ here, there }: Pick<Difference, 'here' | 'there'>) {
  if (here.ok && there.ok && look(here.value) === look(there.value)) {
    return (
      <>
        another value, though it looks the same: <Answer outcome={there} />
      </>
    );
  }
  return (
    <>
      <Answer outcome={there} />, not <Answer outcome={here} />
    </>
  );
}

/** Two values can differ past their previews, or in which control character a byte is. */
function look({ text, hex, length }: Preview): string {
  const runs = valueRuns(text, hex);
  return [length, ...runs.map((run) => (run.kind === 'unprintable' ? run.hex : run.text))].join();
}

function Answer({ outcome }: { outcome: Outcome }) {
  return (
    <strong class="difference-answer">
      {outcome.ok ? <Value {...outcome.value} /> : errorTitle(outcome.error)}
    </strong>
  );
}

function Parting({ step, operation, here, there }: NonNullable<Difference['parting']>) {
  return (
    <>
      They part at{' '}
      <button type="button" class="inline-button" onClick={() => setStep(step + 1)}>
        step {step + 1}
      </button>
      : <code>{operation}</code> is <code>{here}</code> here and <code>{there}</code> there.
    </>
  );
}

function targetName(change: Difference['change']): string {
  if ('dialect' in change) return `${change.dialect.toUpperCase()} arithmetic`;
  const page = reference.value?.codePages.find(({ name }) => name === change.codePage);
  return page?.ebcdic === false ? 'ASCII' : 'EBCDIC';
}
