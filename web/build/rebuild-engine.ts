import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Plugin } from 'vite';

/** Under the development server, runs `script` when a file in `folders` changes, then reloads. */
export function rebuildEngine(script: string, folders: string[]): Plugin {
  return {
    name: 'rebuild-engine',
    apply: 'serve',
    configureServer({ watcher, ws }) {
      let builds = Promise.resolve();
      let isQueued = false;

      async function build() {
        isQueued = false;
        const [status] = await once(spawn(script, { stdio: ['ignore', 2, 2] }), 'close');
        if (status === 0) {
          ws.send({ type: 'full-reload' });
        } else {
          const message = 'The engine did not compile. The terminal says why.';
          ws.send({ type: 'error', err: { message, stack: '' } });
        }
      }

      function queueBuild(file: string) {
        if (isQueued || !folders.some((folder) => file.startsWith(folder))) return;
        isQueued = true;
        builds = builds.then(build);
      }

      watcher.add(folders).on('change', queueBuild).on('unlink', queueBuild);
    },
  };
}
