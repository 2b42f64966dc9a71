import type { Span } from 'rexxlens';

/** The index of the first span that reaches `position`, by bisection. The spans are in order. */
export function firstReaching(spans: Span[], position: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.end ?? 0) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The spans that overlap or touch `range`. */
export function touching<Item extends Span>(spans: Item[], range: Span): Item[] {
  const from = firstReaching(spans, range.start);
  let to = from;
  while ((spans[to]?.start ?? Infinity) <= range.end) to += 1;
  return spans.slice(from, to);
}

/** The span that holds the character after `position`, or with `side` -1 the one before it. */
export function spanAt<Item extends Span>(spans: Item[], position: number, side: number) {
  const at = side < 0 ? position - 1 : position;
  return touching(spans, { start: at, end: at }).find((span) => span.end > at);
}
