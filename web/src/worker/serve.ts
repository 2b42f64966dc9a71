import type { EmbedEngine } from 'rexxlens/embed';
import type { FromWorker, Method, ToWorker } from './messages';
import { Runner } from './runner';

type CreateEngine = (module: WebAssembly.Module) => Promise<EmbedEngine>;

let engine: EmbedEngine;
let runner: Runner;

function call(method: Method, args: unknown[]): FromWorker {
  self.postMessage({ type: 'heard' } satisfies FromWorker);
  try {
    const owner = method in runner ? runner : engine;
    return { type: 'result', value: Reflect.apply(Reflect.get(owner, method), owner, args) };
  } catch (error) {
    // After a trap the module's memory cannot be trusted.
    if (error instanceof WebAssembly.RuntimeError || !(error instanceof Error)) throw error;
    return { type: 'refused', message: error.message };
  }
}

async function answer(message: ToWorker, createEngine: CreateEngine): Promise<FromWorker> {
  if (message.type === 'call') return call(message.method, message.args);
  engine = await createEngine(message.module);
  runner = new Runner(engine);
  return { type: 'ready' };
}

/** Makes this worker answer the supervisor. */
export function serve(createEngine: CreateEngine): void {
  self.onmessage = async ({ data }: MessageEvent<ToWorker>) => {
    try {
      self.postMessage(await answer(data, createEngine));
    } catch (error) {
      self.postMessage({ type: 'dead', message: String(error) } satisfies FromWorker);
    }
  };
}
