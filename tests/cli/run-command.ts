import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const COMMAND = join(ROOT, 'dist/lib/cli/main.js');

export function rexxlens(words, input = '') {
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(COMMAND, words, options);
  return { status, stdout, stderr };
}

/** What a terminal receives, from both streams. Emscripten needs Python, so it is there. */
export function onTerminal(words, env = {}) {
  const relay = 'import pty, sys; pty.spawn(sys.argv[1:])';
  const { stdout } = spawnSync('python3', ['-c', relay, COMMAND, ...words], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, TERM: 'xterm-256color', ...env },
  });
  return stdout.replaceAll('\r\n', '\n');
}

/** Runs `serve` on a free port for as long as `use` takes. */
export async function whileServing(command, use) {
  const child = spawn(command, ['serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await once(child.stdout, 'data');
    await use(/http:\S+/.exec(line)[0]);
  } finally {
    child.kill();
  }
}

/** It is removed after the file's tests. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rexxlens-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives a function that writes a temporary file and gives its path. */
export function fileWriter() {
  const folder = temporaryFolder();
  return (name, contents) => {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
}
