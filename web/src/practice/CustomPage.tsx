import { useState } from 'preact/hooks';
import { type ExerciseKind, linkFormat } from 'rexxlens';
import { CopyButton } from '../components/CopyButton';
import { pageUrl, viewHref } from '../state/route';
import { Choices } from '../teaching/Choices';
import { Failure, PageTitle, UnsavedWarning } from '../teaching/Page';
import { Place, RestartButton } from '../teaching/Place';
import { useEngine } from '../teaching/use-engine';
import { ExerciseCard } from './ExerciseCard';
import { KIND_IDS, KINDS, obstacle } from './kinds';
import { exerciseHref, type Worksheet } from './links';
import { type Problem, problemFrom } from './problem';

interface CustomPageProps {
  worksheet: Worksheet;
  /** Absent while the teacher has yet to choose. */
  kind: ExerciseKind | undefined;
}

export function CustomPage({ worksheet, kind }: CustomPageProps) {
  const { value: problem, failure } = useEngine((rexx) => problemFrom(rexx, worksheet), worksheet);
  return (
    <div class="teaching stack">
      <div>
        <p class="eyebrow">
          <a href={viewHref('practice')}>Practice</a>
        </p>
        <PageTitle>{kind ? KINDS[kind].title : 'Make an exercise'}</PageTitle>
      </div>
      {failure && <Failure>This cannot be an exercise. {failure}</Failure>}
      {problem && (kind ? <Exercise kind={kind} problem={problem} /> : <Maker problem={problem} />)}
    </div>
  );
}

function Exercise({ kind, problem }: { kind: ExerciseKind; problem: Problem }) {
  const reason = obstacle(kind, problem.explained);
  if (reason) return <Failure>This kind of exercise {reason}.</Failure>;
  const onward = () => (
    <>
      <a class="button primary" href={viewHref('practice')}>
        More practice
      </a>
      <RestartButton>Try it again</RestartButton>
    </>
  );
  return (
    <Place name={`exercise/${kind}/${linkFormat.checkOf(JSON.stringify(problem.worksheet))}`}>
      <h2 class="visually-hidden">Exercise</h2>
      <ExerciseCard kind={kind} problem={problem} onward={onward} />
      <UnsavedWarning />
    </Place>
  );
}

function Maker({ problem }: { problem: Problem }) {
  const suitable = KIND_IDS.filter((one) => !obstacle(one, problem.explained));
  const [kind, setKind] = useState(suitable[0] ?? 'value');
  const href = exerciseHref(problem.worksheet, kind);
  const choices = KIND_IDS.map((key) => {
    const reason = obstacle(key, problem.explained);
    const label = reason ? `${KINDS[key].title} (${reason})` : KINDS[key].title;
    return { key, label, disabled: reason !== undefined };
  });
  return (
    <>
      <Choices legend="What should it ask?" choices={choices} chosen={kind} onChoose={setKind} />
      {href ? <LinkField url={pageUrl(href)} /> : <Failure>It is too long for a link.</Failure>}
      <h2>What your students will see</h2>
      <ExerciseCard key={kind} kind={kind} problem={problem} />
    </>
  );
}

function LinkField({ url }: { url: string }) {
  return (
    <div class="stack close">
      <div class="exercise-link">
        <label class="labelled">
          Link to the exercise
          <input
            class="field code"
            readOnly
            value={url}
            onFocus={(event) => event.currentTarget.select()}
          />
        </label>
        <CopyButton text={url} label="Copy the link" />
      </div>
      <p class="eyebrow">
        It holds the expression, its variables’ values and the settings, and nothing else of your
        worksheet.
      </p>
    </div>
  );
}
