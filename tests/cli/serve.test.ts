import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../../cli/serve.js';
import { temporaryFolder } from './run-command.js';

const folder = temporaryFolder();
const site = join(folder, 'site');
mkdirSync(join(site, 'assets'), { recursive: true });
writeFileSync(join(site, 'index.html'), 'the page');
writeFileSync(join(site, 'assets/a b.wasm'), 'the module');
writeFileSync(join(folder, 'site-notes.txt'), 'not in the site');
symlinkSync(join(folder, 'site-notes.txt'), join(site, 'link.txt'));

const { server, address } = await serve(site, 0);
afterAll(() => server.close());

/** Unlike fetch, this sends the path as it is written. */
async function ask(path, method = 'GET') {
  const [response] = await once(request(address, { path, method }).end(), 'response');
  const type = response.headers['content-type'];
  return { status: response.statusCode, type, body: await text(response) };
}

test('listens on loopback only', () => {
  expect(server.address().address).toBe('127.0.0.1');
});

test('serves the files with their types', async () => {
  const type = 'text/html; charset=utf-8';
  expect(await ask('/?a=b')).toEqual({ status: 200, type, body: 'the page' });
  expect(await ask('/', 'HEAD')).toEqual({ status: 200, type, body: '' });
  expect(await ask('/assets/a%20b.wasm')).toMatchObject({ type: 'application/wasm' });
});

test.each([
  '/../site-notes.txt',
  '/%2e%2e%2fsite-notes.txt',
  '/link.txt',
  '/assets',
  '/assets/',
  '/absent',
  '/%00',
  '/%zz',
])('has nothing at %s', async (path) => {
  expect((await ask(path)).status).toBe(404);
});

test('refuses other methods', async () => {
  expect((await ask('/', 'PUT')).status).toBe(405);
});

test('says that a port is in use, or that there is no site', async () => {
  await expect(serve(site, server.address().port)).rejects.toThrow('it is in use');
  await expect(serve(join(folder, 'absent'), 0)).rejects.toThrow('npm run build');
});
