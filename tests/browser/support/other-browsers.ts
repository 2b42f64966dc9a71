/**
 * The system's Firefox and WebKit behind one small interface. Playwright drives only its own builds
 * of them, which it would have to download.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findProgram } from '../chromium';

export interface Browser {
  goto(url: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Selects all in the focused field, and types over it key by key. */
  typeOver(text: string): Promise<unknown>;
  evaluate(script: (argument) => unknown, argument?: unknown): Promise<unknown>;
  close(): Promise<unknown>;
}

const WINDOW = { width: 1366, height: 768 };
const FIREFOX = findProgram('firefox-esr', 'firefox');

async function launchFirefox(): Promise<Browser> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    defaultViewport: WINDOW,
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    click: (xpath) => page.locator(`xpath/${xpath}`).click(),
    async typeOver(text) {
      const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
      await page.keyboard.down(modifier);
      await page.keyboard.press('a');
      await page.keyboard.up(modifier);
      await page.keyboard.type(text);
    },
    evaluate: (script, argument) => page.evaluate(script, argument),
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK has no headless mode, so its driver gets a virtual display. */
async function startWebKitDriver() {
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1000x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: 'x11' };
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });

  async function send(method: string, path: string, body?: object) {
    const url = `http://127.0.0.1:${port}/${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }
  function stop() {
    driver.kill();
    display.kill();
  }
  return { send, stop };
}

function keyActions(text: string) {
  const [control, enter] = ['\ue009', '\ue007'];
  const press = (value: string) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  const [hold, release] = press(control);
  return [hold, ...press('a'), release, ...[...text.replaceAll('\n', enter)].flatMap(press)];
}

async function launchWebKit(): Promise<Browser> {
  const { send, stop } = await startWebKitDriver();
  let session: string;
  const post = (path: string, body = {}) => send('POST', `session/${session}/${path}`, body);
  try {
    await expect(() => send('GET', 'status')).toPass({ timeout: 60_000 });
    const alwaysMatch = { timeouts: { implicit: 30_000 } };
    session = (await send('POST', 'session', { capabilities: { alwaysMatch } })).sessionId;
  } catch (error) {
    stop();
    throw error;
  }
  return {
    goto: (url) => post('url', { url }),
    async click(xpath) {
      const [id] = Object.values(await post('element', { using: 'xpath', value: xpath }));
      await post(`element/${id}/click`);
    },
    typeOver: (text) =>
      post('actions', { actions: [{ type: 'key', id: 'keyboard', actions: keyActions(text) }] }),
    evaluate: (script, argument) =>
      post('execute/sync', { script: `return (${script})(arguments[0])`, args: [argument] }),
    close: () => send('DELETE', `session/${session}`).finally(stop),
  };
}

export const OTHER_BROWSERS = [
  { name: 'Firefox', isInstalled: Boolean(FIREFOX), launch: launchFirefox },
  {
    name: 'WebKit',
    isInstalled: Boolean(findProgram('WebKitWebDriver') && findProgram('Xvfb')),
    launch: launchWebKit,
  },
];
