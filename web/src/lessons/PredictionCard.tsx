import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Mark } from 'rexxlens';
import { Value } from '../components/Value';
import { DiagnosisView } from '../practice/Feedback';
import { type Problem, problemFrom } from '../practice/problem';
import { useMarking } from '../practice/use-marking';
import { Choices } from '../teaching/Choices';
import { Brief } from '../teaching/Code';
import { isOneOf } from '../teaching/guards';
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
  const { source, settings } = props.prediction;
  const reply = useEngine((engine) => problemFrom(engine, { source, settings }), source);
  return (
    <div class="prediction panel stack" data-testid="prediction">
      <pre>{source}</pre>
      {reply.value && <Question {...props} problem={reply.value} />}
      {reply.failure && <Failure>{reply.failure}</Failure>}
    </div>
  );
}

function Question({ prediction, problem, onAnswered }: PredictionProps & { problem: Problem }) {
  const [chosen, setChosen] = useKept(
    'chosen',
    undefined,
    isOneOf([...prediction.choices, null, undefined]),
  );
  const { mark, failure, attempts, submit } = useMarking(problem);
  const { conditions } = problem;
  const subject = prediction.source.includes('\n') ? 'the last line' : 'this';
  const choices = [
    ...prediction.choices.map((text) => ({ key: text, label: <Value text={text} /> })),
    { key: null, label: 'An error' },
  ];

  useEffect(() => {
    if (mark) onAnswered(mark.verdict === 'right');
  }, [mark === undefined]);

  function check(event: Event) {
    event.preventDefault();
    if (chosen !== undefined) submit({ kind: 'value', value: chosen });
  }

  return (
    <>
      <form class="prediction-form" onSubmit={check}>
        <Choices
          legend={`What does ${subject} give${conditions && `, with ${conditions}`}?`}
          choices={choices}
          chosen={chosen}
          onChoose={setChosen}
          disabled={mark !== undefined}
        />
        {!mark && (
          <button type="submit" class="button primary" aria-disabled={chosen === undefined}>
            Check
          </button>
        )}
      </form>
      {failure && <Failure>{failure}</Failure>}
      {mark && (
        <Answer prediction={prediction} problem={problem} mark={mark} isNew={attempts > 0} />
      )}
    </>
  );
}

interface AnswerProps {
  prediction: Prediction;
  problem: Problem;
  mark: Mark;
  /** False for an answer from an earlier visit, which must not draw the reader away. */
  isNew: boolean;
}

function Answer({ prediction, problem, mark, isNew }: AnswerProps) {
  const { explained } = problem;
  const isRight = mark.verdict === 'right';
  const verdict = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isNew) verdict.current?.focus();
  }, []);
  return (
    <>
      <div
        ref={verdict}
        tabIndex={-1}
        class={`callout stack close ${isRight ? 'success' : 'error'}`}
        data-testid="feedback"
      >
        <p>
          <strong>{isRight ? 'Right.' : 'Not so.'}</strong> REXX gives <Brief of={explained} />.{' '}
          <Prose text={prediction.because} />
        </p>
        {mark.diagnosis && <DiagnosisView diagnosis={mark.diagnosis} />}
      </div>
      <Walkthrough
        source={prediction.source}
        settings={prediction.settings}
        explanation={explained}
        error={explained.ok ? undefined : explained.error}
        headingLevel={3}
      />
    </>
  );
}
