import { classes } from './classes';
import { counted } from './counted';
import { valueRuns } from './value-runs';
import './blank.css';
import './value.css';

/** Drawing more would make the page slow, and nobody reads that far. */
const MOST_DRAWN = 2000;

interface ValueProps {
  text: string;
  /** The bytes, which name the unprintable characters. */
  hex?: string | undefined;
  /** The whole value's length in bytes, when `text` is only a part of it. */
  length?: number | undefined;
  /** Whether it is the start that is left out. */
  isEnd?: boolean;
  testId?: string;
}

/** Draws the invisible through CSS alone, so that the text stays the bare value. */
export function Value({ text, hex, isEnd = false, testId, ...whole }: ValueProps) {
  const given = hex ? hex.length / 2 : text.length;
  const length = whole.length ?? given;
  const drawn = text.slice(0, MOST_DRAWN);
  const isCut = length > given || text.length > drawn.length;
  return (
    <span
      class={classes('value', length === 0 && 'value-null', isCut && isEnd && 'value-end')}
      data-testid={testId}
      data-cut={isCut && !isEnd ? `… ${counted(length, 'byte')}` : undefined}
    >
      {valueRuns(text, hex, MOST_DRAWN).map(({ kind, text: part, at, hex: byte }) => {
        if (kind === 'plain') return part;
        const label = kind === 'blanks' ? counted(part.length, 'blank') : `byte ${byte}`;
        return (
          <span key={at} class={`value-${kind}`} role="img" aria-label={label} data-byte={byte}>
            {kind === 'blanks' ? part : <span hidden>{part}</span>}
          </span>
        );
      })}
      {text.length > drawn.length && <span hidden>{text.slice(drawn.length)}</span>}
    </span>
  );
}
