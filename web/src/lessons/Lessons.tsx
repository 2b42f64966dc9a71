import { route } from '../state/route';
import { Failure, PageTitle, UnsavedWarning } from '../teaching/Page';
import { Place } from '../teaching/Place';
import { Contents, LessonCard } from './Contents';
import { chapters, lessons } from './content';
import { LessonLink } from './LessonLink';
import { LessonPage } from './LessonPage';
import { isFinished, storedName } from './progress';
import './lessons.css';

export function Lessons() {
  const wanted = route.value.params.lesson;
  const lesson = lessons.find(({ id }) => id === wanted);
  if (!lesson) return <Overview missing={wanted} />;
  return (
    <div class="teaching wide lesson-layout">
      <Contents current={lesson} />
      <Place key={lesson.id} name={storedName(lesson)}>
        <LessonPage lesson={lesson} />
      </Place>
    </div>
  );
}

function Overview({ missing }: { missing: string | undefined }) {
  const finished = lessons.filter(isFinished).length;
  const next = lessons.find((lesson) => !isFinished(lesson));
  return (
    <div class="teaching wide stack">
      <PageTitle>Lessons</PageTitle>
      {missing !== undefined && <Failure>There is no lesson named “{missing}”.</Failure>}
      <p class="lessons-introduction">
        Every REXX operator, a few minutes at a time. Each lesson has examples that you can change
        and step through, and ends by asking you to predict what REXX will do.
      </p>
      <p class="example-actions">
        {next && (
          <LessonLink to={next} class="button primary">
            {finished === 0 ? 'Start the first lesson' : `Continue with “${next.title}”`}
          </LessonLink>
        )}
        <span class="eyebrow">
          {finished} of {lessons.length} finished
        </span>
      </p>
      <UnsavedWarning />
      {chapters.map((chapter) => (
        <section key={chapter.title} class="chapter">
          <h2>{chapter.title}</h2>
          <ul class="plain-list">
            {chapter.lessons.map((lesson) => (
              <LessonCard key={lesson.id} lesson={lesson} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
