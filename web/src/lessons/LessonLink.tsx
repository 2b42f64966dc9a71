import type { ComponentChildren } from 'preact';
import { viewHref } from '../state/route';
import type { Lesson } from './lesson';
import { isFinished, storedName } from './progress';
import { forgetScroll } from './use-kept-scroll';

interface LessonLinkProps {
  to: Lesson;
  class?: string;
  isCurrent?: boolean;
  children: ComponentChildren;
}

/** Leads to where the reader left off, or to the top of a lesson that they have finished. */
export function LessonLink({ to: lesson, class: name, isCurrent, children }: LessonLinkProps) {
  return (
    <a
      class={name}
      href={viewHref('lessons', { lesson: lesson.id })}
      aria-current={isCurrent ? 'page' : undefined}
      onClick={() => isFinished(lesson) && forgetScroll(storedName(lesson))}
    >
      {children}
    </a>
  );
}
