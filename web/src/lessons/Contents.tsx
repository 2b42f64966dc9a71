import { Prose } from '../teaching/Prose';
import { lessons } from './content';
import { LessonLink } from './LessonLink';
import type { Lesson } from './lesson';
import { isFinished } from './progress';

/** The lesson's number, which becomes a tick once it is finished. */
function Badge({ lesson }: { lesson: Lesson }) {
  if (!isFinished(lesson)) return <span class="lesson-badge">{lessons.indexOf(lesson) + 1}</span>;
  return (
    <span class="lesson-badge is-finished" role="img" aria-label="Finished:">
      ✓
    </span>
  );
}

export function LessonCard({ lesson }: { lesson: Lesson }) {
  return (
    <li>
      <LessonLink to={lesson} class="lesson-card panel">
        <Badge lesson={lesson} />
        <strong>{lesson.title}</strong>
        <span class="eyebrow">
          <Prose text={lesson.summary} />
        </span>
      </LessonLink>
    </li>
  );
}

export function Contents({ current }: { current: Lesson }) {
  return (
    <nav class="lesson-contents" aria-label="Lessons">
      <ol class="plain-list">
        {lessons.map((lesson) => (
          <li key={lesson.id}>
            <LessonLink to={lesson} isCurrent={lesson === current}>
              <Badge lesson={lesson} />
              {lesson.title}
            </LessonLink>
          </li>
        ))}
      </ol>
    </nav>
  );
}
