import { useMemo } from 'preact/hooks';
import type { Difficulty, ExerciseKind } from 'rexxlens';
import { viewHref } from '../state/route';
import { Failure, PageTitle, UnsavedWarning } from '../teaching/Page';
import { scores } from '../teaching/scores';
import { KIND_IDS, KINDS, LEVEL_IDS, LEVELS, newSet, scoreName } from './kinds';
import { setHref } from './links';
import { unfinishedSets } from './set-places';

const MOST_UNFINISHED = 3;

export function Menu({ failure }: { failure?: string }) {
  return (
    <div class="teaching wide stack">
      <PageTitle>Practice</PageTitle>
      {failure && <Failure>{failure}</Failure>}
      <Unfinished />
      <p>
        Choose a kind of exercise and a level for a fresh set. When you slip, RexxLens looks for the
        misreading that leads to your answer.
      </p>
      <UnsavedWarning />
      <div class="practice-menu">
        {KIND_IDS.map((kind) => (
          <KindCard key={kind} kind={kind} />
        ))}
      </div>
      <section class="stack close">
        <h2>For teachers</h2>
        <p>
          Every set has a link, which gives the whole class the same exercises, and prints as one
          sheet with an answer key. To set one of your own, type it in the{' '}
          <a href={viewHref('playground')}>playground</a> and choose “Make an exercise”.
        </p>
      </section>
    </div>
  );
}

function Unfinished() {
  const sets = unfinishedSets().slice(0, MOST_UNFINISHED);
  if (sets.length === 0) return null;
  return (
    <section class="stack close">
      <h2>Continue where you left off</h2>
      <ul class="plain-list example-actions">
        {sets.map(({ name, done }) => (
          <li key={setHref(name)}>
            <a class="button" href={setHref(name)}>
              {KINDS[name.kind].title} · level {name.level}, exercise {done + 1}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}

function KindCard({ kind }: { kind: ExerciseKind }) {
  const { title, task, sample } = KINDS[kind];
  return (
    <section class="kind-card panel">
      <h2>{title}</h2>
      <p class="kind-sample" aria-hidden="true">
        {sample.split(/[[\]]/).map((part, index) => (index % 2 ? <b key={index}>{part}</b> : part))}
      </p>
      <p>{task}</p>
      <ul class="plain-list stack close">
        {LEVEL_IDS.map((level) => (
          <LevelLink key={level} kind={kind} level={level} />
        ))}
      </ul>
    </section>
  );
}

function LevelLink({ kind, level }: { kind: ExerciseKind; level: Difficulty }) {
  const href = useMemo(() => setHref(newSet(kind, level)), [kind, level]);
  const best = scores.best(scoreName(kind, level));
  return (
    <li>
      <a class="button level-link" href={href}>
        <span>
          <span class="visually-hidden">{KINDS[kind].title} </span>
          Level {level}: {LEVELS[level]}
        </span>
        {best !== undefined && <span class="eyebrow">best score {best}</span>}
      </a>
    </li>
  );
}
