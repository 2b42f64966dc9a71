/** The working of one step, as plain lines. */

import type { ByteRow, ColumnRow, Preview, Working } from 'rexxlens';

export function quoted({ text, length }: Preview): string {
  return `"${text}"${length > text.length ? `… (${length} bytes)` : ''}`;
}

function table(rows: [label: string, text: string][]): string[] {
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  return rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`.trimEnd());
}

function columns(rows: ColumnRow[]): string[] {
  return table(rows.map(({ label, cells }) => [label, cells.map(({ text }) => text).join('')]));
}

function bytes(left: ByteRow, right: ByteRow, deciding?: number): string[] {
  const spaced = ({ hex }: ByteRow) => hex.replace(/..(?!$)/g, '$& ');
  const rows: [string, string][] = [
    ['left', spaced(left)],
    ['right', spaced(right)],
  ];
  if (deciding !== undefined) rows.push(['', `${'   '.repeat(deciding)}^^`]);
  return table(rows);
}

function figure(working: Working): string[] {
  switch (working.kind) {
    case 'arithmetic':
    case 'numeric-comparison':
      return columns(working.rows);
    case 'character-comparison':
      return bytes(working.left, working.right, working.deciding);
    case 'function':
      return table(working.arguments.map(({ name, value }) => [name, value ? quoted(value) : '-']));
    case 'tail':
      return table(working.parts.map(({ symbol, value }) => [symbol, quoted(value)]));
    default:
      // The step's own line shows all that these would.
      return [];
  }
}

export function workingLines(working: Working): string[] {
  return [...figure(working).map((line) => `  ${line}`), ...working.remarks];
}
