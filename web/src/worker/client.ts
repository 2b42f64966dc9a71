import type { ReadonlySignal } from '@preact/signals';
import { compileEngine } from 'rexxlens';
import { compileEmbedEngine } from 'rexxlens/embed';
import { EMBED_METHODS, type Method, type Service } from './messages';
import { type EngineStatus, type Platform, Supervisor } from './supervisor';

export type AsyncEngine = {
  [Name in Method]: (...args: Parameters<Service[Name]>) => Promise<ReturnType<Service[Name]>>;
};

// The page compiles the module, so that a replacement worker starts without fetching it again.
const WHOLE: Platform = {
  compile: compileEngine,
  spawn: () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
};
const FOR_EMBED: Platform = {
  compile: compileEmbedEngine,
  spawn: () => new Worker(new URL('./embed.worker.ts', import.meta.url), { type: 'module' }),
};

// before-paint.ts has chosen the module, and has started to fetch it.
const supervisor = new Supervisor(
  document.documentElement.dataset.engine === 'embed' ? FOR_EMBED : WHOLE,
);

export function requireWholeEngine(): void {
  supervisor.moveTo(WHOLE);
}

/** The engine, with calls that reject and give up the worker once `abort` fires. */
export function abortableEngine(abort?: AbortSignal): AsyncEngine {
  return new Proxy({} as AsyncEngine, {
    get(_, method: Method | 'then') {
      if (method === 'then') return undefined;
      return (...args: unknown[]) => {
        if (!EMBED_METHODS.includes(method)) requireWholeEngine();
        return supervisor.call(method, args, abort);
      };
    },
  });
}

/** Every method of the engine, run in the worker. */
export const engine = abortableEngine();

export const engineStatus: ReadonlySignal<EngineStatus> = supervisor.status;

export function retryEngine(): void {
  supervisor.retry();
}
