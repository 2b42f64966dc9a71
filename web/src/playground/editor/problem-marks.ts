/** Underlines the problems that a check of the whole file found, and flags their line numbers. */

import { RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutterLineClass } from '@codemirror/view';
import type { Problem } from 'rexxlens';

const MOST_MARKED = 2000;

/** Carries the problems of exactly the text that the editor holds. */
export const showProblems = StateEffect.define<Problem[]>();

class Flag extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

function marksFor(problems: Problem[], doc: Text) {
  const marked = problems
    .filter(({ severity, end }) => severity !== 'info' && end <= doc.length)
    .slice(0, MOST_MARKED);
  const underlines = marked
    .filter(({ start, end }) => end > start)
    .map(({ severity, message, start, end }) =>
      Decoration.mark({ class: `cm-problem-${severity}`, attributes: { title: message } }).range(
        start,
        end,
      ),
    );
  const flags = marked.map(({ severity, start }) =>
    new Flag(`cm-flag-${severity}`).range(doc.lineAt(start).from),
  );
  return { underlines: Decoration.set(underlines, true), flags: RangeSet.of(flags, true) };
}

export const problemMarks = StateField.define<ReturnType<typeof marksFor>>({
  create: ({ doc }) => marksFor([], doc),
  update(marks, { changes, docChanged, effects, newDoc }) {
    for (const effect of effects) {
      if (effect.is(showProblems)) return marksFor(effect.value, newDoc);
    }
    if (!docChanged) return marks;
    return { underlines: marks.underlines.map(changes), flags: marks.flags.map(changes) };
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ underlines }) => underlines),
    gutterLineClass.from(field, ({ flags }) => flags),
  ],
});
