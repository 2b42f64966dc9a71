/** `rexxlens run`, for a worksheet and for a program. */

import type { Engine, Run, RunResult } from 'rexxlens';
import type { Request } from './arguments.js';
import { noteLines } from './diagnostics.js';
import type { Source } from './input.js';
import { drive, type Ending } from './program.js';
import { ConsoleWriter } from './program-output.js';
import { report, reportError } from './report.js';
import { checked, ExitStatus } from './status.js';
import { standardError, standardOutput } from './terminal.js';

const HALTED = 4;
const HIGHEST_STATUS = 255;
const SHOWN_LENGTH = 60;

/** An unfinished last clause, such as `if a > b then`, gives no output, but its value is wanted. */
function printWorksheet({ ok, output, clauses }: RunResult): void {
  standardOutput.values(output);
  const last = clauses.at(-1);
  if (ok && last?.kind === 'head' && last.value) {
    const cut = 2 * last.value.length > last.value.hex.length ? '…' : '';
    standardError.tell(`The expression on line ${last.line} gives "${last.value.text}${cut}".`);
  }
}

/** What `engine.run` would give, which cannot wait for input or be halted. */
function resultOf(run: Run): RunResult {
  const { ok, error, program, returned, notes, clauses } = run.inspect({ maxTokens: 0 });
  const result: RunResult = {
    ok,
    error,
    program,
    returned,
    notes,
    clauses,
    output: [],
    commands: [],
    trace: [],
  };
  for (const { kind, text, line, environment = '', rc = 0 } of run.console()) {
    if (kind === 'command') {
      result.commands.push({ environment, command: text, rc, line });
    } else {
      (kind === 'output' ? result.output : result.trace).push(text);
    }
  }
  return result;
}

function wholeNumber(engine: Engine, value: string): number | undefined {
  const isWhole = engine.evaluate("datatype(v, 'W')", { variables: { v: value }, digits: 20 });
  return isWhole.ok && isWhole.value === '1' ? Number(value.replaceAll(' ', '')) : undefined;
}

/** A number that is no status, such as -1, still means a failure. Other text does not. */
function statusFrom(engine: Engine, returned: string, isQuiet: boolean): number {
  const number = wholeNumber(engine, returned);
  if (number !== undefined && number >= 0 && number <= HIGHEST_STATUS) return number;
  if (!isQuiet && returned !== '') {
    const shown = returned.length > SHOWN_LENGTH ? `${returned.slice(0, SHOWN_LENGTH)}…` : returned;
    standardError.tell(`The program returned "${shown}", which is not a status from 0 to 255.`);
  }
  return number === undefined ? ExitStatus.ok : ExitStatus.rexxError;
}

function statusOf(engine: Engine, ending: Ending, isQuiet: boolean): number {
  const { error, returned, wasInterrupted } = ending;
  if (error?.code === HALTED && wasInterrupted) return ExitStatus.interrupted;
  return error ? ExitStatus.rexxError : statusFrom(engine, returned ?? '', isQuiet);
}

async function runProgram(engine: Engine, run: Run, source: Source, json: boolean) {
  const ending = await drive(run, json ? undefined : new ConsoleWriter());
  if (json) {
    standardOutput.json(resultOf(run));
  } else {
    for (const note of ending.notes ?? []) {
      standardError.lines(noteLines(source, note, standardError.paint));
    }
    if (ending.error) reportError(source, ending.error);
  }
  return statusOf(engine, ending, json);
}

/** Gives the exit status. */
export async function runSource(engine: Engine, source: Source, request: Request): Promise<number> {
  const { json, options } = request;
  const run = checked(() =>
    engine.start(source.text, {
      ...options,
      workLimit: options.workLimit ?? Number.POSITIVE_INFINITY,
      history: json,
      streamInput: true,
    }),
  );
  try {
    if (source.isStandardInput) run.endInput();
    if (run.advance(0).program) return await runProgram(engine, run, source, json);
  } finally {
    run.free();
  }
  const result = checked(() => engine.run(source.text, options));
  return report(source, request, result, () => printWorksheet(result));
}
