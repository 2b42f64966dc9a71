import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Explanation } from 'rexxlens';
import { type Piece, rewriteLines } from '../components/steps/rewrite';
import { isOneOf } from '../teaching/guards';
import { useKept } from '../teaching/Place';
import { type BoardProps, moveWithArrows, spokenName } from './board';
import { isOperation } from './kinds';
import { Written } from './Written';

/** The expression as it stands before each operation, with no variable read ahead of its turn. */
function stagesOf(explanation: Explanation): Piece[][] {
  const { steps } = explanation;
  const lines = rewriteLines(explanation, 0, steps.length, Number.POSITIVE_INFINITY);
  return lines
    .filter((_, index) => index === 0 || isOperation(steps[index - 1] ?? { kind: '' }))
    .map(({ before, operation, after }) => [...before, ...operation, ...after]);
}

export function OrderBoard({ problem, isOver, submit, onSolved }: BoardProps) {
  const line = useRef<HTMLFieldSetElement>(null);
  const stages = stagesOf(problem.explained);
  const [done, setDone] = useKept('done', 0, isOneOf([...stages.keys()]));
  const pieces = stages[done] ?? [];

  // The button that was pressed has become a value.
  useLayoutEffect(() => {
    if (done > 0) line.current?.querySelector('button')?.focus();
  }, [done]);

  async function pick(node: number) {
    if (!(await submit({ kind: 'order', done, node }))) return;
    if (done + 1 < stages.length) setDone(done + 1);
    else onSolved();
  }

  return (
    <div class="board">
      {stages.slice(0, isOver ? stages.length : done).map((stage, index) => (
        <p key={index} class={isOver ? 'board-line' : 'board-line is-past'}>
          {stage.map((piece, position) => (
            <Term key={position} piece={piece} />
          ))}
        </p>
      ))}
      {isOver && (
        <p class="board-line">
          <span class="board-value">{problem.explained.steps.at(-1)?.result}</span>
        </p>
      )}
      {!isOver && (
        <fieldset ref={line} class="board-line" onKeyDown={moveWithArrows}>
          <legend class="visually-hidden">{pieces.map((piece) => piece.text).join(' ')}</legend>
          {pieces.map((_, index) => (
            <Slot key={`${done}-${index}`} pieces={pieces} index={index} onPick={pick} />
          ))}
        </fieldset>
      )}
    </div>
  );
}

function Term({ piece }: { piece: Piece }) {
  return piece.token ? (
    <Written token={piece.token} />
  ) : (
    <span class="board-value">{piece.text}</span>
  );
}

interface SlotProps {
  pieces: Piece[];
  index: number;
  onPick: (node: number) => void;
}

function Slot({ pieces, index, onPick }: SlotProps) {
  const piece = pieces[index];
  if (!piece) return null;
  const { token } = piece;
  const node = token?.node;
  if (!token || node === undefined || !(token.level || token.kind === 'function')) {
    return <Term piece={piece} />;
  }
  const next = pieces[index + 1]?.text;
  const isBinary = token.level && token.level !== 'prefix';
  const place = isBinary ? `between ${pieces[index - 1]?.text} and ${next}` : `before ${next}`;
  return (
    <button
      type="button"
      class="board-button"
      aria-label={`${spokenName(token)}, ${place}`}
      onClick={() => onPick(node)}
    >
      <Term piece={piece} />
    </button>
  );
}
