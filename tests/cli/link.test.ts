import { createEngine, decodeLink } from 'rexxlens';
import { expect, test } from 'vitest';
import { linkTo } from '../../cli/link';

const rexx = await createEngine();

const KEYWORDS = 'say if then else end do nop drop numeric exit call parse when select rc'.split(
  ' ',
);
const NAMES = ['a', 'A', 'i', 'I', 'a.', 'A.', 'a.1', 'a.i', 'a.i.1', 'a.1.', 'a..', 'b.a', 'b.'];
const VALUES = [
  ...['', ' ', '0', '1', '7', '007', '1.', '-1', '+1.50', '1e3', '1E+3', '1.2.3', '12345678901'],
  ...['i', 'I', 'a.1', "it's", '"', '/*', '*/', 'a;b', 'a,', '\t', '\u0085', 'é¬', "'x"],
  '9'.repeat(300),
];
const TERMS = [
  '1',
  '2.50',
  "'a'",
  '"I"',
  "'F1'x",
  "value('a.i')",
  "symbol('i')",
  'digits()',
  'queued()',
  'sysvar(1)',
];
const JOINTS = [' ', ' = ', '=', '==', '||', '+', ' - ', '/', ' < ', ' /* ; */ ', ',\n'];
const SETTINGS = [
  {},
  { codePage: 'latin1' },
  { codePage: 'utf-8' },
  { functions: { SYSVAR: '4' } },
  { digits: 3, form: 'engineering' },
  { dialect: 'ansi', digits: 12, fuzz: 2 },
];

function* arbitraryCalls(count: number) {
  let state = 4711;
  const pick = <Item>(items: Item[]) => {
    state = (state * 48_271) % 0x7fffffff;
    return items[state % items.length];
  };
  const some = <Item>(most: number, make: () => Item) =>
    Array.from({ length: pick([...Array(most + 1).keys()]) }, make);
  for (let made = 0; made < count; made++) {
    // With few names to a call, the expression reads the variables and they affect one another.
    const names = [
      pick(NAMES),
      ...pick([['a.', 'a.1', 'a.i', 'i'], some(3, () => pick(KEYWORDS))]),
    ];
    const term = () => pick(pick([names, names, TERMS]));
    const variable = () => [pick(names), pick(VALUES)];
    const expression = term() + some(2, () => pick(JOINTS) + term()).join('');
    const variables = Object.fromEntries(some(6, variable));
    yield { expression, options: { ...pick(SETTINGS), variables } };
  }
}

function outcomeOf(result) {
  return result.ok ? result.hex : `Error ${result.error.code}`;
}

test('a link gives what eval gives, for any expression, variables and settings', async () => {
  for (const { expression, options } of arbitraryCalls(500)) {
    const { source, settings, functions } = await decodeLink(
      await linkTo(rexx, expression, options),
    );
    const { error, selected } = rexx.inspect(source, { ...settings, functions });
    const shown = outcomeOf(error ? { error } : selected.result);
    expect(shown, source).toBe(outcomeOf(rexx.evaluate(expression, options)));
  }
});
