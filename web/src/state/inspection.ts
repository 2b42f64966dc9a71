/** Keeps the engine's account of the text on screen up with the text and the selection. */

import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Link, Settings, Span } from 'rexxlens';
import { selectedClause } from '../worker/clauses';
import { abortableEngine, engineStatus } from '../worker/client';
import type { Examination, Focus, Selection } from '../worker/job';
import { forWorker, job, type PageJob } from './job';
import { followRun, liveRun, milestones, stopRun } from './run';
import { openings, predicts, selection, setStep, settings, source, trial } from './workspace';

/** A longer clause is evaluated but not explained: receiving its steps would freeze the page. */
export const MAX_TOKENS = 20_000;
/** A shorter worksheet gets all of its tokens at once, so scrolling it costs nothing. */
const WHOLE_SOURCE_LENGTH = 10_000;
const BUSY_AFTER_MS = 200;
const TYPING_PAUSE_MS = 400;

/** An inspection with what it was made from. While the reader types, it lags behind `source`. */
export interface Inspected extends Examination {
  source: string;
  settings: Settings;
}

export type Activity =
  /** `busy` is work that has gone on long enough to show; quick work stays `idle`. */
  | { state: 'idle' | 'busy' | 'stopped' }
  /** The engine gave no answer at all, as for settings that it refuses. */
  | { state: 'failed'; message: string };

const IDLE: Activity = { state: 'idle' };

const state = {
  latest: signal<Inspected | null>(null),
  activity: signal<Activity>(IDLE),
  visible: signal<Span | undefined>(undefined),
  workingFrom: signal(0),
  answered: signal<Selection | null>(null),
  /** The selection at which the typing last paused. */
  pausedAt: signal<Selection | null>(null),
};

export const inspected = computed(() => state.latest.value);
/** An engine that failed to load has a message of its own, and is not busy. */
export const activity = computed(() =>
  engineStatus.value.state === 'failed' ? IDLE : state.activity.value,
);

/** The latest inspection, but only while it is of the text and settings on screen. */
export const currentInspection = computed(() => {
  const latest = state.latest.value;
  const isCurrent = latest?.source === source.value && latest.settings === settings.value;
  return isCurrent ? latest.inspection : null;
});

/** Whether the current inspection explains what is selected now. */
export const isSelectionAnswered = computed(
  () => state.answered.value === selection.value && currentInspection.value !== null,
);

/** What is explained, in the fewest terms that lead a link back to it. */
export const selectedPlace = computed((): Pick<Link, 'clause' | 'pass' | 'moment' | 'part'> => {
  const inspection = currentInspection.value;
  if (!inspection?.selected || !isSelectionAnswered.value) {
    const { clause, pass, moment, part } = selection.value;
    return { clause, pass, moment, part };
  }
  const { clause, execution, parts } = inspection.selected;
  const part = parts.length > 1 ? inspection.selected.part : undefined;
  if (execution?.interpreted) return { moment: execution.moment, part };
  return {
    clause: inspection.clauses.length > 1 ? clause : undefined,
    pass: execution && execution.passes > 1 ? execution.pass : undefined,
    part,
  };
});

const visible = computed(() =>
  source.value.length > WHOLE_SOURCE_LENGTH ? state.visible.value : undefined,
);

/**
 * Trying the other platforms compiles a long program twice more, so that waits for a pause in the
 * typing. A difference that is on screen is kept up, or it would come and go.
 */
const compares = computed(() => {
  const chosen = selection.value;
  const isTyping = chosen.editedFrom !== undefined && state.pausedAt.value !== chosen;
  const { program, selected } = state.latest.peek()?.inspection ?? {};
  const isLongProgram = source.value.length > WHOLE_SOURCE_LENGTH && program;
  return !isTyping || !isLongProgram || !!selected?.explanation?.differences?.length;
});

interface Question extends Focus {
  job: PageJob;
  milestone: number;
}

let asked: Question | undefined;
let shownOpening = 0;
/** Lasts as long as a program's run does. A worksheet has one for each question. */
let calls = new AbortController();
let pending: Question | undefined;
let busyTimer: ReturnType<typeof setTimeout> | undefined;

