/** A stretch of a value that is drawn in one way. */
export interface Run {
  kind: 'plain' | 'blanks' | 'unprintable';
  text: string;
  /** The position of its first character in the value. */
  at: number;
  /** Of an unprintable character: its bytes, or two dots when they are not known. */
  hex: string;
}

const UNPRINTABLE = /[\p{Cc}\u00a0\u00ad\ufffd]/u;
/** An unprintable character, blanks at either end, or several blanks in a row. */
const INVISIBLE = /([\p{Cc}\u00a0\u00ad\ufffd]|^ +| {2,}| $)/u;

export function isUnprintable(character: string): boolean {
  return UNPRINTABLE.test(character);
}

const REPLACEMENT_BYTES = 'EFBFBD';

/** In UTF-8 a character takes up to four bytes, and U+FFFD stands for one that is not valid. */
function utf8Length(part: string, hex: string, offset: number): number {
  if (part === '\ufffd' && !hex.startsWith(REPLACEMENT_BYTES, 2 * offset)) return 1;
  return new TextEncoder().encode(part).length;
}

/**
 * Splits the first `most` characters of a value where something would not be seen. The runs' texts
 * add up to those characters.
 */
export function valueRuns(text: string, hex = '', most = text.length): Run[] {
  const isMultibyte = hex.length > 2 * text.length;
  const runs: Run[] = [];
  let at = 0;
  let offset = 0;
  for (const [index, part] of text.slice(0, most).split(INVISIBLE).entries()) {
    if (part === '') continue;
    const invisible = part.startsWith(' ') ? 'blanks' : 'unprintable';
    const kind = index % 2 === 0 ? 'plain' : invisible;
    const length = isMultibyte ? utf8Length(part, hex, offset) : part.length;
    const bytes = kind === 'unprintable' ? hex.slice(2 * offset, 2 * (offset + length)) : '';
    runs.push({ kind, text: part, at, hex: bytes || '··' });
    at += part.length;
    offset += length;
  }
  return runs;
}

/** Whether a preview shows only a part of its value. */
export function isPartial({ hex, length }: { hex: string; length: number }): boolean {
  return 2 * length > hex.length;
}

/** The two hex digits of one byte, or two dots when the bytes are not known. */
export function byteAt(hex: string | undefined, at: number): string {
  return hex?.slice(2 * at, 2 * at + 2) || '··';
}

/** Every second part is blanks that stand just inside a literal's first or last quote. */
export function splitAtEdgeBlanks(literal: string): string[] {
  if (!literal.includes(' ')) return [literal];
  return literal.split(/((?<=^['"]) +| +(?=['"]$))/);
}
