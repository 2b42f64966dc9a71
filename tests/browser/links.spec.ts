import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { encodeLink } from '../../wasm/src/link.js';
import { editor, enterSource, expectAccessible, expectResult, linkTo } from './support/page';
import { expectAddress, openShare } from './support/share';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
const zLink = (source) => `#v=1&z=${deflateRawSync(source).toString('base64url')}`;

const LONG = Array.from({ length: 80 }, (_, line) => `a${line} = ${line ** 3} / 7`).join('\n');

test('the frozen links open, one after another in the same tab', async ({ page }) => {
  for (const { link, means, result } of fixture('links-v1.json').links) {
    await page.goto(`./${link}`);
    await expectResult(page, result);
    await expectAddress(page, { source: means.source, settings: means.settings });
  }
});

test('Share copies a link that restores it all, whatever is saved', async ({ page, browser }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const settings = { codePage: 'ascii', dialect: 'ansi', digits: 4, fuzz: 1, form: 'engineering' };
  const source = "(12345 + 1) * 1000 * 1\n'last'";
  await page.goto(`./${await encodeLink({ source, settings })}`);
  await expectResult(page, 'last');
  await editor(page).press('ControlOrMeta+Home');
  await expectResult(page, '12.35E+6');
  await page.getByRole('button', { name: 'Previous step' }).click();
  await expectAddress(page, { source, settings, clause: 0, step: 2 });

  await expect(await openShare(page)).toContainText('Copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);
  await expectAccessible(page);

  const reader = await browser.newPage();
  await reader.addInitScript((saved) => {
    Object.assign(localStorage, saved);
  }, fixture('storage-v1.json').storage);
  await reader.goto(link);
  await expectResult(reader, '12.35E+6');
  await expect(reader.getByText('2 of 3').first()).toBeVisible();
  await reader.goto(new URL(linkTo("1/3 ('a' < 'A')"), link).href);
  await expectResult(reader, '0.333333333 1');
  await reader.close();
});

test('any Unicode goes through the address bar, readable and compressed', async ({ page }) => {
  const comment = '/* ¬ 漢字 😀 עברית e\u0301 %41 &src=2 # + <b> */';
  for (const [value, source] of [`${comment} 0`, `${comment}\n${LONG}\n1`].entries()) {
    await page.goto(linkTo('2'));
    await enterSource(page, source);
    await expectAddress(page, { source });
    const reader = await page.context().newPage();
    await reader.goto(page.url());
    await expectResult(reader, String(value));
    const link = await (await openShare(reader))
      .getByRole('textbox', { name: 'Link' })
      .inputValue();
    await expect(page).toHaveURL(link);
    await reader.close();
  }
});

test('a bad link says what is wrong, and shows nothing in its place', async ({ page }) => {
  const whole = await encodeLink({ source: '1000 + 2345' });
  for (const [link, words] of [
    [(await encodeLink({ source: LONG })).slice(0, -40), 'is truncated'],
    [zLink(LONG).slice(0, -40), 'is truncated'],
    ['#v=1&z=____', 'is damaged'],
    [whole.replace('2345', '2346'), 'is damaged'],
    [zLink(Buffer.alloc(20_000_000)), 'too large'],
    ['#v=2&src=1', 'newer version'],
    ['#v=1&view=nowhere', 'no view named "nowhere"'],
    ['#v=1&src=1&cp=klingon', /bad setting.*klingon/],
    ['#v=1&src=1&digits=3&fuzz=3', /bad setting.*fuzz/i],
    [whole.slice(0, -2), 'is truncated'],
  ]) {
    await page.goto(`./${link}`);
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(page.getByTestId('result')).toHaveCount(0);
    expect(new URL(page.url()).hash).toBe(link);
  }
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Open the source as it arrived' }).click();
  await expectResult(page, '1023');
});

test('a link that asks for what is not there opens, and says so', async ({ page }) => {
  await page.goto(linkTo('1+2', { clause: 4, step: 9, digts: 20 }));
  await expectResult(page, '3');
  await expect(page.getByRole('alert')).toContainText(/"digts".*clause 4.*step 9/);
});

test('when the clipboard is denied, the link is selected for copying', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  });
  await page.goto(linkTo('1+2'));
  await expect(await openShare(page)).toContainText('would not copy the link');
  await expect(page.getByRole('textbox', { name: 'Link' })).toBeFocused();
  await expect(page).toHaveURL(await page.evaluate(() => String(getSelection())));
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused();
});

test('a text that no link can hold is refused by name, and survives a reload', async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    const settings = { codePage: 'ascii', dialect: 'ibm', digits: 9, fuzz: 0, form: 'scientific' };
    const draft = { v: 1, source: '7 /* \ud83d */', settings, savedAt: 1 };
    localStorage.setItem('rexxlens.draft.half', JSON.stringify(draft));
  });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('lone surrogate U+D83D');
  await page.reload();
  await expect(editor(page)).toContainText('7 /*');
  await expect(await openShare(page)).toContainText('no link can hold');
});
