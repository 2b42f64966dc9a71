/** The smaller engine that the site's embeds start with. It is no part of the package. */

import { instantiate } from './bindings.js';
import { compileFrom } from './compile.js';
import type { Engine } from './engine.js';
import { expressionApi } from './expression-api.js';
import glue from './generated/rexxlens-embed.js';
import { Interpreters } from './interpreters.js';
import { runApi } from './run-api.js';

/** Its runs have `advance`, `answer`, `console`, `inspect`, `seek` and `free`. */
export type EmbedEngine = Pick<Engine, 'evaluate' | 'inspect' | 'reference' | 'settings' | 'start'>;

export function compileEmbedEngine(): Promise<WebAssembly.Module> {
  return compileFrom(new URL('./generated/rexxlens-embed.wasm', import.meta.url));
}

export async function createEmbedEngine(module: WebAssembly.Module): Promise<EmbedEngine> {
  const bindings = await instantiate(module, glue);
  const interpreters = new Interpreters(bindings);
  const { evaluate, inspect, reference, settings } = expressionApi(bindings, interpreters);
  return { evaluate, inspect, reference, settings, ...runApi(bindings, interpreters) };
}
