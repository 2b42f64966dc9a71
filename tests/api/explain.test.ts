import { createEngine } from 'rexxlens';
import { describe, expect, test } from 'vitest';

const rexx = await createEngine();

function seeded(seed) {
  let state = seed;
  return (choices) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return choices[(state >>> 8) % choices.length];
  };
}

const TERMS = [
  '0',
  '1',
  '1',
  '2',
  '3.5',
  '1e',
  '1e+2',
  'n',
  'x',
  'b',
  'a.n',
  "'1'",
  '"0"',
  "'F1'x",
];
const JOINS = [' ', '/**/', '', ' /* c */ ', '| /**/ |', '> =', '¬ = ='];
const BINARY = [
  ...JOINS,
  ...rexx
    .reference()
    .entries.filter((entry) => entry.level && !['prefix', 'concatenate'].includes(entry.level))
    .flatMap((entry) => entry.syntax),
];

function randomExpression(pick, depth) {
  const inner = () => randomExpression(pick, depth - 1);
  const forms = {
    term: () => pick(TERMS),
    prefix: () => pick(['-', '+', '\\', '¬']) + inner(),
    group: () => `(${inner()})`,
    call: () => pick([`length(${inner()})`, `strip(${inner()},,'0')`, 'digits()']),
    join: () => inner() + pick(JOINS) + inner(),
    binary: () => inner() + pick(BINARY) + inner(),
  };
  return forms[depth === 0 ? 'term' : pick([...Object.keys(forms), 'binary', 'group'])]();
}

/** Children come first, so leaving out the groups leaves the operations in a fixed order. */
function shapeOf(tree) {
  return tree.nodes
    .filter((node) => node.kind !== 'group')
    .map((node) => `${node.kind} ${node.label} ${node.children.length}`);
}

test('the reading parses to the same tree, and the last step is the value', () => {
  const pick = seeded(2026);
  const options = { variables: { n: '3', x: '1' } };
  let values = 0;
  for (let round = 0; round < 3000; round++) {
    const source = randomExpression(pick, pick([1, 2, 3, 4]));
    const explained = rexx.explain(source, options);
    const evaluated = rexx.evaluate(source, options);
    expect(explained, source).toMatchObject(evaluated);
    if (explained.tree) {
      const again = rexx.explain(explained.grouped, options);
      expect(shapeOf(again.tree), source).toEqual(shapeOf(explained.tree));
    }
    if (evaluated.ok) {
      values++;
      const { value } = explained.steps.at(-1);
      expect(value.length, source).toBe(evaluated.value.length);
      expect(value.hex, source).toBe(evaluated.hex.slice(0, 128));
    }
  }
  expect(values).toBeGreaterThan(1000);
});

test('tokens include the operators that are not written, and point to their nodes', () => {
  const source = "/* 😀 */ -abs(1,) 'a'b.1 > = 2";
  const { tokens, tree } = rexx.explain(source);
  expect(tokens.map((token) => `${token.kind}:${source.slice(token.start, token.end)}`)).toEqual([
    'comment:/* 😀 */',
    'operator:-',
    'function:abs',
    'open:(',
    'constant:1',
    'comma:,',
    'close:)',
    'blank: ',
    "string:'a'",
    'abuttal:',
    'variable:b.1',
    'operator:> =',
    'constant:2',
  ]);
  expect(tokens[1]).toMatchObject({ level: 'prefix', entry: 'operator-minus' });
  expect(tokens[2].entry).toBe('function-abs');
  expect(tokens.slice(1).map((token) => tree.nodes[token.node].label)).toEqual(
    "- abs abs 1 abs abs blank 'a' abuttal b.1 >= 2".split(' '),
  );
});

test('a syntax error keeps the tokens, and a run-time error the steps before it', () => {
  expect(rexx.explain('1 + * 2')).toMatchObject({ tree: null, steps: [], tokens: { length: 4 } });
  expect(rexx.explain('2 * 3 + 1 / 0').steps.map((step) => step.result)).toEqual(['6']);
});

test('an expression past the token limit, blanks counted, gives its value and says why', () => {
  const terms = rexx.reference().limits.explainedTokens / 2 + 1;
  expect(rexx.explain('1 '.repeat(terms))).toMatchObject({
    ok: true,
    value: '1 '.repeat(terms).trimEnd(),
    steps: [],
    notes: [{ id: 'too-long' }],
  });
});

test('workings are given for a window of steps', () => {
  const { steps } = rexx.explain(`0${'+1'.repeat(1500)}`, { workingFrom: 200 });
  const withWorking = steps.flatMap((step, index) => (step.working ? [index] : []));
  expect([withWorking[0], withWorking.at(-1)]).toEqual([200, 1199]);
});