function settle(outcome: Activity): void {
  pending = undefined;
  clearTimeout(busyTimer);
  busyTimer = undefined;
  state.activity.value = outcome;
  if (outcome !== IDLE) stopRun();
}

/** A step's number means nothing in another expression, and a new pass is a new thing to predict. */
function isSameSubject({ inspection }: Examination): boolean {
  const [before, now] = [state.latest.value?.inspection.selected, inspection.selected];
  const isSamePass = before?.execution?.moment === now?.execution?.moment;
  const isSameExpression = before?.clause === now?.clause && before?.part === now?.part;
  return isSameExpression && (isSamePass || !predicts.value);
}

function accept(question: Question, examination: Examination): void {
  const { source, settings, opening } = question.job;
  const isSameWorksheet = shownOpening === opening;
  shownOpening = opening;
  batch(() => {
    if (isSameWorksheet && !isSameSubject(examination)) setStep(null);
    state.latest.value = { source, settings, ...examination };
    state.answered.value = question.selection;
    settle(IDLE);
    followRun({ job: question.job, abort: calls.signal }, examination.progress);
  });
}

async function ask(question: Question): Promise<void> {
  const { job: asking, milestone: _, ...focus } = question;
  const abort = calls.signal;
  pending = question;
  if (state.activity.value.state !== 'busy') state.activity.value = IDLE;
  busyTimer ??= setTimeout(() => {
    state.activity.value = { state: 'busy' };
  }, BUSY_AFTER_MS);

  const answer = await abortableEngine(abort)
    .examine(forWorker(asking), focus)
    .catch((error: Error) => error);
  if (abort.aborted) return;
  const later = asked;
  if (answer instanceof Error) settle({ state: 'failed', message: answer.message });
  else accept(question, answer);
  if (later && later !== question && !pending) ask(later);
}

/** Whether all that has changed is the cursor's place within the clause already explained. */
function isAlreadyAnswered(question: Question): boolean {
  const others = ['job', 'visible', 'workingFrom', 'trial', 'milestone', 'compare'] as const;
  if (pending || others.some((name) => asked?.[name] !== question[name])) return false;
  const inspection = currentInspection.value;
  const clause = inspection?.selected?.parts.length === 1 && selectedClause(inspection);
  const { cursor } = question.selection;
  return !!clause && cursor !== undefined && cursor > clause.start && cursor < clause.end;
}

/** The latest question wins. It cancels the one before, unless that would lose a program's run. */
function consider(question: Question): void {
  const isHalted = ['stopped', 'failed'].includes(state.activity.value.state);
  if (isHalted && asked?.job === question.job && asked.trial === question.trial) return;
  const isAnswered = isAlreadyAnswered(question);
  asked = question;
  if (isAnswered) {
    state.answered.value = question.selection;
  } else if (liveRun.value?.job !== question.job || calls.signal.aborted) {
    calls.abort();
    calls = new AbortController();
    ask(question);
  } else if (!pending) {
    ask(question);
  }
}

/** Keeps `inspected` up with the workspace from now on. */
export function startInspecting(): void {
  openings.subscribe(() => {
    state.workingFrom.value = 0;
    state.visible.value = undefined;
  });
  effect(() => {
    const chosen = selection.value;
    if (compares.value) return;
    const timer = setTimeout(() => {
      state.pausedAt.value = chosen;
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
  effect(() => {
    const question = {
      job: job.value,
      milestone: milestones.value,
      selection: selection.value,
      trial: trial.value,
      visible: visible.value,
      workingFrom: state.workingFrom.value,
      maxTokens: MAX_TOKENS,
      compare: compares.value,
    };
    if (openings.value > 0) untracked(() => consider(question));
  });
}

/** Abandons the work in hand. It starts again with `runAgain` or with the next edit. */
export function stop(): void {
  if (!pending) return;
  calls.abort();
  settle({ state: 'stopped' });
}

export function setVisible(range: Span): void {
  const before = state.visible.peek();
  if (before?.start !== range.start || before.end !== range.end) state.visible.value = range;
}

export function setWorkingFrom(step: number): void {
  state.workingFrom.value = step;
}
