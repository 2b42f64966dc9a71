import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { build } from 'vite';
import { wholeBrowser } from './chromium';
import {
  enterSource,
  expectNoSidewaysScroll,
  expectResult,
  linkTo,
  watchErrors,
} from './support/page';
import { SITE, test } from './support/server';
import { openShare } from './support/share';

// Only the whole browser can say whether a page is installable.
test.use({ serviceWorkers: 'allow', launchOptions: wholeBrowser });

const pageIn = (folder) => readFileSync(join(folder, 'index.html'), 'utf8');
const versionIn = (folder) => /name="deployment" content="(\w+)"/.exec(pageIn(folder))[1];

async function expectKept(page, folders) {
  const kept = () =>
    page.evaluate(async () => {
      const { active, installing, waiting } = await navigator.serviceWorker.ready;
      const isSettled = active.state === 'activated' && !installing && !waiting;
      return isSettled && (await caches.keys()).map((name) => name.split(' ').at(-1));
    });
  await expect.poll(kept).toEqual(folders.map(versionIn));
}

/** Gives the state in which the newly offered service worker ends up. */
function lookForUpdate(page) {
  return page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (!['activated', 'redundant'].includes(installing.state)) {
      await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    }
    return installing.state;
  });
}

/** The same site, but for one word in the page and one in a part that loads on demand. */
async function buildNextDeployment(outDir) {
  const reword = (code, id) =>
    /Header|DraftsDialog/.test(id) ? code.replace(/(\n +|title=")Drafts/, '$1Drafts II') : null;
  await build({
    configFile: join(SITE, '../../web/vite.config.ts'),
    logLevel: 'error',
    build: { outDir },
    plugins: [{ name: 'reword', enforce: 'pre', transform: reword }],
  });
  return outDir;
}

test('it runs under a sub-path and a strict policy, and asks nobody else', async ({
  page,
  host,
}) => {
  const meta = /Content-Security-Policy" content="([^"]+)"/.exec(pageIn(SITE));
  const policy = meta[1].replaceAll('&#39;', "'");
  expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval';");
  host.path = '/course/rexx%20tools/';
  host.headers = { 'Content-Security-Policy': policy };
  const errors = watchErrors(page);
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));

  await page.goto(host.url);
  await expectResult(page, 'Total: 34.00');
  const dialog = await openShare(page);
  await expect(dialog.getByRole('textbox', { name: 'Link' })).toHaveValue(/\/rexx%20tools\/#v=1&/);
  await Promise.all([page.waitForEvent('download'), dialog.getByText('Tree as PNG').click()]);
  await page.keyboard.press('Escape');
  await page.setViewportSize({ width: 360, height: 740 });
  for (const link of await page
    .getByRole('navigation', { name: 'Views' })
    .getByRole('link')
    .all()) {
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
    await expectNoSidewaysScroll(page);
  }
  await expectKept(page, [SITE]);
  expect(requests.filter((url) => !url.startsWith(host.url) && !url.startsWith('blob:'))).toEqual(
    [],
  );
  expect(errors).toEqual([]);
});

test('after one visit it is installable, and all of it works offline', async ({ page, host }) => {
  host.path = '/lens/';
  await page.goto(host.url);
  await expectKept(page, [SITE]);
  const devtools = await page.context().newCDPSession(page);
  const { errors, manifest } = await devtools.send('Page.getAppManifest');
  expect([errors, manifest.startUrl, manifest.display]).toEqual([[], host.url, 'kStandalone']);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  const embedUrl = host.url + linkTo('6 * 7', { embed: 1 });
  host.stop();
  await page.reload();
  await enterSource(page, "c2x('a')");
  await expectResult(page, '81');
  await openShare(page);
  await page.keyboard.press('Escape');
  await page.getByRole('navigation').getByRole('link', { name: 'Lessons' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Lessons');

  const embed = await page.context().newPage();
  await embed.goto(embedUrl);
  await expectResult(embed, '42');
});

test('a new deployment replaces the old, whole or not at all', async ({ page, host, context }) => {
  const next = await buildNextDeployment(test.info().outputPath('next'));
  const { url } = host;
  const drafts = (tab, name) => tab.getByRole('button', { name, exact: true });
  await page.goto(url);
  await expectKept(page, [SITE]);

  host.folder = next;
  host.missing = /DraftsDialog/;
  expect(await lookForUpdate(page)).toBe('redundant');
  await expectKept(page, [SITE]);

  host.missing = undefined;
  const later = await context.newPage();
  await later.goto(url);
  await expect(drafts(later, 'Drafts II')).toBeVisible();
  await expectKept(later, [SITE, next]);

  host.stop();
  await later.reload();
  await expectResult(later, 'Total: 34.00');
  for (const [tab, name] of [
    [page, 'Drafts'],
    [later, 'Drafts II'],
  ]) {
    await drafts(tab, name).click();
    await expect(tab.getByRole('dialog', { name, exact: true })).toBeVisible();
  }
});

test.describe('with a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true, serviceWorkers: 'block' });

  test('the actions stay on the first row of the header at any width', async ({ page }) => {
    await page.goto('./');
    await enterSource(page, "'mine'");
    await page.goto(linkTo("'theirs'"));
    await expect(page.getByRole('button', { name: 'Return to it' })).toBeVisible();
    for (const width of [360, 481, 850, 929, 1201]) {
      await page.setViewportSize({ width, height: 740 });
      const { y } = await page.getByRole('button', { name: 'Share' }).boundingBox();
      expect(y, `at ${width} px`).toBeLessThan(10);
    }
  });
});
