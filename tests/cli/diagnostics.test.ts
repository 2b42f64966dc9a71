import { expect, test } from 'vitest';
import { errorLines } from '../../cli/diagnostics.js';
import { visible } from '../../cli/terminal.js';

function excerpt(before, marked, after) {
  const span = { start: before.length, end: before.length + marked.length };
  const error = { code: 35, message: 'Wrong.', ...span };
  return errorLines({ text: before + marked + after }, error, visible).slice(1);
}

test.each([
  ['an empty span at the end', ['1 +', '', ''], '1 +', '   ^'],
  ['a tab', ['a\t', 'bc', ''], 'a bc', '  ^^'],
  ['a control character', ['\x07', 'b', ''], '<U+0007>b', '        ^'],
  ['wide and combining characters', ['日😀e\u0301', '本', ''], '日😀e\u0301本', '     ^^'],
  ['a span over several lines', ['one\r\nt', 'wo\r\nthree', ''], 'two', ' ^^'],
])('the caret stands right with %s', (_, parts, line, carets) => {
  expect(excerpt(...parts)).toEqual([`  ${line}`, `  ${carets}`]);
});

test('a long line is cut around the place', () => {
  const [line, carets] = excerpt('a'.repeat(5000), 'X', 'b'.repeat(5000));
  expect(line).toBe(`  …${'a'.repeat(40)}X${'b'.repeat(40)}…`);
  expect(carets.indexOf('^')).toBe(line.indexOf('X'));
});
