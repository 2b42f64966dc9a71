import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { editor, enterSource, expectAccessible, expectResult, linkTo } from './support/page';
import { button, expectLineLabels, open, paste } from './support/playground';
import { SQUARES } from './support/samples';
import { SITE } from './support/server';
import { expectAddress, openShare, storedDrafts } from './support/share';

const SUM = 'a = 700\nb = a + -3 ** 2\nb * 2';
/** All that the page holds, hidden or spoken too. */
const markup = (page) => page.locator('main').innerHTML();

test('predict mode hides what has not been stepped to, and travels in links', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, SUM, { clause: 2 });
  await button(page, 'Predict').click();
  await expectLineLabels(page, ['700', null, null]);
  await expect(page.getByTestId('what-next')).toContainText('a + -3 ** 2');
  for (const id of ['result', 'grouped', 'note', 'step', 'tree-node']) {
    await expect(page.getByTestId(id)).toHaveCount(0);
  }
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expect(page.getByTestId('step')).toHaveCount(2);
  await expectAddress(page, { predict: true, step: 2 });

  await page.reload();
  await expect(page.getByTestId('step')).toHaveCount(2);
  await expect(page.locator('.node-value')).toHaveText(['700', '-3']);
  await expectAccessible(page);
  expect(await markup(page)).not.toMatch(/[>" ](709|1418)[<" .]/);
  await button(page, 'Reveal').click();
  await expectResult(page, '709');
  expect(await markup(page)).toMatch(/[>" ]709[<" .]/);
  await expect(page.getByTestId('note').first()).toBeVisible();
  await expectLineLabels(page, ['700', '709', null]);
});

test('predict mode hides an error, later output, and an embed’s answer', async ({ page }) => {
  await open(page, '1 / 0', { predict: 1 });
  await expect(page.getByTestId('error')).toHaveCount(0);
  await expect(page.locator('.cm-mistake')).toHaveCount(0);
  await button(page, 'Reveal').click();
  await expect(page.getByTestId('error')).toContainText('Error 42');

  await page.goto(linkTo(SQUARES, { predict: 1, clause: 5, pass: 2 }));
  await expect(page.getByTestId('output')).toHaveText('1 squared is 1');
  await button(page, 'Reveal').click();
  await expect(page.getByTestId('output')).toHaveText('1 squared is 1 2 squared is 4');

  await page.goto(linkTo(SUM, { predict: 1, embed: 1 }));
  await expect(page.getByTestId('what-next')).toContainText('b * 2');
  expect(await markup(page)).not.toContain('1418');
  await button(page, 'Next step').click();
  await button(page, 'Next step').click();
  await expectResult(page, '1418');
});

test('an embed can be made editable, and its edits are not saved', async ({ page }) => {
  await open(page, '6 * 7');
  const dialog = await openShare(page);
  await dialog.getByLabel('Readers can edit it').check();
  const snippet = dialog.getByRole('textbox', { name: 'Embed' });
  await expect(snippet).toHaveValue(/edit=1/);
  await page.goto(/src="([^"]+)"/.exec(await snippet.inputValue())[1]);

  await expect(button(page, 'Share')).toHaveCount(0);
  await expectResult(page, '42');
  await enterSource(page, '6 * 8');
  await expectResult(page, '48');
  await expectAddress(page, { source: '6 * 8', embed: true, edit: true });
  await expect(page.getByRole('link', { name: 'Open in RexxLens' })).toHaveAttribute('href', /8$/);
  expect(await storedDrafts(page)).toEqual([]);
  await expectAccessible(page);
});

test('skip links and shortcuts lead to the editor and the steps, and are listed', async ({
  page,
}) => {
  await open(page, '1 + 2 * 3');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the editor' })).toBeFocused();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Next step')).toBeFocused();
  await page.keyboard.press('F2');
  await expect(editor(page)).toBeFocused();
  await page.keyboard.press('Alt+ArrowDown');
  await expect(page.getByTestId('step-position')).toHaveText('1 of 2');
  await page.keyboard.press('Alt+ArrowUp');
  await expect(page.getByTestId('step-position')).toHaveText('0 of 2');

  await button(page, 'Shortcuts').click();
  await expect(page.getByRole('dialog')).toContainText(/Go to the editor\s*F2/);
  await expectAccessible(page, 'dialog');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Skip to the editor' }).press('Enter');
  await expect(editor(page)).toBeFocused();
});

test('a text too long for an address is kept, and no older link is left there', async ({
  page,
}) => {
  const noise = createHash('shake256', { outputLength: 765_000 })
    .digest('base64')
    .replace(/.{100}/g, '$&\n')
    .replaceAll('/', '¬');
  await open(page, '1');
  await paste(page, `/*\n${noise}\n*/ 6 * 7`);
  await expect(page.getByRole('alert')).toContainText('too long for a browser');
  await expect(page).toHaveURL(/view=playground$/);
  await page.reload();
  await expectResult(page, '42');
  await expect((await openShare(page)).getByRole('alert')).toContainText('Save it as a file');
});

test('a browser that refuses an address loses no text', async ({ page }) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (state, title, url) => {
      if (url.length > 80) throw new DOMException('Too long.', 'SecurityError');
      replace(state, title, url);
    };
  });
  const source = `6 * 7 /* ${'x'.repeat(80)} */`;
  await open(page, source);
  await expect(page.getByRole('alert')).toContainText('The browser refused the link');
  expect(await storedDrafts(page)).toEqual([source]);
});

test('fields for values are not corrected, and the styles suit every browser named', async ({
  page,
}) => {
  await open(page, 'a + 1');
  await expect(page.getByLabel('Value of A')).toHaveAttribute('autocorrect', 'off');
  const sheets = readdirSync(join(SITE, 'assets')).filter((name) => name.endsWith('.css'));
  const styles = sheets.map((name) => readFileSync(join(SITE, 'assets', name), 'utf8')).join();
  expect(styles).toContain('-webkit-text-size-adjust:100%');
  expect(styles).not.toContain(':has(');
});
