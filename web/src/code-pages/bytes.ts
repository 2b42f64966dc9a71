import type { CodePageTable } from 'rexxlens';

export interface Page extends CodePageTable {
  label: string;
}

/** A value as it was typed: by its characters, or by its bytes. */
export interface Typed {
  as: 'text' | 'hex';
  input: string;
}

export function hexOf(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

export function isUtf8(page: CodePageTable): boolean {
  return page.name === 'utf-8';
}

export function textOf(bytes: number[], page: CodePageTable): string {
  if (isUtf8(page))
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return bytes.map((byte) => page.characters[byte]).join('');
}

/** Empty when the page lacks the character. */
export function bytesOfCharacter(character: string, page: CodePageTable): number[] {
  if (isUtf8(page)) return [...new TextEncoder().encode(character)];
  const byte = page.characters.indexOf(character);
  return byte < 0 ? [] : [byte];
}

/** The bytes of each character in turn. In UTF-8 a byte that is not valid stands alone. */
export function byCharacter(bytes: number[], page: CodePageTable): number[][] {
  const isOneCharacter = (group: number[]) => {
    const [first = '', second] = textOf(group, page);
    return second === undefined && bytesOfCharacter(first, page).join() === group.join();
  };
  const groups: number[][] = [];
  for (let at = 0; at < bytes.length; ) {
    const longer = isUtf8(page) ? [2, 3, 4].map((length) => bytes.slice(at, at + length)) : [];
    const group = longer.find(isOneCharacter) ?? bytes.slice(at, at + 1);
    groups.push(group);
    at += group.length;
  }
  return groups;
}

export function bytesOf({ as, input }: Typed, page: Page): { bytes: number[]; mistake?: string } {
  if (as === 'text') {
    const lacking = [...input].find((character) => bytesOfCharacter(character, page).length === 0);
    if (lacking) return { bytes: [], mistake: `${page.label} has no character “${lacking}”.` };
    return { bytes: [...input].flatMap((character) => bytesOfCharacter(character, page)) };
  }
  const digits = input.replace(/\s/g, '');
  const stray = /[^\da-f]/iu.exec(digits)?.[0];
  if (stray) return { bytes: [], mistake: `“${stray}” is not a hexadecimal digit.` };
  const bytes = (digits.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  return digits.length % 2 ? { bytes, mistake: 'The last byte needs a second digit.' } : { bytes };
}

export const GROUPS = [
  { id: 'blank', label: 'blank', members: /^ $/ },
  { id: 'small', label: 'a–z', members: /[a-z]/ },
  { id: 'capital', label: 'A–Z', members: /[A-Z]/ },
  { id: 'digit', label: '0–9', members: /\d/ },
];

/** The groups in the order in which the page sorts them. */
export function groupsInOrder({ characters }: CodePageTable): typeof GROUPS {
  const position = ({ members }: (typeof GROUPS)[number]) =>
    [...characters].findIndex((character) => members.test(character));
  return GROUPS.toSorted((one, other) => position(one) - position(other));
}
