import { expect, test } from '@playwright/test';
import {
  editor,
  enterSource,
  expectAccessible,
  expectNoSidewaysScroll,
  expectResult,
  linkTo,
} from './support/page';
import { button, open, paste } from './support/playground';
import { LONG_CONDITION } from './support/samples';

const RETRY = "if rc = 4 | rc = 8 & mode = 'test' then say 'retry'";
const part = (page, text: string) => page.getByTestId('reading-part').filter({ hasText: text });

for (const [layout, before] of Object.entries({ stacked: '', 'side by side': '\n\n\n' })) {
  test(`a long condition's result, reading and working are in view together, ${layout}`, async ({
    page,
  }) => {
    await open(page, before + LONG_CONDITION);
    await expect(page.getByTestId('because')).toHaveText('0, because days > 34 is 0.');
    for (const shown of [
      page.getByTestId('result'),
      part(page, 'days'),
      page.getByTestId('working'),
    ]) {
      await expect(shown).toBeInViewport({ ratio: 1 });
    }
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
    await expectAccessible(page);
  });
}

test('the reading gives each part its value, marks what decided, folds and steps', async ({
  page,
}) => {
  await open(page, LONG_CONDITION);
  await expect(page.getByTestId('reading-part')).toHaveCount(12);
  await expect(part(page, 'decides').last()).toHaveText(/days > 34.*0$/);
  await expect(part(page, 'balance')).toHaveText('&(((balance - limit) * 100) / limit) >= 101');

  await part(page, 'Or').first().click();
  await expect(part(page, 'status')).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.locator('.step.is-open u')).toHaveText("'OPEN' = 'OPEN'");
  await expect(page.locator('.cm-pointed')).toHaveText("status = 'OPEN'");
  await expect(page.locator('.reading-value')).toHaveText(['1']);
});

test('tokens fold to one row, subtrees to their value, and a panel is enlarged', async ({
  page,
}) => {
  await open(page, LONG_CONDITION);
  const last = page.getByTestId('token').last();
  await expect(last).not.toBeInViewport();
  await button(page, 'All 60').click();
  await expect(last).toBeInViewport();

  const nodes = page.getByTestId('tree-node');
  const folded = page.locator('.node.is-folded');
  const before = await nodes.count();
  expect((await nodes.last().boundingBox()).height).toBeGreaterThan(20);
  await expect(folded.first().locator('.node-value')).toHaveText(/^[01]$/);
  await folded.first().locator('.node-knob').click();
  await expect.poll(() => nodes.count()).toBeGreaterThan(before);
  await button(page, 'Unfold all').click();
  await expect(folded).toHaveCount(0);
  await nodes.last().press('f');
  await expect(nodes).toHaveCount(1);

  await button(page, 'Enlarge the parse tree').click();
  const dialog = page.getByRole('dialog', { name: 'Parse tree' });
  expect((await dialog.locator('.tree').boundingBox()).width).toBeGreaterThan(1200);
  await dialog.getByRole('button', { name: 'Next step' }).click();
  await expect(dialog.locator('.node.is-current')).toContainText('status');
  await expectAccessible(page, 'dialog');
});

test('an OR is followed by an arrow, and never by a bar', async ({ page }) => {
  await open(page, '1 | 0');
  const box = await page.locator('.node-binary > path').first().boundingBox();
  expect(box.width).toBeGreaterThan(box.height);
});

test('notes of one kind merge', async ({ page }) => {
  await open(page, '(-2 ** 2) (-3 ** 2) (-4 ** 2)');
  await expect(page.getByTestId('note')).toHaveCount(1);
  await button(page, '2 more like this').click();
  await expect(page.getByTestId('note')).toHaveCount(3);
});

test('the condition is explained, unless the reader points at the other clause', async ({
  page,
}) => {
  const reading = page.getByTestId('grouped');
  const warning = page.getByTestId('note').filter({ hasText: 'binds tighter' });
  await open(page, '1');
  await paste(page, RETRY);
  await expect(reading).toContainText('(rc = 4) |');
  await enterSource(page, 'rc = 4\n');
  await page.keyboard.type(RETRY);
  await expectResult(page, '1');
  await expect(warning).toBeVisible();

  await editor(page).press('ArrowLeft');
  await expectResult(page, 'retry');
  await expect(warning).toBeVisible();
  await page.keyboard.type(' now');
  await expectResult(page, 'retry now');

  await open(page, `rc = 4\n${RETRY}`);
  await expectResult(page, 'retry');
});

test('an embed of the usual size shows what its panels hold', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 560 });
  await page.goto(linkTo(LONG_CONDITION, { embed: 1 }));
  await expect(part(page, 'days')).toBeInViewport();
  await expect(page.locator('.truth-table')).toBeInViewport();
  await page.goto(linkTo("price = 12.50\n'Total:' price * 2 + -3 ** 2", { embed: 1 }));
  await expectResult(page, 'Total: 34.00');
  for (const node of await page.getByTestId('tree-node').all()) await expect(node).toBeInViewport();
  await expect(page.getByTestId('working')).toBeInViewport();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test('the step controls stay in reach', async ({ page }) => {
    await open(page, LONG_CONDITION);
    for (const place of ['.cm-content', '.pane-reading', '.pane-tree', '.step.is-open']) {
      await page.locator(place).scrollIntoViewIfNeeded();
      await expect(button(page, 'Next step')).toBeInViewport({ ratio: 1 });
    }
    await button(page, 'Next step').tap();
    await expect(page.locator('.step-dock')).toContainText("'OPEN'");
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
});
