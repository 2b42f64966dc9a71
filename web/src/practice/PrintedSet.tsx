import type { ExerciseKind, PracticeSetName } from 'rexxlens';
import { classes } from '../components/classes';
import { pageUrl } from '../state/route';
import { Brief } from '../teaching/Code';
import { Gives } from '../teaching/Prose';
import { Given } from './Given';
import { isOperation, KINDS, LEVELS } from './kinds';
import { setHref } from './links';
import type { Problem } from './problem';
import { Written } from './Written';
import './printed-set.css';

interface PrintedSetProps {
  name: PracticeSetName;
  problems: Problem[];
}

/** A sheet for the class, and the answer key on a page of its own. */
export function PrintedSet({ name, problems }: PrintedSetProps) {
  const { title, taskOnPaper } = KINDS[name.kind];
  const which = `Level ${name.level}: ${LEVELS[name.level]} · Set ${name.seed}`;
  return (
    <>
      <section class="sheet" data-testid="sheet">
        <header>
          <h1>REXX: {title}</h1>
          <p class="sheet-blank">Name</p>
        </header>
        <p>{taskOnPaper}</p>
        <ol>
          {problems.map((problem, index) => (
            <li key={index} class="sheet-exercise">
              <Given problem={problem} />
              <Question kind={name.kind} problem={problem} />
            </li>
          ))}
        </ol>
        <footer class="eyebrow">
          {which} · {pageUrl(setHref(name))}
        </footer>
      </section>
      <section class="sheet answer-key" data-testid="answer-key">
        <header>
          <h1>Answer key: {title}</h1>
          <p class="eyebrow">{which}</p>
        </header>
        <ol>
          {problems.map((problem, index) => (
            <li key={index} class="sheet-exercise">
              <Solution kind={name.kind} problem={problem} />
            </li>
          ))}
        </ol>
      </section>
    </>
  );
}

interface ItemProps {
  kind: ExerciseKind;
  problem: Problem;
}

function Question({ kind, problem }: ItemProps) {
  if (kind === 'order') return <BoxedLine problem={problem} isFilled={false} />;
  if (kind === 'value') {
    return (
      <p class="sheet-line">
        {problem.expression}
        <span class="sheet-blank">
          <Gives />
        </span>
      </p>
    );
  }
  return (
    <p class="sheet-line is-spread">
      {problem.explained.tokens.map((token, index) => (
        <Written key={index} token={token} />
      ))}
    </p>
  );
}

/** The expression with a box under each operator, for its place in the order. */
function BoxedLine({ problem: { explained }, isFilled }: { problem: Problem; isFilled: boolean }) {
  const order = explained.steps.filter(isOperation).map(({ node }) => node);
  return (
    <p class="sheet-line">
      {explained.tokens.map((token, index) => (
        <span
          key={index}
          class={classes('sheet-token', token.kind === 'function' && 'is-function')}
        >
          <Written token={token} />
          {(token.level || token.kind === 'function') && (
            <b class="sheet-box">{isFilled && order.indexOf(token.node ?? -1) + 1}</b>
          )}
        </span>
      ))}
    </p>
  );
}

function Solution({ kind, problem }: ItemProps) {
  const { explained, given } = problem;
  return (
    <>
      {kind === 'order' && <BoxedLine problem={problem} isFilled />}
      <p class={`key-reading key-${kind}`}>
        <code>{explained.grouped}</code>
        <Gives />
        <Brief of={explained} />
        {given.length > 0 && <span class="eyebrow"> with {given.join(', ')}</span>}
      </p>
      <ol class="key-working">
        {explained.steps.filter(isOperation).map(({ operation, result }, index) => (
          <li key={index}>
            <code>{operation}</code>
            <Gives />
            <code>{result}</code>
          </li>
        ))}
      </ol>
    </>
  );
}
