import type { Problem } from './problem';

export function Given({ problem: { given, conditions } }: { problem: Problem }) {
  if (given.length === 0 && !conditions) return null;
  return (
    <p class="given" data-testid="given">
      <span class="eyebrow">Given</span>
      {given.map((assignment) => (
        <code key={assignment} class="inline-code">
          {assignment}
        </code>
      ))}
      {conditions}
    </p>
  );
}
