import { Literal } from '../Literal';
import { tokenClass } from '../tokens/appearance';
import type { Line, Piece } from './rewrite';

/** The expression as it stands, with the operation that goes next underlined. */
export function RewrittenLine({ line }: { line: Line }) {
  const [first, ...rest] = line.operation;
  return (
    <code class="rewritten">
      {draw(line.before)}
      {first?.spaced && ' '}
      <u class="rewritten-operation">{first && draw([{ ...first, spaced: false }, ...rest])}</u>
      {draw(line.after)}
    </code>
  );
}

/** The same for two lines exactly when they are drawn alike. */
export function appearanceOf({ before, operation, after }: Line): string {
  const described = (piece: Piece) => [piece.text, piece.spaced, pieceClass(piece)];
  return JSON.stringify([before, operation, after].map((pieces) => pieces.map(described)));
}

/** Plain neighbours share one text node, since a long list of steps has thousands of pieces. */
function draw(pieces: Piece[]) {
  const parts = [];
  let plain = '';
  for (const piece of pieces) {
    if (piece.spaced) plain += ' ';
    const name = pieceClass(piece);
    if (name) {
      parts.push(
        plain,
        <span class={name}>{piece.isValue ? <Literal text={piece.text} /> : piece.text}</span>,
      );
      plain = '';
    } else {
      plain += piece.text;
    }
  }
  return [...parts, plain];
}

function pieceClass({ isValue, token }: Piece): string | undefined {
  if (isValue) return 'rewritten-value';
  return token?.level && tokenClass(token);
}
