/** What the reader selects by moving the cursor, and by typing. */

import type { ViewUpdate } from '@codemirror/view';
import { currentInspection, isSelectionAnswered } from '../../state/inspection';
import { selection } from '../../state/workspace';
import { clauseAt, selectedClause } from '../../worker/clauses';
import type { Selection } from '../../worker/job';

const LEADS_TO_BRANCH = ['if', 'when', 'else'];

/** The start of the clause after a THEN or ELSE that the reader has pointed at, and is editing. */
let pointedBranch: number | undefined;

/** Within the clause that is explained, the chosen pass stays chosen. */
export function selectionAt(cursor: number): Selection {
  pointedBranch = undefined;
  const inspection = currentInspection.peek();
  const clause = selectedClause(inspection);
  if (!clause || cursor < clause.start || cursor > clause.end) return { cursor };
  const { pass, moment, alone } = selection.peek();
  const isChosen = pass !== undefined || moment !== undefined;
  return { cursor, alone, moment: isChosen ? inspection?.selected?.execution?.moment : undefined };
}

export function selectionAfterEdit({ changes, state }: ViewUpdate): Selection {
  const inspection = currentInspection.peek();
  const selected = inspection?.selected;
  if (selected && isSelectionAnswered.peek() && selection.peek().editedFrom === undefined) {
    const isBranch = LEADS_TO_BRANCH.includes(
      clauseAt(inspection, selected.clause - 1)?.kind ?? '',
    );
    pointedBranch = isBranch ? selectedClause(inspection)?.start : undefined;
  }
  let editedFrom = state.doc.length;
  changes.iterChanges((from, _to, _newFrom, _newTo, inserted) => {
    editedFrom = Math.min(editedFrom, from);
    if (from < (pointedBranch ?? 0) || inserted.lines > 1) pointedBranch = undefined;
  });
  const cursor = state.selection.main.head;
  return pointedBranch === undefined ? { cursor, editedFrom } : { cursor };
}
