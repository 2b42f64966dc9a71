import { useEffect, useState } from 'preact/hooks';
import { classes } from '../components/classes';
import { viewHref } from '../state/route';
import { LiveExample } from '../teaching/LiveExample';
import { PageTitle, UnsavedWarning } from '../teaching/Page';
import { PartOfPlace, RestartButton } from '../teaching/Place';
import { PrecedenceLadder } from '../teaching/PrecedenceLadder';
import { Prose } from '../teaching/Prose';
import { lessons } from './content';
import { LessonLink } from './LessonLink';
import type { Block, Lesson } from './lesson';
import { OperatorTable } from './OperatorTable';
import { PredictionCard } from './PredictionCard';
import { finish, storedName } from './progress';
import { useKeptScroll } from './use-kept-scroll';

export function LessonPage({ lesson }: { lesson: Lesson }) {
  const [verdicts, setVerdicts] = useState<Record<string, boolean>>({});
  const index = lessons.indexOf(lesson);
  const answered = Object.keys(verdicts).length;
  const right = Object.values(verdicts).filter(Boolean).length;
  const isDone = answered === lesson.predictions.length;

  useKeptScroll(storedName(lesson));
  useEffect(() => {
    if (isDone) finish(lesson, right);
  }, [isDone]);

  return (
    <article class="lesson stack">
      <div>
        <p class="eyebrow">
          <a href={viewHref('lessons')}>Lessons</a> · {index + 1} of {lessons.length}
        </p>
        <PageTitle>{lesson.title}</PageTitle>
      </div>
      {lesson.blocks.map((block, position) => (
        <BlockView key={position} block={block} />
      ))}
      <h2>Your turn</h2>
      {lesson.predictions.map((prediction) => (
        <PartOfPlace key={prediction.source} name={prediction.source}>
          <PredictionCard
            prediction={prediction}
            onAnswered={(isRight) =>
              setVerdicts((known) => ({ ...known, [prediction.source]: isRight }))
            }
          />
        </PartOfPlace>
      ))}
      <p role="status" class={classes(isDone && 'callout')} data-testid="lesson-status">
        {isDone && `Lesson finished: ${right} of ${answered} predictions right.`}
      </p>
      {answered > 0 && (
        <p>
          <RestartButton>Start this lesson again</RestartButton>
        </p>
      )}
      <UnsavedWarning />
      <Neighbours index={index} isDone={isDone} />
    </article>
  );
}

function BlockView({ block }: { block: Block }) {
  if (typeof block === 'string') {
    return (
      <p>
        <Prose text={block} />
      </p>
    );
  }
  if (block.kind === 'ladder') return <PrecedenceLadder />;
  if (block.kind === 'table') return <OperatorTable table={block} />;
  return (
    <figure class="stack close">
      <figcaption>
        <Prose text={block.caption} />
      </figcaption>
      <PartOfPlace name={block.source + JSON.stringify(block.settings ?? {})}>
        <LiveExample {...block} headingLevel={2} />
      </PartOfPlace>
    </figure>
  );
}

function Neighbours({ index, isDone }: { index: number; isDone: boolean }) {
  const previous = lessons[index - 1];
  const next = lessons[index + 1];
  const onward = classes('button', isDone && 'primary');
  return (
    <nav class="lesson-neighbours" aria-label="Next and previous lesson">
      {next ? (
        <LessonLink to={next} class={onward}>
          Next: {next.title}
        </LessonLink>
      ) : (
        <a class={onward} href={viewHref('practice')}>
          Next: Practice
        </a>
      )}
      {previous && (
        <LessonLink to={previous} class="button quiet">
          Previous: {previous.title}
        </LessonLink>
      )}
    </nav>
  );
}
