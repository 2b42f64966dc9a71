import { createEngine } from 'rexxlens';
import { describe, expect, test } from 'vitest';
import { outlineRows, spell } from '../../web/src/components/reading/outline';
import { fitted } from '../../web/src/components/tree/camera';
import { layoutFolded } from '../../web/src/components/tree/folding';

const rexx = await createEngine();

function outline(source: string) {
  const { tree, tokens } = rexx.explain(source);
  return outlineRows(tree, tokens, new Set()).map(({ node, depth, joint, isHeading }) => {
    const spelled = () => spell(tree, tokens, node).map(({ text }) => text);
    const text = isHeading ? `[${tree.nodes[node].label}]` : spelled().join('');
    return `${'  '.repeat(depth)}${joint ? `${joint.text} ` : ''}${text}`;
  });
}

describe('the outline', () => {
  test.each([
    ['a | b & c | d', ['[|]', '  a', '  | [&]', '    b', '    & c', '  | d']],
    ['(a | b) | c && d', ['[&&]', '  [|]', '    a', '    | b', '  | c', '  && d']],
    ['\\(a & -b ** 2 = 1)', ['[\\]', '  [&]', '    a', '    & ((-b) ** 2) = 1']],
    ['max(a & b, , (1 + 2))', ['[max]', '  [&]', '    a', '    & b', '  omitted', '  1 + 2']],
    ['substr(a, , 1 + 2)', ['substr(a, , 1 + 2)']],
  ])('of %s', (source, expected) => {
    expect(outline(source)).toEqual(expected);
  });

  test('lists a long chain as one', () => {
    const rows = outline(Array(5000).fill('1').join('+'));
    expect([rows.length, rows.at(-1)]).toEqual([5001, '  + 1']);
  });
});

describe('a folded tree', () => {
  const explanation = rexx.explain(Array(30).fill('(1 + 2 * 3)').join(' - '));
  const { tree } = explanation;
  const frame = { width: 400, height: 300 };
  const fold = (subject: number, choices = new Map()) =>
    layoutFolded(explanation, tree, { frame, subject, choices });

  test('can be read in its frame, and its folds show their values', () => {
    const layout = fold(tree.root);
    expect(fitted(layout, frame).scale).toBeGreaterThan(0.7);
    const folds = layout.nodes.filter((node) => node?.isFolded);
    expect(folds.map(({ label, value }) => [label, value])).toContainEqual(['(1 + 2 * 3)', '7']);
  });

  test('shows the node that is asked for, whatever the reader has folded', () => {
    for (const subject of tree.nodes.keys()) {
      expect(fold(subject, new Map([[tree.root, true]])).nodes[subject]).toBeDefined();
    }
  });
});
