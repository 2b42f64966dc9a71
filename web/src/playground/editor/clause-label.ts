import type { Clause, Inspection, Preview } from 'rexxlens';
import { errorTitle } from '../../components/ErrorMessage';
import { isPartial, valueRuns } from '../../components/value-runs';

const LONGEST_VALUE = 40;

/** What stands beside a clause: its value, or why it has none. */
export function clauseLabel(clause: Clause, { error, program }: Inspection): string | undefined {
  if (clause.status === 'failed') {
    return error && (program && error.needs ? 'waits' : errorTitle(error));
  }
  // Most of a program's lines do not run, and saying so on each would drown those that do.
  if (program) return clause.value && !echoesItself(clause) ? spelledOut(clause.value) : undefined;
  if (clause.kind === 'do' || clause.kind === 'end') return undefined;
  if (clause.status === 'skipped') return 'not taken';
  if (clause.status === 'not-reached') return 'not reached';
  return clause.value && spelledOut(clause.value);
}

/** Whether the clause is a command that is one literal, whose value the line shows already. */
function echoesItself({ kind, value, start, end }: Clause): boolean {
  return kind === 'command' && value?.length === end - start - 2;
}

/** The label is generated content, which has no elements to style, so glyphs draw the invisible. */
function spelledOut({ text, hex, length }: Preview): string {
  if (length === 0) return "''";
  const parts = valueRuns(text, hex, LONGEST_VALUE).map((run) => {
    if (run.kind === 'blanks') return '␣'.repeat(run.text.length);
    return run.kind === 'unprintable' ? `‹${run.hex}›` : run.text;
  });
  return parts.join('') + (text.length > LONGEST_VALUE || isPartial({ hex, length }) ? '…' : '');
}
