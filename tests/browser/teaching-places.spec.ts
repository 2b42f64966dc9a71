import { expect, type Page, test } from '@playwright/test';
import { expectAccessible, expectResult, linkTo, watchErrors } from './support/page';

const SET = './#v=1&view=practice&set=1-4711&level=1&kind=';

function button(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true });
}

function scrollOf(page: Page) {
  return page.evaluate(() => Math.round(scrollY));
}

test('a set keeps its place and marks through Back, a reload and a closed tab', async ({
  page,
  context,
}) => {
  const errors = watchErrors(page);
  await page.goto(`${SET}value`);
  await page.getByLabel('Your answer').fill('143');
  await button(page, 'Check').click();
  await button(page, 'Next exercise').click();
  await button(page, 'Show the answer').click();
  await button(page, 'Open in playground').click();
  await expectResult(page, 'Line 32');

  await page.goBack();
  await expect(page.getByRole('heading', { name: 'Exercise 2 of 8' })).toBeVisible();
  await button(page, 'Next exercise').click();
  await page.getByLabel('Your answer').fill('no idea');
  await button(page, 'Check').click();
  await expect(page.getByTestId('feedback')).toContainText('Not so.');
  await page.reload();
  await expect(page.getByTestId('feedback')).toContainText('Not so.');
  await page.close();

  const later = await context.newPage();
  await later.goto('./#v=1&view=practice');
  await expectAccessible(later);
  await later.getByRole('link', { name: 'Predict the value · level 1, exercise 3' }).click();
  await expect(later.getByLabel('Your answer')).toHaveValue('no idea');
  await expect(later.locator('.tick')).toHaveText(['✓', '✕', '', '', '', '', '', '']);

  await button(later, 'Start again').click();
  await expect(later.getByRole('heading', { name: 'Exercise 1 of 8' })).toBeFocused();
  await later.reload();
  await expect(later.getByLabel('Your answer')).toHaveValue('');
  expect(errors).toEqual([]);
});

test('a reload does not wipe out a mistake', async ({ page }) => {
  await page.goto(`${SET}value`);
  await button(page, 'It is an error').click();
  await expect(page.getByTestId('feedback')).toBeVisible();
  await page.reload();
  await page.getByLabel('Your answer').fill('143');
  await button(page, 'Check').click();
  await button(page, 'Next exercise').click();
  await expect(page.locator('.tick').first()).toHaveText('✕');
});

test('a half-done exercise is as it was left', async ({ page }) => {
  await page.goto(linkTo('1 + 2 * 3 - 4', { view: 'practice', kind: 'order' }));
  await button(page, /^Multiply/).click();
  await expect(button(page, 'Add +, between 1 and 6')).toBeVisible();
  await page.goto(linkTo('1 + 2 * 3 - 4', { view: 'practice', kind: 'group' }));
  for (const name of ['2', '3']) await button(page, name).click();
  await page.reload();
  await expect(page.locator('.board-placed')).toHaveText(['(', ')']);
  await page.goBack();
  await expect(button(page, 'Add +, between 1 and 6')).toBeVisible();
});

test('a lesson keeps its answers, edits and scroll position', async ({ page, context }) => {
  const lesson = './#v=1&view=lessons&lesson=ladder';
  await page.goto(lesson);
  await page.getByTestId('example').first().getByRole('textbox').fill('6 * 7');
  await page.getByRole('radio', { name: '3', exact: true }).check();
  await button(page, 'Check').first().click();
  const onward = page.getByTestId('prediction').getByRole('button', { name: 'Open in playground' });
  await onward.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const scrolled = await scrollOf(page);
  expect(scrolled).toBeGreaterThan(500);

  async function expectAsLeft(tab: Page) {
    await expect(tab.getByTestId('feedback')).toContainText('Not so. REXX gives 12');
    await expect(tab.getByRole('radio', { name: '3', exact: true })).toBeChecked();
    await expect(tab.getByTestId('example-result').first()).toHaveText('42');
    await expect.poll(() => scrollOf(tab)).toBe(scrolled);
  }
  await onward.click();
  await expectResult(page, '12');
  await page.goBack();
  await expectAsLeft(page);
  await page.reload();
  await expectAsLeft(page);
  await page.close();
  const later = await context.newPage();
  await later.goto(lesson);
  await expectAsLeft(later);

  await later.getByRole('radio', { name: '312' }).check();
  await button(later, 'Check').click();
  await expect(later.getByTestId('lesson-status')).toContainText('1 of 2 predictions right');
  await later.getByRole('link', { name: /^Previous/ }).click();
  await later.getByRole('link', { name: /^Next/ }).click();
  await expect(later.getByTestId('feedback')).toHaveCount(2);
  expect(await scrollOf(later), 'a finished lesson is read from its top').toBe(0);
  await button(later, 'Start this lesson again').click();
  await expect(later.getByTestId('feedback')).toHaveCount(0);
  await expect(later.getByTestId('example-result').first()).toHaveText('14');
});

test('a lesson that changes height while it loads does not lose its place', async ({ page }) => {
  await page.addInitScript(() => {
    const entry = JSON.stringify({ v: 1, savedAt: 0, fields: { scroll: 600 } });
    localStorage.setItem('rexxlens.place.lesson/ladder', entry);
  });
  await page.goto('./#v=1&view=lessons&lesson=ladder');
  await expect(page.getByTestId('example-result').first()).toHaveText('14');
  await expect.poll(() => scrollOf(page)).toBe(600);

  // The browser scrolls by itself, to keep what is in view where it is.
  await page.getByRole('heading', { level: 1 }).evaluate(async (heading) => {
    heading.style.paddingTop = '200px';
    heading.getBoundingClientRect();
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  const stored = () => page.evaluate(() => localStorage.getItem('rexxlens.place.lesson/ladder'));
  expect(await stored()).toContain('"scroll":600');

  await page.evaluate(() => scrollTo(0, 300));
  await expect.poll(stored).toContain('"scroll":300');
});

test('a stored place that makes no sense is passed over', async ({ page }) => {
  const errors = watchErrors(page);
  await page.addInitScript(() => {
    const fields = { results: 7, '0/done': 99, '0/answer': { kind: 'order' }, '0/ending': 1 };
    const entry = JSON.stringify({ v: 1, savedAt: 0, fields });
    localStorage.setItem('rexxlens.place.set/1-4711/order/1', entry);
    localStorage.setItem('rexxlens.place.set/nonsense', entry);
  });
  await page.goto('./#v=1&view=practice');
  await page.getByRole('link', { name: /exercise 1/ }).click();
  await expect(page.locator('.board-button')).toHaveCount(2);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(errors).toEqual([]);
});
