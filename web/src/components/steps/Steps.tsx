import { useState } from 'preact/hooks';
import { CopyButton } from '../CopyButton';
import { type FrameProps, Panel, Scroller, Toggle } from '../Panel';
import { stepsDone } from '../progress';
import { StepControls } from './StepControls';
import { StepList, type StepListProps } from './StepList';
import './steps.css';

/** Laying out more of a listing than this would stall the page. The copy has all of it. */
const MOST_TRACE_SHOWN = 20_000;

interface StepsProps extends StepListProps, FrameProps {
  /** False when the owner puts the controls elsewhere. */
  hasControls: boolean;
}

/** The panel of steps with its controls, or else the same evaluation as TRACE I lists it. */
export function Steps(props: StepsProps) {
  const { explanation, step, onStep, conceals, hasControls, headingLevel, onEnlarge } = props;
  const [wantsTrace, setWantsTrace] = useState(false);
  const showsTrace = wantsTrace && !conceals;
  const { steps, trace } = explanation;
  const tools = (
    <>
      {showsTrace && <CopyButton text={trace} label="Copy the listing" />}
      {hasControls && !showsTrace && steps.length > 0 && (
        <StepControls explanation={explanation} step={step} onStep={onStep} />
      )}
      {!conceals && <Toggle label="TRACE I" pressed={showsTrace} onToggle={setWantsTrace} />}
    </>
  );

  return (
    <Panel name="steps" title="Steps" {...{ headingLevel, onEnlarge, tools }}>
      {showsTrace ? <Trace listing={trace} /> : <StepList {...props} />}
      <p class="visually-hidden" aria-live="polite" data-testid="step-announcement">
        {announcement(props)}
      </p>
    </Panel>
  );
}

function Trace({ listing }: { listing: string }) {
  return (
    <Scroller label="TRACE I listing" class="trace">
      <pre data-testid="trace">
        {listing.slice(0, MOST_TRACE_SHOWN)}
        {listing.length > MOST_TRACE_SHOWN && '…\nCopy the listing to read the rest.'}
      </pre>
    </Scroller>
  );
}

function announcement({ explanation, step }: StepListProps): string {
  if (step === null) return '';
  const done = stepsDone(explanation, step);
  const current = explanation.steps[done - 1];
  if (!current) return 'Before the first step.';
  const { operation, result, why } = current;
  return `Step ${done} of ${explanation.steps.length}: ${operation} gives ${result}. ${why.text}`;
}
