import { isolateHistory, undo } from '@codemirror/commands';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Listing } from 'rexxlens';
import { Advice } from '../../components/Advice';
import { IconButton } from '../../components/Icon';
import { changeInputs, inputs, setTrial, source } from '../../state/workspace';
import { type PastedListing, pastedListing } from '../editor/paste';
import { editor } from '../editor/view';
import { assignmentsOf, recordedValues } from './listing';
import './files.css';

function dismiss(): void {
  pastedListing.value = null;
}

/** Replaces the paste by its code, as a step of its own that Undo takes back. */
async function takeCode({ listing, start, end, doc }: PastedListing): Promise<boolean> {
  const { text, variables, functions } = listing;
  const insert = (await assignmentsOf(listing)) + text;
  if (editor.state.doc !== doc) return false;
  editor.dispatch({
    changes: { from: start, to: end, insert },
    selection: { anchor: start + insert.trimEnd().length },
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  setTrial({ variables, functions });
  changeInputs({ functions: { ...inputs.peek().functions, ...functions } });
  return true;
}

/** Says what was removed from a paste, or offers to remove it where it could be plain REXX. */
export function PasteBar({ paste }: { paste: PastedListing }) {
  const { listing } = paste;
  const [taken, setTaken] = useState<{ paste: PastedListing; source: string }>();
  const isTaken = taken?.paste === paste;

  async function take() {
    if (await takeCode(paste)) setTaken({ paste, source: source.peek() });
  }

  useLayoutEffect(() => {
    if (listing.sure) take();
  }, [paste]);

  // After any other edit, Undo would take back that edit instead.
  const text = source.value;
  const isCurrent = isTaken
    ? taken.source === text
    : !listing.sure && editor.state.doc === paste.doc;
  if (!isCurrent) return null;

  function act() {
    if (isTaken) undo(editor);
    else take();
    editor.focus();
  }

  return (
    <div class="file-bar">
      <Advice tone={isTaken ? 'info' : 'warning'} testId="listing">
        <p role="status">
          {isTaken ? report(listing) : `This may be a listing. Remove ${listing.removed}?`}
        </p>
        <button type="button" class="button advice-action" onClick={act}>
          {isTaken ? 'Undo' : 'Remove'}
        </button>
      </Advice>
      <IconButton icon="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}

function report(listing: Listing): string {
  return [`Removed ${listing.removed}.`, listing.remark, recordedValues(listing)]
    .filter(Boolean)
    .join(' ');
}
