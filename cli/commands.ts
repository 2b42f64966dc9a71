import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { createEngine, type Engine, type RexxError, type RunResult } from 'rexxlens';
import type { Request } from './arguments.js';
import { errorLines } from './diagnostics.js';
import { explanationLines } from './explanation.js';
import { HELP } from './help.js';
import { type Source, sourceOf } from './input.js';
import { linkTo } from './link.js';
import { serve } from './serve.js';
import { checked, ExitStatus } from './status.js';
import { standardError, standardOutput } from './terminal.js';

/** This file runs from dist/lib/cli. */
const PACKAGE_ROOT = new URL('../../../', import.meta.url);

/** A command's result: as data for --json, and as text for a person. */
interface Answer {
  data: { ok: boolean; error?: RexxError };
  print(): void;
}

type SourceCommand = (engine: Engine, source: Source, request: Request) => Answer | Promise<Answer>;

/** A pasted head is no output, but whoever runs one wants to see its value. */
function printRun({ ok, output, clauses }: RunResult): void {
  standardOutput.values(output);
  const last = clauses.at(-1);
  if (ok && last?.kind === 'head' && last.value) {
    const cut = last.value.length > last.value.text.length ? '…' : '';
    standardError.tell(`The expression on line ${last.line} gives "${last.value.text}${cut}".`);
  }
}

const SOURCE_COMMANDS = {
  eval(engine, { text }, { options }) {
    const data = checked(() => engine.evaluate(text, options));
    return { data, print: () => standardOutput.values(data.ok ? [data.value] : []) };
  },
  explain(engine, source, { options }) {
    const data = checked(() => engine.explain(source.text, options));
    const print = () => standardOutput.lines(explanationLines(source, data, standardOutput.paint));
    return { data, print };
  },
  run(engine, { text }, { options }) {
    const data = checked(() => engine.run(text, options));
    return { data, print: () => printRun(data) };
  },
  async link(engine, { text }, { options, base }) {
    const data = { ok: true, link: await linkTo(engine, text, options, base) };
    return { data, print: () => standardOutput.values([data.link]) };
  },
} satisfies Record<string, SourceCommand>;

async function answer(command: SourceCommand, request: Request): Promise<number> {
  const engine = await createEngine();
  // Before waiting for any input.
  checked(() => engine.settings(request.options));
  const source = await sourceOf(engine, request);
  const { data, print } = await command(engine, source, request);
  if (request.json) {
    standardOutput.json(data);
  } else {
    print();
    if (data.error) standardError.lines(errorLines(source, data.error, standardError.paint));
  }
  return data.ok ? ExitStatus.ok : ExitStatus.rexxError;
}

/** Gives the exit status. */
export async function execute(request: Request): Promise<number> {
  switch (request.command) {
    case 'help':
      standardOutput.lines([HELP]);
      return ExitStatus.ok;
    case 'version': {
      const manifest = await readFile(new URL('package.json', PACKAGE_ROOT), 'utf8');
      standardOutput.values([JSON.parse(manifest).version]);
      return ExitStatus.ok;
    }
    case 'serve': {
      const site = fileURLToPath(new URL('dist/site', PACKAGE_ROOT));
      const { address } = await serve(site, request.port);
      standardOutput.lines([`RexxLens is at ${address} (Ctrl+C stops it)`]);
      return ExitStatus.ok;
    }
    default:
      return answer(SOURCE_COMMANDS[request.command], request);
  }
}
