import type { ComponentChildren } from 'preact';
import type { ExerciseKind } from 'rexxlens';
import { Brief } from '../teaching/Code';
import { isOneOf } from '../teaching/guards';
import { Failure, useFocusOnMount } from '../teaching/Page';
import { useKept } from '../teaching/Place';
import { Walkthrough } from '../teaching/Walkthrough';
import { Feedback } from './Feedback';
import { Given } from './Given';
import { GroupBoard } from './GroupBoard';
import { KINDS } from './kinds';
import { OrderBoard } from './OrderBoard';
import type { Problem } from './problem';
import { useMarking } from './use-marking';
import { ValueBoard } from './ValueBoard';
import './board.css';

const BOARDS = { order: OrderBoard, group: GroupBoard, value: ValueBoard };
const isEnding = isOneOf([undefined, 'solved', 'shown']);

interface ExerciseCardProps {
  kind: ExerciseKind;
  problem: Problem;
  /** Draws what comes after the exercise, given whether it was solved without a mistake. */
  onward?: (isFlawless: boolean) => ComponentChildren;
}

export function ExerciseCard({ kind, problem, onward }: ExerciseCardProps) {
  const [ending, setEnding] = useKept('ending', undefined, isEnding);
  const { mark, failure, attempts, mistakes, submit } = useMarking(problem);
  const Board = BOARDS[kind];
  return (
    <div class="exercise panel stack" data-testid="exercise">
      <p>{KINDS[kind].task}</p>
      <Given problem={problem} />
      <Board
        problem={problem}
        isOver={ending !== undefined}
        submit={submit}
        onSolved={() => setEnding('solved')}
      />
      {/* The key makes the same mark a second time news to a screen reader. */}
      <div role="status">{mark && !ending && <Feedback key={attempts} mark={mark} />}</div>
      {failure && <Failure>{failure}</Failure>}
      {ending ? (
        <Solution problem={problem} isSolved={ending === 'solved'}>
          {onward?.(ending === 'solved' && mistakes === 0)}
        </Solution>
      ) : (
        <button type="button" class="button quiet give-up" onClick={() => setEnding('shown')}>
          Show the answer
        </button>
      )}
    </div>
  );
}

function Solution(props: { problem: Problem; isSolved: boolean; children: ComponentChildren }) {
  const { explained, worksheet } = props.problem;
  const summary = useFocusOnMount<HTMLParagraphElement>();
  return (
    <>
      <p
        ref={summary}
        tabIndex={-1}
        class={props.isSolved ? 'solution callout success' : 'solution callout'}
        data-testid="solution"
      >
        {props.isSolved && <strong>Right. </strong>}
        REXX reads it as <code>{explained.grouped}</code>, which gives{' '}
        <strong>
          <Brief of={explained} />
        </strong>
      </p>
      <Walkthrough
        source={worksheet.source}
        settings={worksheet.settings}
        explanation={explained}
        error={explained.ok ? undefined : explained.error}
        headingLevel={3}
      >
        {props.children}
      </Walkthrough>
    </>
  );
}
