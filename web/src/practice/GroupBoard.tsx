import { useState } from 'preact/hooks';
import type { Span, Token } from 'rexxlens';
import { tokenLabel } from '../components/tokens/appearance';
import { isCount, isListOf, isObject } from '../teaching/guards';
import { useKept } from '../teaching/Place';
import { type BoardProps, moveWithArrows, spokenName } from './board';
import { Written } from './Written';

function isSpan(value: unknown): value is Span {
  return isObject(value) && isCount(value.start) && isCount(value.end);
}

function crosses(one: Span, other: Span): boolean {
  const [left, right] = one.start < other.start ? [one, other] : [other, one];
  return left.start < right.start && right.start < left.end && left.end < right.end;
}

/** The same pair again takes it away, and a new pair replaces any that it would cut across. */
function toggled(pairs: Span[], pair: Span): Span[] {
  const others = pairs.filter(({ start, end }) => start !== pair.start || end !== pair.end);
  if (others.length < pairs.length) return others;
  return [...pairs.filter((other) => !crosses(other, pair)), pair];
}

/** No pair can start or end at such a token. */
function isBetweenTerms({ kind, level }: Token): boolean {
  return kind === 'comma' || (level !== undefined && level !== 'prefix');
}

function parenthesesAround(token: Token, pairs: Span[]) {
  return {
    before: '('.repeat(pairs.filter(({ start }) => start === token.start).length),
    after: ')'.repeat(pairs.filter(({ end }) => end === token.end).length),
  };
}

function writtenWith(tokens: Token[], pairs: Span[]): string {
  const words = tokens.map((token) => {
    if (isBetweenTerms(token)) return tokenLabel(token);
    const { before, after } = parenthesesAround(token, pairs);
    return before + token.text + after;
  });
  return words.join(' ');
}

export function GroupBoard({ problem, isOver, submit, onSolved }: BoardProps) {
  const [pairs, setPairs] = useKept<Span[]>('pairs', [], isListOf(isSpan));
  const [anchor, setAnchor] = useState<Token>();
  const tokens = problem.explained.tokens.filter((token) => token.kind !== 'comment');

  function pick(token: Token) {
    setAnchor(anchor ? undefined : token);
    if (!anchor || anchor === token) return;
    const start = Math.min(anchor.start, token.start);
    setPairs(toggled(pairs, { start, end: Math.max(anchor.end, token.end) }));
  }

  function undo() {
    setAnchor(undefined);
    if (!anchor) setPairs(pairs.slice(0, -1));
  }

  async function check() {
    if (await submit({ kind: 'group', pairs })) onSolved();
  }

  if (isOver) return <p class="board board-line">{problem.expression}</p>;
  return (
    <>
      <div class="board">
        <Line tokens={tokens} pairs={pairs} anchor={anchor} onPick={pick} />
        <p class="eyebrow" aria-live="polite">
          <span class="visually-hidden">{writtenWith(tokens, pairs)}. </span>
          {anchor
            ? 'Now pick where this pair ends.'
            : 'Pick where a pair starts, then where it ends.'}
        </p>
      </div>
      <div class="example-actions">
        <button type="button" class="button primary" onClick={check}>
          Check
        </button>
        <button
          type="button"
          class="button"
          aria-disabled={!anchor && pairs.length === 0}
          onClick={undo}
        >
          Undo
        </button>
      </div>
    </>
  );
}

interface LineProps {
  tokens: Token[];
  pairs: Span[];
  anchor: Token | undefined;
  onPick: (token: Token) => void;
}

function Line({ tokens, pairs, anchor, onPick }: LineProps) {
  return (
    <fieldset class="board-line" onKeyDown={moveWithArrows}>
      <legend class="visually-hidden">Where pairs can start and end</legend>
      {tokens.map((token, index) => {
        if (isBetweenTerms(token)) return <Written key={index} token={token} />;
        const { before, after } = parenthesesAround(token, pairs);
        return (
          <span key={index} class="board-end">
            {before && <span class="board-placed">{before}</span>}
            <button
              type="button"
              class="board-button"
              aria-label={spokenName(token)}
              aria-pressed={token === anchor}
              onClick={() => onPick(token)}
            >
              {token.text}
            </button>
            {after && <span class="board-placed">{after}</span>}
          </span>
        );
      })}
    </fieldset>
  );
}
