import type { ParsedString, Preview } from 'rexxlens';

type Item = ParsedString['items'][number];

/** A stretch of the string, with the item that took or matched it. Without one it was passed over. */
export interface Cut {
  bytes: Preview;
  item?: Item;
}

function slice({ text, hex }: Preview, from: number, to: number): Preview {
  const part = hex.slice(2 * from, 2 * to);
  const bytes = () => Uint8Array.from(part.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  // Only in UTF-8 is the text shorter than its bytes.
  const isMultibyte = hex.length > 2 * text.length;
  const shown = isMultibyte ? new TextDecoder().decode(bytes()) : text.slice(from, to);
  return { text: shown, hex: part, length: to - from };
}

/** A position stands before the target that starts at it, and after the one that ends there. */
export function cutsOf({ string, items }: ParsedString): Cut[][] {
  const rows: Cut[][] = [[]];
  let reached = 0;
  function passOver(to: number) {
    if (to > reached) rows.at(-1)?.push({ bytes: slice(string, reached, to) });
  }
  for (const item of items) {
    // A position can go back, and what is read again is drawn again below.
    if (item.from < reached) {
      passOver(string.length);
      rows.push([]);
      reached = 0;
    }
    passOver(item.from);
    rows.at(-1)?.push({ bytes: slice(string, item.from, item.to), item });
    reached = item.to;
  }
  passOver(string.length);
  return rows;
}
