import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../cli/serve.js';
import { launchOptions } from '../browser/chromium.js';
import { ROOT, temporaryFolder, whileServing } from '../cli/run-command.js';

const BUILD_TIMEOUT = 900_000;
const folder = temporaryFolder();
const browser = await chromium.launch(launchOptions);
afterAll(() => browser.close());

// As in a user's shell, but with this checkout's cache, so that the clone compiles nothing twice.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$|VITEST|GIT_)/.test(name)),
  ),
  REXXLENS_CACHE: process.env.REXXLENS_CACHE ?? join(ROOT, '.cache'),
};

async function run(cwd, command, ...words) {
  return (await promisify(execFile)(command, words, { cwd, env })).stdout;
}

async function install(project, ...words) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', ...words);
}

async function installTarball(project) {
  await run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  // Without scripts, no compiler can take part.
  await install(project, '--ignore-scripts', join(folder, tarball));
}

/** From a repository of the working tree, so that changes are tested before they are committed. */
async function installFromGit(project) {
  const repository = join(folder, 'rexxlens.git');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
  const git = (...words) => run(ROOT, 'git', `--git-dir=${repository}`, '--work-tree=.', ...words);
  await run(folder, 'git', 'init', '--bare', repository);
  await git('add', '--all');
  await git(...identity, 'commit', '--no-gpg-sign', '--message=Test');
  // From version 12, npm installs from git only when it is asked to.
  await install(project, '--allow-git=root', `git+file://${repository}`);
}

async function textAt(address, selector) {
  const page = await browser.newPage();
  await page.goto(address);
  const text = await page.locator(`${selector}:not(:empty)`).textContent({ timeout: 90_000 });
  await page.close();
  return text;
}

describe.each([
  ['tarball', installTarball],
  ['git', installFromGit],
])('installed from a %s address', (name, installInto) => {
  const project = join(folder, name);
  const command = join(project, 'node_modules/.bin/rexxlens');
  beforeAll(() => installInto(project), BUILD_TIMEOUT);

  test('the command and the API evaluate', async () => {
    const script = `
      const { createEngine } = await import('rexxlens');
      console.log((await createEngine()).evaluate('2 ** 10').value);`;
    expect(await run(project, 'node', '--input-type=module', '-e', script)).toBe('1024\n');
    expect(await run(project, command, 'eval', '-3**2')).toBe('9\n');
  });

  test('the command and the API run a program', async () => {
    const program = `parse arg count word
      do i = 1 to count; say twice(i) word; end
      exit
      twice: return arg(1) * 2`;
    writeFileSync(join(project, 'twice.rexx'), program);
    expect(await run(project, command, 'run', 'twice.rexx', '2', 'cats')).toBe('2 cats\n4 cats\n');
    const script = `
      const { createEngine } = await import('rexxlens');
      console.log((await createEngine()).run(process.argv[1], { args: ['1 dog'] }).output[0]);`;
    expect(await run(project, 'node', '--input-type=module', '-e', script, program)).toBe(
      '2 dog\n',
    );
  });

  test('it serves a page that opens its links', () =>
    whileServing(command, async (address) => {
      const link = await run(project, command, 'link', 'a * 7', '--var=a=6', '--base', address);
      expect(await textAt(link.trim(), '[data-testid=result]')).toBe('42');
    }));

  test("it brings no other package, and carries ICU's notice", () => {
    const packages = join(project, 'node_modules');
    expect(readdirSync(packages).filter((entry) => !entry.startsWith('.'))).toEqual(['rexxlens']);
    for (const part of ['lib', 'site']) {
      const notices = join(packages, 'rexxlens/dist', part, 'THIRD-PARTY-NOTICES.txt');
      expect(readFileSync(notices, 'utf8')).toMatch(/Copyright © .* Unicode, Inc/);
    }
  });
});

describe('a Vite app that imports the package', () => {
  const app = join(folder, 'app');
  const tool = (name, ...words) => run(app, join(ROOT, 'node_modules/.bin', name), ...words);

  beforeAll(async () => {
    await installTarball(app);
    cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
  }, BUILD_TIMEOUT);

  test('has types', async () => {
    expect(await tool('tsc', '--noEmit', '--strict', '--module', 'nodenext', 'main.ts')).toBe('');
  });

  test('works under the development server', async () => {
    const options = { host: '127.0.0.1', port: 0 };
    const server = await createServer({ root: app, server: options, logLevel: 'error' });
    try {
      await server.listen();
      expect(await textAt(server.resolvedUrls.local[0], 'output')).toBe('AB1024');
    } finally {
      await server.close();
    }
  });

  test('works when built, and says so when the module is missing', async () => {
    await tool('vite', 'build');
    const { server, address } = await serve(join(app, 'dist'), 0);
    try {
      expect(await textAt(address, 'output')).toBe('AB1024');
      const assets = join(app, 'dist/assets');
      const module = readdirSync(assets).find((name) => name.endsWith('.wasm'));
      rmSync(join(assets, module));
      expect(await textAt(address, 'output')).toMatch(/could not load its engine .* 404/);
    } finally {
      server.close();
    }
  });
});
