import { Text } from '@codemirror/state';
import { createEngine } from 'rexxlens';
import { describe, expect, test } from 'vitest';
import { plainText, rewriteLines } from '../../web/src/components/steps/rewrite';
import { layoutTree } from '../../web/src/components/tree/layout';
import { valueRuns } from '../../web/src/components/value-runs';
import { topicAt } from '../../web/src/playground/editor/caret-topic';
import { markSpan } from '../../web/src/playground/editor/marks';
import { EXAMPLE_GROUPS } from '../../web/src/playground/examples/examples';
import { PROGRAM_EXAMPLES } from '../../web/src/playground/examples/programs';

const rexx = await createEngine();

/** The lines of a worksheet's last clause, with brackets around what is underlined. */
function lines(source: string) {
  const { explanation } = rexx.inspect(source).selected;
  return rewriteLines(explanation, 0, Infinity).map(
    ({ before, operation, after }) =>
      `${plainText(before)}[${plainText(operation)}]${plainText(after)}`,
  );
}

describe('the rewritten lines', () => {
  test.each([
    ['1+2*3', ['1+[2*3]', '[1+6]']],
    ['2*((1+2))', ['2*(([1+2]))', '[2*3]']],
    ['(1)+(2)', ['[(1)+(2)]']],
    ['(1+1)(2+2)', ['([1+1])(2+2)', '2([2+2])', '[24]']],
    ["a='x';a'%'a", ["[a]'%'a", "['x''%']a", "'x%'[a]", "['x%''x']"]],
    ['say 1/* one */+,\n2', ['[1 + 2]']],
    ['x=max(1+1,3)', ['max([1+1],3)', '[max(2,3)]']],
    ['if 7 then', ['[7]']],
  ])('of %j', (source, expected) => {
    expect(lines(source)).toEqual(expected);
  });

  test('of a long chain keep to the neighbourhood of the operation', () => {
    const explanation = rexx.explain(Array(5000).fill('1').join('+'));
    const [line, ...others] = rewriteLines(explanation, 3000, 3001, 4);
    expect(others).toEqual([]);
    expect(plainText([...line.before, ...line.operation, ...line.after])).toBe('3001+1+1+1 …');
  });
});

describe('the layout', () => {
  test.each([
    "max(1, , 'a long string of text' || b, 4) + -(2 * 3) ** 2",
    '(1 + 2) * (3 + 4) || (5 - 6) (7 / 8) = 1',
  ])('of %s keeps order, and nothing overlaps or sticks out', (source) => {
    const { tree, steps } = rexx.explain(source);
    const { nodes, width } = layoutTree(tree, steps);
    for (const [index, node] of nodes.entries()) {
      expect(node.x).toBeGreaterThan(0);
      expect(node.x + node.width).toBeLessThan(width);
      for (const child of tree.nodes[index].children)
        expect(nodes[child].y).toBeGreaterThan(node.y);
      const toTheRight = nodes.slice(index + 1).filter((other) => other.y === node.y);
      for (const other of toTheRight) expect(other.x).toBeGreaterThan(node.x + node.width);
    }
  });

  test('copes with a tree 20,000 deep', () => {
    const { tree, steps } = rexx.explain(Array(20_000).fill('1').join('+'));
    const { nodes } = layoutTree(tree, steps);
    expect(new Set(nodes.map((node) => node.y)).size).toBe(20_000);
  });
});

test('a value splits where something would not be seen', () => {
  expect(valueRuns(' a b  c\n\u00a0 ').map(({ kind, text }) => [kind, text])).toEqual([
    ['blanks', ' '],
    ['plain', 'a b'],
    ['blanks', '  '],
    ['plain', 'c'],
    ['unprintable', '\n'],
    ['unprintable', '\u00a0'],
    ['blanks', ' '],
  ]);
});

test.each([
  ['1 *▮ 2', '*', undefined],
  ['left(a, ▮', 'left', 1],
  ["left(right('a,b', 2), (1▮), '*')", 'left', 1],
  ['left(a, max(1, 2, 3▮))', 'max', 2],
  ['left(a, 1)\n2▮', undefined, undefined],
])('the help at the cursor in %j is about %s', (marked, text, argument) => {
  const topic = topicAt(rexx.inspect(marked.replace('▮', '')), marked.indexOf('▮'));
  expect([topic?.token.text, topic?.argument]).toEqual([text, argument]);
});

test.each([
  { what: 'characters', start: 0, end: 2, drawn: [0, 2, false] },
  { what: 'an empty span', start: 1, end: 1, drawn: [1, 1, true] },
  { what: 'a line end', start: 2, end: 3, drawn: [2, 2, true] },
  { what: 'the end of the text', start: 5, end: 6, drawn: [5, 5, true] },
])('an error on $what is marked with something that shows', ({ start, end, drawn }) => {
  const { from, to, value } = markSpan('mistake', { start, end }, Text.of(['ab', 'cd']));
  expect([from, to, 'widget' in value.spec]).toEqual(drawn);
});

test.each(
  EXAMPLE_GROUPS.flatMap((group) => group.examples).filter(
    (one) => !PROGRAM_EXAMPLES.includes(one),
  ),
)('the example "$title" has steps to show', ({ source, settings }) => {
  const { error, unset, selected } = rexx.inspect(source, settings);
  expect([error, unset]).toEqual([undefined, []]);
  expect(selected.explanation.steps).not.toEqual([]);
});

test.each(PROGRAM_EXAMPLES)(
  'the program "$title" runs, and has the line that stands for it',
  (example) => {
    const { source, glimpse = '', args, functions, returnCodes } = example;
    const input = Array.from({ length: 20 }, (_, guess) => String(guess + 1));
    const { program, error, output } = rexx.run(source, { args, functions, returnCodes, input });
    expect([program, error]).toEqual([true, undefined]);
    expect(output).not.toEqual([]);
    expect(source).toContain(glimpse);
  },
);
