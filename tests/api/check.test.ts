import { createEngine } from 'rexxlens';
import { expect, test } from 'vitest';

const rexx = await createEngine();

test('check gives every problem with its place, and runs nothing', () => {
  expect(rexx.check('do forever; end\nsay 1 +\nif a or b then nop').problems).toEqual([
    expect.objectContaining({
      id: 'syntax-error',
      severity: 'error',
      code: 35,
      line: 2,
      column: 7,
    }),
    {
      id: 'word-operator',
      severity: 'warning',
      message: expect.stringContaining('not an operator'),
      line: 3,
      column: 6,
      start: 29,
      end: 31,
      fix: { label: 'Write |', edits: [{ start: 29, end: 31, text: '|' }] },
    },
  ]);
});

test('check follows the code page and the dialect', () => {
  const ids = (source: string, options = {}) =>
    rexx.check(source, options).problems.map(({ id }) => id);
  expect(ids("say 'a\nb'")).toEqual(['string-continued']);
  expect(ids("say 'a\nb'", { dialect: 'ansi' })).toEqual(['syntax-error', 'syntax-error']);
  expect(ids('if a ! b then nop')).toEqual(['word-operator']);
  expect(ids('if a ! b then nop', { codePage: 'ibm-273' })).toEqual([]);
});

test('a file too long to run can be read for checking', () => {
  const bytes = new TextEncoder().encode(`${' '.repeat(2 ** 20)}\nend`);
  expect(rexx.readFile(bytes).ok).toBe(false);
  const read = rexx.readFile(bytes, { longSource: true });
  expect(read.ok && rexx.check(read.text).problems).toMatchObject([{ code: 10, line: 2 }]);
});

test('a pasted trace runs with the values that it recorded', () => {
  const listing = rexx.readListing('READY\n  9 *-* say n * rate()\n  >V> "6"\n  >F> "7"');
  expect(listing).toEqual({
    text: 'say n * rate()',
    sure: true,
    removed: 'the trace around the clauses',
    origins: [{ line: 2, column: 9 }],
    variables: { N: '6' },
    functions: { RATE: '7' },
  });
  const options = { variables: listing?.variables, functions: listing?.functions };
  expect(rexx.run(listing?.text ?? '', options).output).toEqual(['42']);
  expect(rexx.readListing('say 1')).toBeNull();
});

test('a file says when its text was taken out of a listing', () => {
  const bytes = new TextEncoder().encode('000100 say 1');
  expect(rexx.readFile(bytes)).toMatchObject({ text: 'say 1', format: { listing: true } });
  expect(rexx.readFile(bytes, { listing: false })).toMatchObject({
    text: '000100 say 1',
    listing: { sure: true },
  });
});
