import type { Diagnosis, Mark } from 'rexxlens';
import { Brief } from '../teaching/Code';
import { Gives, Prose } from '../teaching/Prose';
import './feedback.css';

const VERDICTS = {
  right: { word: 'Right.', tone: 'success' },
  almost: { word: 'Almost.', tone: 'warning' },
  wrong: { word: 'Not so.', tone: 'error' },
};

export function Feedback({ mark }: { mark: Mark }) {
  const { word, tone } = VERDICTS[mark.verdict];
  return (
    <div class={`callout stack close ${tone}`} data-testid="feedback">
      <p>
        <strong>{word}</strong> <Prose text={mark.message} />
      </p>
      {mark.diagnosis && (
        <>
          <DiagnosisView diagnosis={mark.diagnosis} />
          <p>
            <Prose text={mark.diagnosis.rule} />
          </p>
        </>
      )}
    </div>
  );
}

export function DiagnosisView({ diagnosis }: { diagnosis: Diagnosis }) {
  return (
    <div data-testid="diagnosis">
      <p>
        <Prose text={diagnosis.message} />
      </p>
      <p class="misreading">
        <code>{diagnosis.reading}</code>
        <Gives />
        <Brief of={diagnosis.outcome} />
        {diagnosis.condition && ` ${diagnosis.condition}`}
      </p>
    </div>
  );
}
