/** What `rexxlens explain` prints. */

import type { Difference, Explanation, Outcome, Result, Step } from 'rexxlens';
import { errorTitle, noteLines } from './diagnostics.js';
import type { Source } from './input.js';
import type { Paint } from './terminal.js';
import { treeLines } from './tree.js';
import { quoted, workingLines } from './working.js';

function stepLines(steps: Step[], paint: Paint): string[] {
  const width = String(steps.length).length;
  const indent = ' '.repeat(width + 2);
  return steps.flatMap(({ operation, result, why, working }, index) => [
    `${String(index + 1).padStart(width)}. ${paint(operation, 'bold')}  → ${paint(result, 'green')}`,
    indent + paint(why.text),
    ...(working ? workingLines(working) : []).map((line) => indent + paint(line, 'dim')),
  ]);
}

function outcome(answer: Outcome): string {
  return answer.ok ? quoted(answer.value) : errorTitle(answer.error);
}

function differenceLines({ change, label, here, there, parting }: Difference): string[] {
  const flag =
    'codePage' in change ? `--code-page ${change.codePage}` : `--dialect ${change.dialect}`;
  const lines = [`${label} (${flag}): ${outcome(there)} instead of ${outcome(here)}.`];
  if (parting) {
    const answers = `${parting.here} here and ${parting.there} there`;
    lines.push(`  They part at step ${parting.step + 1}: ${parting.operation} gives ${answers}.`);
  }
  return lines;
}

function elsewhereLines(differences: Difference[] | null): string[] {
  if (differences === null) return ['Too costly to repeat on the other platforms.'];
  return differences.flatMap(differenceLines);
}

export function explanationLines(
  source: Source,
  explained: Result & Explanation,
  paint: Paint,
): string[] {
  const { tree, steps, grouped, notes, differences } = explained;
  const sections: [title: string, lines: string[]][] = [
    ['Read as', tree ? [paint(grouped)] : []],
    ['Tree', tree ? treeLines(tree, steps, paint) : []],
    ['Steps', stepLines(steps, paint)],
    ['Notes', notes.flatMap((note) => noteLines(source, note, paint))],
    ['Elsewhere', elsewhereLines(differences).map((line) => paint(line))],
    ['Result', explained.ok ? [paint(`"${explained.value}"`, 'green')] : []],
  ];
  return sections
    .filter(([, lines]) => lines.length > 0)
    .flatMap(([title, lines]) => [
      '',
      paint(title, 'bold'),
      ...lines.map((line) => line && `  ${line}`),
    ])
    .slice(1);
}
