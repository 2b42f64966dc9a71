/** Lays what the engine says over the text. Between answers the marks move along with the edits. */

import { StateEffect } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { Inspection, Span } from 'rexxlens';
import { colouredTokens, inspectionMarks, markSpan } from './marks';

export interface Lights {
  pointed: Span | undefined;
  step: Span | undefined;
}

/** Carries an inspection of exactly the text that the editor holds. */
export const showInspection = StateEffect.define<Inspection>();
export const showLights = StateEffect.define<Lights>();
const colourMore = StateEffect.define();

/** Colouring all of a long paste in one task would hold up the page. */
const NEW_COLOURS_AT_ONCE = 200;

class Overlay {
  marks = Decoration.none;
  lights = Decoration.none;
  private inspection: Inspection | undefined;
  private nextBatch: ReturnType<typeof setTimeout> | undefined;

  update({ view, changes, docChanged, viewportChanged, transactions }: ViewUpdate) {
    const before = this.inspection;
    let isNextBatch = false;
    if (docChanged) {
      this.inspection = undefined;
      this.marks = this.marks.map(changes);
      this.lights = Decoration.none;
    }
    for (const effect of transactions.flatMap((transaction) => transaction.effects)) {
      if (effect.is(showInspection)) this.inspection = effect.value;
      if (effect.is(showLights)) this.lights = lightMarks(view, effect.value);
      isNextBatch ||= effect.is(colourMore);
    }
    if (this.inspection && (viewportChanged || isNextBatch || this.inspection !== before)) {
      this.mark(view, this.inspection);
    }
  }

  destroy() {
    clearTimeout(this.nextBatch);
  }

  private mark(view: EditorView, inspection: Inspection) {
    const tokens = colouredTokens(view, inspection);
    const most = this.marks.size + NEW_COLOURS_AT_ONCE;
    this.marks = inspectionMarks(view, inspection, tokens.slice(0, most));
    clearTimeout(this.nextBatch);
    if (tokens.length <= most) return;
    this.nextBatch = setTimeout(() => view.dispatch({ effects: colourMore.of(null) }));
  }
}

function lightMarks({ state }: EditorView, { pointed, step }: Lights) {
  const marks = [];
  if (step) marks.push(markSpan('cm-step', step, state.doc));
  if (pointed) marks.push(markSpan('cm-pointed', pointed, state.doc));
  return Decoration.set(marks, true);
}

export const overlay = ViewPlugin.fromClass(Overlay, {
  decorations: (plugin) => plugin.marks,
  provide: (plugin) =>
    EditorView.outerDecorations.of((view) => view.plugin(plugin)?.lights ?? Decoration.none),
});