test.each([
  ["'a' 'b'", { kind: 'concatenation', join: 'blank', joint: { hex: '40' } }],
  ["'a'||'b'", { kind: 'concatenation', join: 'explicit', joint: { hex: '' } }],
  ['1 && 0', { kind: 'logic', row: 2, table: { 2: { inputs: [1, 0], output: 1 } } }],
  ["left('a', 2)", { arguments: [{ name: 'string' }, { name: 'length', value: { text: '2' } }] }],
  ['1 = 1.0', { kind: 'numeric-comparison' }],
  ["'a' < 'A'", { left: { hex: '81' }, right: { hex: 'C1' }, deciding: 0 }],
])('the working of %s', (source, working) => {
  expect(rexx.explain(source).steps.at(-1).working).toMatchObject(working);
});

describe('mainframe against PC', () => {
  test('says nothing when the answers agree', () => {
    expect(rexx.explain("'a' || 1/3 < 'b'").differences).toEqual([]);
    expect(rexx.explain("'a line' || '09'x").differences).toEqual([]);
  });

  test('gives both answers and the step where they part', () => {
    expect(rexx.explain('(1 + 2) (1 / 3000000)').differences).toMatchObject([
      {
        change: { dialect: 'ansi' },
        here: { value: { text: '3 0.000000333333333' } },
        there: { value: { text: '3 3.33333333E-7' } },
        parting: { step: 1, operation: '1 / 3000000', there: '3.33333333E-7' },
      },
    ]);
  });

  test('counts an error on one side as a difference', () => {
    expect(rexx.explain("'F1'x + 1", { codePage: 'ascii' }).differences).toMatchObject([
      { change: { codePage: 'ibm-1047' }, there: { ok: true, value: { text: '2' } } },
    ]);
  });

  test('follows earlier clauses and branches', () => {
    const differences = (source) => rexx.inspect(source).selected.explanation.differences;
    expect(differences("code = c2d('A'); code + 1")[0].there.value.text).toBe('66');
    expect(differences("if 'a' < 'A' then say 1")[0].there.error.message).toMatch('not taken');
  });

  test('uses one clock and one seed on both sides', () => {
    expect(rexx.explain("random() time('L')").differences).toEqual([]);
  });
});

describe('inspect', () => {
  const source = "i = 2\nif i > 5 then say 'big'\n  else say a.i n\n1/0\nsay 'never'";

  test('gives each clause its status and value', () => {
    const { clauses } = rexx.inspect(source);
    expect(
      clauses.map(({ line, kind, status, value }) => [line, kind, status, value?.text]),
    ).toEqual([
      [1, 'assignment', 'done', '2'],
      [2, 'if', 'done', '0'],
      [2, 'say', 'skipped', undefined],
      [3, 'else', 'done', undefined],
      [3, 'say', 'done', 'A.2 N'],
      [4, 'expression', 'failed', undefined],
      [5, 'say', 'not-reached', undefined],
    ]);
  });

  test('points out unset variables, and where to assign them', () => {
    expect(rexx.inspect(source).unset).toMatchObject([
      { name: 'A.I', insertAt: source.indexOf('if') },
      { name: 'N', insertAt: source.indexOf('if') },
    ]);
  });

  test.each([
    ['if 0 then nop; else do; say n; end', 0],
    ['do; say n; end', 4],
    ['do; if 1 then do; say n; end; end', 4],
  ])('assigns the variable of %j before its outermost IF', (worksheet, insertAt) => {
    expect(rexx.inspect(worksheet).unset).toMatchObject([{ name: 'N', insertAt }]);
  });

  test('points out the variables that an error kept it from reading', () => {
    const { unset } = rexx.inspect('IF (A > 7**B) & (B < 3) | (A||B = C) THEN DO');
    expect(unset.map(({ name }) => name)).toEqual(['A', 'B', 'C']);
  });

  test('explains the clause at the cursor', () => {
    const clauseAt = (cursor) => rexx.inspect(source, { cursor }).selected.clause;
    expect(clauseAt(0)).toBe(0);
    expect(clauseAt(source.indexOf('\n'))).toBe(0);
    expect(clauseAt(source.indexOf('  else'))).toBe(3);
    expect(clauseAt(source.length)).toBe(6);
    expect(rexx.inspect(' /* none */ ').selected).toBeNull();
  });

  test('shows the tree of a clause that did not run', () => {
    expect(rexx.inspect(source, { clause: 2 }).selected).toMatchObject({
      result: null,
      explanation: { grouped: "'big'", steps: [] },
    });
  });

  test('leaves out what is not visible or too long', () => {
    const { tokens, selected } = rexx.inspect('1\n\n2 + 3', {
      visible: { start: 0, end: 1 },
      maxTokens: 2,
    });
    expect(tokens).toHaveLength(1);
    expect(selected).toMatchObject({ result: { value: '5' }, explanation: null });
  });
});
