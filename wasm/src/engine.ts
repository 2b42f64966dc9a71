import { type Bindings, instantiate, unwrap } from './bindings.js';
import type { CheckEngine } from './check-types.js';
import { compileEngine } from './compile.js';
import { expressionApi } from './expression-api.js';
import { fileApi } from './file-api.js';
import type { FileEngine } from './file-types.js';
import glue from './generated/rexxlens.js';
import { Interpreters } from './interpreters.js';
import { practiceApi } from './practice-api.js';
import type { PracticeEngine } from './practice-types.js';
import { runApi } from './run-api.js';
import type { RunEngine } from './run-types.js';
import type { ExpressionEngine } from './types.js';

export type Engine = ExpressionEngine & RunEngine & CheckEngine & FileEngine & PracticeEngine;

export interface EngineOptions {
  /** What `compileEngine` gave. Default: the module is read or fetched, and compiled. */
  module?: WebAssembly.Module;
}

export function engineOver(bindings: Bindings): Engine {
  const interpreters = new Interpreters(bindings);
  return {
    ...expressionApi(bindings, interpreters),
    ...runApi(bindings, interpreters),
    check: (source, options = {}) =>
      unwrap(interpreters.for(options).check(interpreters.source(source))),
    ...fileApi(bindings),
    ...practiceApi(bindings, interpreters),
  };
}

/** Loads the engine. Its calls are synchronous. */
export async function createEngine({ module }: EngineOptions = {}): Promise<Engine> {
  return engineOver(await instantiate(module ?? (await compileEngine()), glue));
}
