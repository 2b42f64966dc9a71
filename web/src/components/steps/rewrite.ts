import type { Explanation, Span, Token } from 'rexxlens';
import { firstReaching } from '../spans';

/** A token as written, or the value that has taken the place of a finished operation. */
export interface Piece extends Span {
  text: string;
  /** Whether a blank goes before it. */
  spaced: boolean;
  /** Absent for a value and for an ellipsis. */
  token?: Token;
  isValue?: boolean;
}

/** The expression as it stands just before a step. */
export interface Line {
  before: Piece[];
  operation: Piece[];
  after: Piece[];
}

const JOINTS: Record<string, string> = { blank: ' ', abuttal: '' };
const EXCERPT_PIECES = 40;
const ELLIPSIS: Piece = { text: '…', spaced: true, start: 0, end: 0 };

/**
 * The lines of the steps from `from` up to `to`, with at most `context` pieces on either side of
 * the operation. Evaluation goes from left to right, so a stack of what has been read so far is
 * all it takes, and the cost is linear.
 */
export function rewriteLines(
  explanation: Explanation,
  from: number,
  to: number,
  context = 24,
): Line[] {
  const written = writtenPieces(explanation);
  const replaced = replacedSpans(explanation);
  const read: Piece[] = [];
  const lines: Line[] = [];
  let next = 0;

  const take = (span: Span): Piece[] => {
    for (let piece = written[next]; piece && piece.start < span.end; piece = written[++next]) {
      read.push(piece);
    }
    return read.splice(read.findLastIndex((piece) => !isInside(piece, span)) + 1);
  };

  for (const [index, step] of explanation.steps.slice(0, to).entries()) {
    const node = explanation.tree?.nodes[step.node] ?? step;
    const operation = take(node);
    if (index >= from) {
      lines.push({
        before: read.length > context ? [ELLIPSIS, ...read.slice(-context)] : [...read],
        operation: keepFirst(operation, 0, 2 * context),
        after: keepFirst(written, next, context),
      });
    }
    const { start, end } = (step.kind !== 'tail' && replaced.get(step.node)) || node;
    const first = take({ start, end })[0] ?? operation[0];
    read.push({ start, end, text: step.result, spaced: first?.spaced ?? false, isValue: true });
  }
  return lines;
}

export function plainText(pieces: Piece[]): string {
  return pieces.map((piece) => (piece.spaced ? ` ${piece.text}` : piece.text)).join('');
}

/** Gives the start of any part of the expression, as it is written but on one line. */
export function excerptsOf(explanation: Explanation): (span: Span) => string {
  const written = writtenPieces(explanation);
  return (span) => {
    const from = firstReaching(written, span.start + 1);
    const pieces = written.slice(from, from + EXCERPT_PIECES);
    return plainText(pieces.filter((piece) => isInside(piece, span))).trim();
  };
}

/** The expression's own tokens, without comments and without the clause's keywords. */
function writtenPieces({ tokens, tree }: Explanation): Piece[] {
  const root = tree?.nodes[tree.root];
  const pieces: Piece[] = [];
  for (const token of tokens) {
    if (!root || token.kind === 'comment' || !isInside(token, root)) continue;
    const { start, end, kind } = token;
    const previous = pieces.at(-1);
    const isJoint = kind in JOINTS || (previous?.token?.kind ?? '') in JOINTS;
    const spaced = previous !== undefined && previous.end < start && !isJoint;
    pieces.push({ start, end, token, spaced, text: JOINTS[kind] ?? token.text });
  }
  return pieces;
}

/** For a node in parentheses, the outermost pair: it goes when the node has its value. */
function replacedSpans({ tree }: Explanation): Map<number, Span> {
  const spans = new Map<number, Span>();
  const parentsFirst = [...(tree?.nodes ?? []).entries()].reverse();
  for (const [index, node] of parentsFirst) {
    const [child] = node.children;
    if (node.kind === 'group' && child !== undefined) spans.set(child, spans.get(index) ?? node);
  }
  return spans;
}

/** An abuttal's empty span at the very start belongs to the operation outside. */
function isInside(piece: Span, span: Span): boolean {
  return piece.start >= span.start && piece.end > span.start && piece.end <= span.end;
}

function keepFirst(pieces: Piece[], from: number, count: number): Piece[] {
  const kept = pieces.slice(from, from + count);
  return pieces.length > from + count ? [...kept, ELLIPSIS] : kept;
}
