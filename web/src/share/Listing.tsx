import type { Clause } from 'rexxlens';
import { Value } from '../components/Value';
import { type Subject, shorten } from './export/subject';
import './listing.css';

const LONGEST_LINE = 2000;
const MOST_CLAUSES_ON_A_LINE = 20;

interface ListingProps {
  subject: Subject;
  /** A longer worksheet is cut to the lines around the selected clause. */
  maxLines: number;
  /** Makes each value a button that selects its clause. */
  onSelect?: (clause: number) => void;
}

function ClauseOutcome({ clause, program }: { clause: Clause; program: boolean }) {
  if (clause.value) return <Value {...clause.value} />;
  if (clause.status === 'skipped') return <i>not taken</i>;
  return <i>{program ? 'stops here' : 'error'}</i>;
}

function outcomesOn(line: number, { subject, onSelect }: ListingProps) {
  const first = subject.clauses.findIndex((clause) => clause.line === line);
  if (first < 0) return null;
  return subject.clauses.slice(first, first + MOST_CLAUSES_ON_A_LINE).map((clause, offset) => {
    const index = first + offset;
    const isStruck = clause.status === 'skipped' && !subject.program;
    const hasOutcome = clause.value || isStruck || clause.status === 'failed';
    if (clause.line !== line || !hasOutcome) return null;
    const outcome = <ClauseOutcome key={index} clause={clause} program={subject.program} />;
    if (!onSelect || subject.clauses.length === 1) return outcome;
    return (
      <button
        key={index}
        type="button"
        aria-pressed={clause === subject.clause}
        onClick={() => onSelect(index)}
      >
        <span class="visually-hidden">Explain line {line}: </span>
        {outcome}
      </button>
    );
  });
}

/** A worksheet to read, not to edit, with each line's value beside it. */
export function Listing(props: ListingProps) {
  const { source, clause } = props.subject;
  const lines = source.trimEnd().split(/\r\n?|\n/);
  const around = (clause?.line ?? 1) - Math.ceil(props.maxLines / 2);
  const skipped = Math.max(0, Math.min(around, lines.length - props.maxLines));
  const shown = lines.slice(skipped, skipped + props.maxLines);
  return (
    <div class="listing panel">
      <ol aria-label="Worksheet">
        {shown.map((text, index) => {
          const line = skipped + index + 1;
          return (
            <li key={line} aria-current={lines.length > 1 && line === clause?.line}>
              {lines.length > 1 && <span class="listing-number">{line}</span>}
              <code>{shorten(text, LONGEST_LINE)}</code>
              <span class="listing-values">{outcomesOn(line, props)}</span>
            </li>
          );
        })}
      </ol>
      {shown.length < lines.length && (
        <p class="muted">
          Lines {skipped + 1} to {skipped + shown.length} of {lines.length}
        </p>
      )}
    </div>
  );
}
