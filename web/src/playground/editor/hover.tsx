import {
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from '@codemirror/view';
import { render } from 'preact';
import { spanAt } from '../../components/spans';
import { EntryCard, findEntry } from '../../components/tokens/EntryCard';
import { currentInspection } from '../../state/inspection';
import { reference } from '../../state/reference';
import { currentExplanation, pointAtNode } from '../pointer';

function entryTooltip(_: EditorView, position: number, side: number): Tooltip | null {
  const token = spanAt(currentInspection.peek()?.tokens ?? [], position, side);
  const tables = reference.peek();
  const entry = findEntry(tables, token?.entry);
  if (!token || !tables || !entry) return null;
  return {
    pos: token.start,
    end: token.end,
    create() {
      const dom = document.createElement('div');
      dom.role = 'tooltip';
      render(<EntryCard entry={entry} reference={tables} />, dom);
      return { dom, destroy: () => render(null, dom) };
    },
  };
}

function pointAtToken({ clientX: x, clientY: y }: MouseEvent, view: EditorView): void {
  const position = view.posAtCoords({ x, y }, false);
  const character = [position, position - 1].find((at) => {
    const box = at < 0 ? null : view.coordsForChar(at);
    return box && box.left <= x && x <= box.right;
  });
  const tokens = currentExplanation.peek()?.tokens ?? [];
  pointAtNode(character === undefined ? null : (spanAt(tokens, character, 1)?.node ?? null));
}

/** Lighting a token up redraws it, and CodeMirror shows no tooltip for an element that is gone. */
function repeatMove(event: MouseEvent): void {
  if (event.buttons === 0) event.target?.dispatchEvent(new MouseEvent('mousemove', event));
}

function closeTooltips(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

export const hover = [
  hoverTooltip(entryTooltip, { hideOnChange: true }),
  keymap.of([{ key: 'Escape', run: closeTooltips }]),
  EditorView.domEventObservers({
    mousemove: pointAtToken,
    mouseover: repeatMove,
    mouseleave: () => pointAtNode(null),
  }),
];
