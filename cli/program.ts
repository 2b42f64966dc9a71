/** Drives a program in slices, between which come its output, its input and Ctrl+C. */

import { setImmediate } from 'node:timers/promises';
import type { Progress, Run } from 'rexxlens';
import { LineReader } from './program-input.js';
import type { ConsoleWriter } from './program-output.js';
import { checked, ExitStatus } from './status.js';

const SLICE_MS = 20;

export interface Ending extends Progress {
  wasInterrupted: boolean;
}

/** The first Ctrl+C raises HALT, which a program may trap. The second ends the process. */
class Interruption {
  hasHappened = false;
  #wake: (() => void) | undefined;

  constructor(private readonly run: Run) {
    process.on('SIGINT', this.#interrupt);
  }

  /** Gives what `promise` does, or undefined if Ctrl+C comes first. */
  unless<Value>(promise: Promise<Value>): Promise<Value | undefined> {
    return new Promise((resolve, reject) => {
      this.#wake = () => resolve(undefined);
      promise.then(resolve, reject);
    });
  }

  stopListening(): void {
    process.off('SIGINT', this.#interrupt);
  }

  readonly #interrupt = () => {
    if (this.hasHappened) process.exit(ExitStatus.interrupted);
    this.hasHappened = true;
    this.run.halt();
    this.#wake?.();
  };
}

/** Runs it until it ends, fails or needs a function's value. Without `writer` nothing is shown. */
export async function drive(run: Run, writer?: ConsoleWriter): Promise<Ending> {
  const input = new LineReader(() => process.stdin);
  const interruption = new Interruption(run);
  /** It outlives a Ctrl+C, so that no line is lost to a program that goes on. */
  let reading: Promise<string[]> | undefined;

  async function supplyInput(): Promise<void> {
    reading ??= input.read();
    const lines = await interruption.unless(reading);
    if (lines === undefined) return;
    reading = undefined;
    if (lines.length === 0) run.endInput();
    for (const line of lines) checked(() => run.answer(line));
    if (lines.length > 0 && process.stdin.isTTY) writer?.noteEchoedLine();
  }

  try {
    for (;;) {
      const wasInterrupted = interruption.hasHappened;
      const progress = run.advance(SLICE_MS);
      await writer?.write(run.console());
      const needsInput = progress.state === 'waiting' && progress.error?.needs?.kind === 'input';
      if (progress.state !== 'running' && !needsInput) return { ...progress, wasInterrupted };
      // A Ctrl+C during the writing has ended the wait already.
      await (needsInput && wasInterrupted === interruption.hasHappened
        ? supplyInput()
        : setImmediate());
    }
  } finally {
    interruption.stopListening();
    input.close();
    await writer?.finish();
  }
}
