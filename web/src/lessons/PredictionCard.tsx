import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { RunResult } from 'rexxlens';
import { errorTitle } from '../components/ErrorMessage';
import { Value } from '../components/Value';
import { DiagnosisView } from '../practice/Feedback';
import { type Problem, problemFrom } from '../practice/problem';
import { useMarking } from '../practice/use-marking';
import { Choices } from '../teaching/Choices';
import { Brief } from '../teaching/Code';
import { isBoolean, isOneOf } from '../teaching/guards';
import { LiveExample } from '../teaching/LiveExample';
import { Failure } from '../teaching/Page';
import { useKept } from '../teaching/Place';
import { Prose } from '../teaching/Prose';
import { useEngine } from '../teaching/use-engine';
import { Walkthrough } from '../teaching/Walkthrough';
import type { Prediction } from './lesson';

interface PredictionProps {
  prediction: Prediction;
  onAnswered: (isRight: boolean) => void;
}

export function PredictionCard(props: PredictionProps) {
  const { source, settings, line } = props.prediction;
  const { value: { run, problem } = {}, failure } = useEngine<{
    run?: RunResult;
    problem?: Problem;
  }>(
    async (engine) =>
      line === undefined
        ? { problem: await problemFrom(engine, { source, settings }) }
        : { run: await engine.run(source, settings) },
    source,
  );
  return (
    <div class="prediction panel stack" data-testid="prediction">
      <pre>{source}</pre>
      {problem && <ValueQuestion {...props} problem={problem} />}
      {run && <OutputQuestion {...props} run={run} />}
      {failure && <Failure>{failure}</Failure>}
    </div>
  );
}

/** Null stands for an error. */
type Chosen = string | null | undefined;

function useChosen({ choices }: Prediction) {
  return useKept<Chosen>('chosen', undefined, isOneOf([...choices, null]));
}

function ValueQuestion({
  prediction,
  problem,
  onAnswered,
}: PredictionProps & { problem: Problem }) {
  const [chosen, setChosen] = useChosen(prediction);
  const { mark, failure, attempts, submit } = useMarking(problem);
  const { conditions, explained } = problem;
  const subject = prediction.source.includes('\n') ? 'the last line' : 'this';
  return (
    <>
      <Question
        legend={`What does ${subject} give${conditions && `, with ${conditions}`}?`}
        choices={prediction.choices}
        chosen={chosen}
        onChoose={setChosen}
        onCheck={mark ? undefined : (value) => submit({ kind: 'value', value })}
      />
      {failure && <Failure>{failure}</Failure>}
      {mark && (
        <>
          <Verdict
            isRight={mark.verdict === 'right'}
            isNew={attempts > 0}
            onShown={onAnswered}
            detail={mark.diagnosis && <DiagnosisView diagnosis={mark.diagnosis} />}
          >
            REXX gives <Brief of={explained} />. <Prose text={prediction.because} />
          </Verdict>
          <Walkthrough
            source={prediction.source}
            settings={prediction.settings}
            explanation={explained}
            error={explained.ok ? undefined : explained.error}
            headingLevel={3}
          />
        </>
      )}
    </>
  );
}

function OutputQuestion({ prediction, run, onAnswered }: PredictionProps & { run: RunResult }) {
  const [chosen, setChosen] = useChosen(prediction);
  const [isChecked, setIsChecked] = useKept('isChecked', false, isBoolean);
  const [isNew] = useState(!isChecked);
  const said = run.output.join('\n');
  return (
    <>
      <Question
        legend="What does this program say?"
        choices={prediction.choices}
        chosen={chosen}
        onChoose={setChosen}
        onCheck={isChecked ? undefined : () => setIsChecked(true)}
      />
      {isChecked && (
        <>
          <Verdict
            isRight={chosen === (run.error ? null : said)}
            isNew={isNew}
            onShown={onAnswered}
          >
            {run.error
              ? `It stops with ${errorTitle(run.error)}`
              : ['It says ', <Value key="said" text={said} />]}
            . <Prose text={prediction.because} />
          </Verdict>
          <LiveExample {...prediction} headingLevel={3} />
        </>
      )}
    </>
  );
}

interface QuestionProps {
  legend: string;
  choices: string[];
  chosen: Chosen;
  onChoose: (chosen: string | null) => void;
  /** Absent once the question is answered. */
  onCheck: ((chosen: string | null) => void) | undefined;
}

function Question({ choices, onCheck, ...props }: QuestionProps) {
  const { chosen } = props;
  const offered = [
    ...choices.map((text) => ({ key: text, label: <Value text={text} /> })),
    { key: null, label: 'An error' },
  ];

  function check(event: Event) {
    event.preventDefault();
    if (chosen !== undefined) onCheck?.(chosen);
  }

  return (
    <form class="prediction-form" onSubmit={check}>
      <Choices {...props} choices={offered} disabled={!onCheck} />
      {onCheck && (
        <button type="submit" class="button primary" aria-disabled={chosen === undefined}>
          Check
        </button>
      )}
    </form>
  );
}

interface VerdictProps {
  isRight: boolean;
  /** False for an answer from an earlier visit, which must not draw the reader away. */
  isNew: boolean;
  onShown: (isRight: boolean) => void;
  children: ComponentChildren;
  detail?: ComponentChildren;
}

function Verdict({ isRight, isNew, onShown, children, detail }: VerdictProps) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isNew) box.current?.focus();
  }, []);
  useEffect(() => onShown(isRight), []);
  return (
    <div
      ref={box}
      tabIndex={-1}
      class={`callout stack close ${isRight ? 'success' : 'error'}`}
      data-testid="feedback"
    >
      <p>
        <strong>{isRight ? 'Right.' : 'Not so.'}</strong> {children}
      </p>
      {detail}
    </div>
  );
}
