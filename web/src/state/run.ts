/** Drives a program's run in the worker, a slice at a time, so that it can be watched and stopped. */

import { batch, computed, signal } from '@preact/signals';
import type { Progress } from 'rexxlens';
import { type AsyncEngine, abortableEngine } from '../worker/client';
import type { Job } from '../worker/job';
import { forWorker, type PageJob, runAgain } from './job';
import { answering, changeInputs, openings, recordAnswer } from './workspace';

/** How often the lines' values and counts are brought up to date during a long run. */
const REFRESH_MS = 1000;

interface LiveRun {
  job: PageJob;
  /** Fires when another job takes its place. */
  abort: AbortSignal;
}

const state = {
  live: signal<LiveRun | null>(null),
  progress: signal<Progress | null>(null),
  isStopped: signal(false),
  fault: signal<string | undefined>(undefined),
  milestones: signal(0),
};

/** The run in the worker. Null for a worksheet. While the reader types, it lags behind the text. */
export const liveRun = computed(() => state.live.value);
export const progress = computed(() => state.progress.value);
export const isStopped = computed(
  () => state.isStopped.value && progress.value?.state === 'running',
);
/** Why the engine could not go on with it. */
export const runFault = computed(() => state.fault.value);
/** Goes up when the run has come far enough to be inspected again. */
export const milestones = computed(() => state.milestones.value);

let driven: LiveRun | undefined;

/** Calls the worker about the run. Gives undefined when there is none, or another has replaced it. */
export async function askRun<Answer>(
  ask: (engine: AsyncEngine, job: Job) => Promise<Answer>,
): Promise<Answer | undefined> {
  const live = state.live.peek();
  if (!live) return undefined;
  try {
    return await ask(abortableEngine(live.abort), forWorker(live.job));
  } catch (error) {
    if (live.abort.aborted) return undefined;
    throw error;
  }
}

async function drive(): Promise<void> {
  const live = state.live.peek();
  const goesOn = () =>
    !live?.abort.aborted && !state.isStopped.peek() && state.progress.peek()?.state === 'running';
  if (!live || driven === live || !goesOn()) return;
  driven = live;
  let refreshedAt = performance.now();
  try {
    while (goesOn()) {
      const next = await askRun((engine, job) => engine.advance(job));
      if (!next || live.abort.aborted) return;
      state.progress.value = next;
      if (goesOn() && performance.now() - refreshedAt < REFRESH_MS) continue;
      refreshedAt = performance.now();
      state.milestones.value += 1;
    }
  } catch (error) {
    state.isStopped.value = true;
    state.fault.value = (error as Error).message;
  } finally {
    if (driven === live) driven = undefined;
  }
}

/** Takes the progress that came with an inspection, and keeps the run going from there. */
export function followRun(run: LiveRun, latest: Progress | undefined): void {
  batch(() => {
    if (state.live.peek()?.job !== run.job) {
      state.live.value = latest ? run : null;
      state.isStopped.value = false;
      state.fault.value = undefined;
    }
    state.progress.value = latest ?? null;
  });
  drive();
}

/** What has run stays as it is, to be explored. */
export function stopRun(): void {
  state.isStopped.value = true;
}

/** A run that was given up in mid-clause cannot go on, and starts again. */
export function continueRun(): void {
  if (state.live.peek()?.abort.aborted) runAgain();
  state.isStopped.value = false;
  state.fault.value = undefined;
  drive();
}

/** Gives the run what it waits for. Rejects when the engine refuses the text. */
export async function answerRun(text: string): Promise<void> {
  const needs = state.progress.peek()?.error?.needs;
  if (!needs) return;
  const opening = openings.peek();
  const next = await askRun((engine, job) => engine.answer(job, text));
  if (!next) {
    // An edit has started another run meanwhile, which must not ask again.
    if (openings.peek() === opening) changeInputs(answering(needs, text));
    return;
  }
  batch(() => {
    recordAnswer(needs, text);
    state.progress.value = next;
    state.milestones.value += 1;
  });
  continueRun();
}
