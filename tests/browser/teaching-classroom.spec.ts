import { expect, test } from '@playwright/test';
import { encodeLink } from 'rexxlens';
import { expectResult, linkTo } from './support/page';

test('every kind of link opens with the end of a sentence left on it', async ({ page }) => {
  const exercise = `${await encodeLink({ source: 'say 6 * 7' })}`.replace(
    '&',
    '&view=practice&kind=value&',
  );
  for (const [link, text] of [
    [`${await encodeLink({ source: "'short'" })}).`, '^short$'],
    [`${await encodeLink({ source: `${'nop\n'.repeat(300)}'long'` })}>`, '^long$'],
    [`${exercise},`, '^6 \\* 7$'],
    ['#v=1&view=practice&set=1-4711&kind=order&level=3>', 'Exercise 1 of 8'],
    ['#v=1&view=lessons&lesson=powers.', 'This squares 8'],
    ['#v=1&view=reference&entry=error-41)', 'Open in playground'],
    ['#v=1&view=code-pages,', 'Collating order'],
  ]) {
    await page.goto(`./${link}`);
    await expect(page.getByText(new RegExp(text)).filter({ visible: true }).first()).toBeVisible();
    await expect(page.getByRole('alert').filter({ hasText: /\S/ })).toHaveCount(0);
  }
  await page.goto('./#v=1&src=(1%2B2)');
  await expectResult(page, '3');
});

test('a link that asks for more of a run than there is says so', async ({ page }) => {
  const program = 'do i = 1 to 3; say i * 2; end';
  for (const [place, notice] of [
    [{ clause: 2, pass: 4 }, 'asks for pass 4, but there are only 3'],
    [{ clause: 1, pass: 1, part: 9 }, 'asks for part 9'],
    [{ moment: 999 }, 'asks for moment 999'],
  ] as const) {
    await page.goto(linkTo(program, place));
    await expect(page.getByText(notice)).toBeVisible();
  }
  await page.goto(linkTo(program, { clause: 2, pass: 2 }));
  await expectResult(page, '4');
  await expect(page.getByText('The link asks for')).toHaveCount(0);
});

for (const [kind, answer] of [
  ['order', /^'C'abuttal4n\*16-2k-36abuttal5':'abuttal7n\+66/],
  ['group', /^\(rc = 0\) \| \(\(rc = 4\) & \(n > \(4 \+ 9\)\)\).*12 > 13/],
  ['value', /gives C15:13.*5 \* 5 →\s+gives 25/],
] as const) {
  test(`a set of kind ${kind} prints as one sheet, and its key as another`, async ({ page }) => {
    await page.goto(`./#v=1&view=practice&set=1-4711&kind=${kind}&level=3`);
    await expect(page.getByRole('button', { name: 'Print with answer key' })).toBeVisible();
    await expect(page.getByTestId('answer-key')).toHaveCount(0);
    for (const format of ['A4', 'Letter']) {
      const margin = { top: '15mm', right: '15mm', bottom: '15mm', left: '15mm' };
      const pdf = (await page.pdf({ format, margin })).toString('latin1');
      expect(pdf.match(/\/Type \/Page\b/g), format).toHaveLength(2);
    }

    await page.emulateMedia({ media: 'print' });
    await expect(page.getByTestId('exercise')).toBeHidden();
    await expect(page.getByTestId('sheet').locator('.sheet-exercise')).toHaveCount(8);
    await expect(page.getByTestId('sheet').locator('.value, .sheet-box:not(:empty)')).toHaveCount(
      0,
    );
    const solutions = page.getByTestId('answer-key').locator('.sheet-exercise');
    await expect(solutions).toHaveCount(8);
    await expect(solutions.nth(2)).toHaveText(answer);
  });
}

test('a set prints whole while a download is under way', async ({ page }) => {
  const held = new Promise((hold) => page.route(/print-.*\.css/, hold));
  await page.goto('./#v=1&view=practice&set=1-4711&kind=order&level=3');
  await expect(page.getByRole('button', { name: 'Print with answer key' })).toBeVisible();
  const stylesheet = await held;
  // Chromium goes back to the screen to wait for the download, and says so.
  await page.exposeFunction('release', () => stylesheet.continue());
  await page.evaluate(() =>
    matchMedia('print').addEventListener('change', () => window.release(), { once: true }),
  );
  const pdf = (await page.pdf()).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test('feedback points at the operator meant, and gives a rule that holds', async ({ page }) => {
  await page.goto(linkTo("n = 4; say 'C'n * 6':'n + 6", { view: 'practice', kind: 'order' }));
  const feedback = page.getByTestId('feedback');
  await page
    .getByRole('button', { name: /^Abuttal/ })
    .last()
    .click();
  await expect(feedback).toContainText('the 3rd abuttal can go, it needs the result of the 2nd');
  await page
    .getByRole('button', { name: /^Abuttal/ })
    .first()
    .click();
  await expect(feedback).toContainText('Arithmetic binds tighter than joining');
});

test('a wrong value is told why, and a line in another character set says so', async ({ page }) => {
  await page.goto(linkTo("'a' < 'A'", { view: 'practice', kind: 'value' }));
  for (const [typed, words] of [
    ['true', 'no words for true and false'],
    ['1.0', 'gives exactly 1 or 0'],
    ['0', '0 in ASCII'],
  ]) {
    await page.getByLabel('Your answer').fill(typed);
    await page.keyboard.press('Enter');
    await expect(page.getByTestId('feedback')).toContainText(words);
  }
});

test("a phone's keyboard leaves answers and examples alone", async ({ page }) => {
  await page.goto(linkTo('1 + 2', { view: 'practice', kind: 'value' }));
  await expect(page.getByLabel('Your answer')).toHaveAttribute('autocorrect', 'off');
  await page.goto('./#v=1&view=lessons&lesson=terms');
  await expect(page.getByLabel('Example, which')).toHaveAttribute('autocorrect', 'off');
});
