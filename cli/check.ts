/** `rexxlens check`: the problems of files, found without running them. */

import type { Engine, Problem } from 'rexxlens';
import type { Request } from './arguments.js';
import { inFile, problemLines } from './diagnostics.js';
import { readSource, type Source } from './input.js';
import { checked, ExitStatus, UsageError } from './status.js';
import { standardError, standardOutput } from './terminal.js';

interface FileProblem extends Problem {
  file: string;
}

function problemsOf(engine: Engine, source: Source, request: Request): FileProblem[] {
  const { problems } = checked(() => engine.check(source.text, request.options));
  return problems.map((problem) => ({
    file: source.name ?? '',
    ...problem,
    ...inFile(source, problem),
  }));
}

/** A pipe gets one line for each, which an editor can read. */
function print(source: Source, problems: FileProblem[]): void {
  const { paint, isTerminal } = standardOutput;
  const linesOf = (problem: FileProblem) => problemLines(source, problem, paint);
  standardOutput.lines(
    problems.flatMap((each) => linesOf(each).slice(0, isTerminal ? undefined : 1)),
  );
}

/** Gives the exit status. A file that cannot be read does not keep the others from their check. */
export async function checkFiles(engine: Engine, request: Request): Promise<number> {
  const found: FileProblem[][] = [];
  const unread: { file: string; message: string }[] = [];
  for (const file of request.files ?? [undefined]) {
    try {
      const source = await readSource(engine, { ...request, operand: file });
      const problems = problemsOf(engine, source, request);
      found.push(problems);
      if (!request.json) print(source, problems);
    } catch (error) {
      if (!(error instanceof UsageError) || file === undefined) throw error;
      standardError.tell(error.message);
      unread.push({ file, message: error.message });
    }
  }

  const problems = found.flat();
  const ok = unread.length === 0 && problems.every(({ severity }) => severity === 'info');
  if (request.json) standardOutput.json({ ok, problems, unread });
  if (unread.length > 0) return ExitStatus.wrongUse;
  return ok ? ExitStatus.ok : ExitStatus.rexxError;
}
