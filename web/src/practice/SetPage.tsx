import { useEffect, useMemo } from 'preact/hooks';
import type { PracticeSetName } from 'rexxlens';
import { CopyButton } from '../components/CopyButton';
import { pageUrl, viewHref } from '../state/route';
import { Brief } from '../teaching/Code';
import { Failure, PageTitle, UnsavedWarning, useFocusOnMount } from '../teaching/Page';
import { PartOfPlace, Place, RestartButton, useKept } from '../teaching/Place';
import { Gives } from '../teaching/Prose';
import { scores } from '../teaching/scores';
import { useEngine } from '../teaching/use-engine';
import type { AsyncEngine } from '../worker/client';
import { ExerciseCard } from './ExerciseCard';
import { KINDS, LEVEL_IDS, LEVELS, newSet, scoreName } from './kinds';
import { setHref } from './links';
import { PrintedSet } from './PrintedSet';
import { Printout } from './Printout';
import { type Problem, problemOf } from './problem';
import { closeSet, isResults, placeOfSet } from './set-places';

async function loadSet(engine: AsyncEngine, name: PracticeSetName): Promise<Problem[]> {
  const exercises = await engine.practiceSet(name);
  return Promise.all(exercises.map((exercise) => problemOf(engine, exercise)));
}

export function SetPage({ name }: { name: PracticeSetName }) {
  const { value: problems, failure } = useEngine((engine) => loadSet(engine, name), name);
  return (
    <>
      <div class="teaching stack no-print">
        <div>
          <p class="eyebrow">
            <a href={viewHref('practice')}>Practice</a> · Level {name.level}: {LEVELS[name.level]}
          </p>
          <PageTitle>{KINDS[name.kind].title}</PageTitle>
        </div>
        {failure && <Failure>{failure}</Failure>}
        {problems && (
          <Place name={placeOfSet(name)}>
            <Run name={name} problems={problems} />
            <UnsavedWarning />
            <p class="example-actions eyebrow">
              This is set {name.seed}.
              <CopyButton text={pageUrl(setHref(name))} label="Copy a link to it" />
              <button type="button" class="button" onClick={() => print()}>
                Print with answer key
              </button>
              <RestartButton>Start again</RestartButton>
            </p>
          </Place>
        )}
      </div>
      {problems && (
        <Printout>
          <PrintedSet name={name} problems={problems} />
        </Printout>
      )}
    </>
  );
}

interface RunProps {
  name: PracticeSetName;
  problems: Problem[];
}

function Run({ name, problems }: RunProps) {
  const [results, setResults] = useKept<boolean[]>('results', [], isResults);
  const index = results.length;
  const problem = problems[index];
  if (!problem) return <Summary name={name} problems={problems} results={results} />;

  const onward = (isFlawless: boolean) => (
    <button
      type="button"
      class="button primary"
      onClick={() => setResults([...results, isFlawless])}
    >
      {index + 1 < problems.length ? 'Next exercise' : 'Finish'}
    </button>
  );
  return (
    <section key={index} class="stack close">
      <Position results={results} total={problems.length} />
      <PartOfPlace name={String(index)}>
        <ExerciseCard kind={name.kind} problem={problem} onward={onward} />
      </PartOfPlace>
    </section>
  );
}

function Tick({ isFlawless }: { isFlawless: boolean | undefined }) {
  if (isFlawless === undefined) return <span class="tick" />;
  return (
    <span
      class={isFlawless ? 'tick is-flawless' : 'tick is-missed'}
      role="img"
      aria-label={isFlawless ? 'Right first time' : 'Missed'}
    >
      {isFlawless ? '✓' : '✕'}
    </span>
  );
}

function Position({ results, total }: { results: boolean[]; total: number }) {
  const heading = useFocusOnMount<HTMLHeadingElement>();
  return (
    <div class="set-position">
      <h2 ref={heading} tabIndex={-1}>
        Exercise {results.length + 1} of {total}
      </h2>
      <span aria-hidden="true">
        {Array.from({ length: total }, (_, index) => (
          <Tick key={index} isFlawless={results[index]} />
        ))}
      </span>
    </div>
  );
}

function Summary({ name, problems, results }: RunProps & { results: boolean[] }) {
  const { kind, level } = name;
  const heading = useFocusOnMount<HTMLHeadingElement>();
  const score = results.filter(Boolean).length;
  const harder = LEVEL_IDS.find((candidate) => candidate > level);
  const again = useMemo(() => setHref(newSet(kind, level)), []);
  const onward = useMemo(() => harder && setHref(newSet(kind, harder)), []);
  useEffect(() => {
    scores.record(scoreName(kind, level), score);
    closeSet(name);
  }, []);

  return (
    <section class="exercise panel stack">
      <h2 ref={heading} tabIndex={-1}>
        {score} of {results.length} right first time
      </h2>
      <ol class="set-results plain-list stack close">
        {problems.map((problem, index) => (
          <li key={index}>
            <Tick isFlawless={results[index]} />
            <span>
              <code>{problem.explained.grouped}</code>
              <Gives />
              <Brief of={problem.explained} />
            </span>
          </li>
        ))}
      </ol>
      <p class="example-actions">
        <a class="button primary" href={again}>
          Another set
        </a>
        {onward && (
          <a class="button" href={onward}>
            On to level {harder}
          </a>
        )}
      </p>
    </section>
  );
}
