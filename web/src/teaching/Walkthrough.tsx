import type { ComponentChildren } from 'preact';
import type { Explanation, RexxError, Settings } from 'rexxlens';
import { ExplanationView } from '../components/ExplanationView';
import { Notes } from '../components/Notes';
import type { HeadingLevel } from '../components/Panel';
import { openWorksheet } from '../state/navigation';
import { reference } from '../state/reference';
import { isBoolean, isCount, isObject } from './guards';
import { useKept } from './Place';
import './example.css';

interface WalkthroughProps {
  source: string;
  settings?: Partial<Settings> | undefined;
  explanation: Explanation | null | undefined;
  error?: RexxError | undefined;
  headingLevel: HeadingLevel;
  /** Further controls. */
  children?: ComponentChildren;
}

/** Two ways to look closer at a worksheet: its steps here, or all of it in the playground. */
export function Walkthrough(props: WalkthroughProps) {
  const { source, settings, explanation } = props;
  const [isOpen, setIsOpen] = useKept('showsSteps', false, isBoolean);
  return (
    <>
      <div class="example-actions">
        {props.children}
        <button
          type="button"
          class="button"
          aria-expanded={isOpen}
          disabled={!explanation?.tree}
          onClick={() => setIsOpen(!isOpen)}
        >
          {isOpen ? 'Hide the steps' : 'Step through'}
        </button>
        <button type="button" class="button quiet" onClick={() => openWorksheet(source, settings)}>
          Open in playground
        </button>
      </div>
      {isOpen && explanation?.tree && <Stepper key={source} {...props} explanation={explanation} />}
    </>
  );
}

/** A step means nothing once the source has been edited. */
interface Stepped {
  source: string;
  step: number | null;
}

function isStepped(value: unknown): value is Stepped {
  return isObject(value) && (value.step === null || isCount(value.step));
}

function Stepper(props: WalkthroughProps & { explanation: Explanation }) {
  const { source } = props;
  const [stepped, setStepped] = useKept<Stepped>('stepped', { source, step: 1 }, isStepped);
  return (
    <>
      <ExplanationView
        explanation={props.explanation}
        error={props.error}
        reference={reference.value}
        parts={['tree', 'steps']}
        step={stepped.source === source ? stepped.step : 1}
        onStep={(step) => setStepped({ source, step })}
        headingLevel={props.headingLevel}
        compact
      />
      <Notes notes={props.explanation.notes} />
    </>
  );
}
