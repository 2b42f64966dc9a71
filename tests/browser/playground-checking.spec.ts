import { expect, test } from '@playwright/test';
import { expectAccessible, expectResult } from './support/page';
import { button, expectSource, open, paste } from './support/playground';

const NUMBERED = '000100 wide = 6\n000200 high = 7\n000300 say wide * high';

test('problems anywhere in a file are listed, marked, and fixed', async ({ page }) => {
  await open(page, "say 'start'\nexit\nif a = 1 AND b = 2 then nop\nsay (1 + 2");
  await page.getByRole('tab', { name: 'Problems 2' }).click();
  const problems = page.getByTestId('problem');
  await expect(problems).toHaveText([/Line 3.*AND/, /Line 4.*Error 36/]);
  await expect(page.locator('.cm-flag-warning')).toHaveText('3');
  await expect(page.locator('.cm-flag-error')).toHaveText('4');
  await expect(page.locator('.cm-problem-warning').first()).toContainText('AND');
  await expectAccessible(page);

  await problems.first().getByText('Line 3').click();
  await expect(page.locator('.cm-explained')).toContainText('if a = 1');
  await problems.first().getByRole('button').last().click();
  await expect(problems).toHaveCount(1);
  await expect(page.locator('.cm-line').nth(2)).toHaveText('if a = 1 & b = 2 then nop');
});

test('a pasted listing gives up its code, and one step brings it back', async ({ page }) => {
  await open(page, '1');
  await paste(page, NUMBERED);
  await expectResult(page, '42');
  await expect(page.getByTestId('listing')).toContainText(/Removed .*line numbers/);
  await expectAccessible(page, '.file-bar');
  await button(page, 'Undo').click();
  await expectSource(page, NUMBERED);
  await expect(page.getByTestId('listing')).toHaveCount(0);
});

test('what could be plain REXX is left, with an offer', async ({ page }) => {
  await open(page, '1');
  await paste(page, '10 a = 2\n20 say a + 3');
  await expect(page.getByTestId('listing')).toContainText('?');
  await expectSource(page, '10 a = 2\n20 say a + 3');
  await button(page, 'Remove').click();
  await expectResult(page, '5');
});

test('the values in a pasted trace fill in its variables', async ({ page }) => {
  await open(page, '1');
  await paste(
    page,
    '     4 *-* say n * 2 + 1\n       >V>   "4"\n       >L>   "2"\n       >O>   "8"',
  );
  await expectResult(page, '9');
  await expect(page.getByTestId('listing')).toContainText('recorded for N');
});

test('an opened listing says what was removed, and can be read as it is', async ({ page }) => {
  await open(page, '1');
  const file = { name: 'screen.txt', mimeType: 'text/plain', buffer: Buffer.from(NUMBERED) };
  await page.locator('input[type=file]').setInputFiles(file);
  await expectResult(page, '42');
  await expect(page.getByTestId('file')).toContainText('line numbers');
  await button(page, 'Undo').click();
  await expectSource(page, NUMBERED);
});

test('in UTF-8 a value’s bytes are named rightly, here and in the code-page view', async ({
  page,
}) => {
  await open(page, "'é' || 'FF00'x", { cp: 'utf-8' });
  const drawn = page.getByTestId('result').getByRole('img');
  await expect(drawn.first()).toHaveAccessibleName('byte FF');
  await expect(drawn.last()).toHaveAccessibleName('byte 00');
  await page.getByTestId('bytes').click();
  await expect(page.locator('.byte-table tr').nth(1).locator('td')).toHaveText([
    'C3 A9',
    'FF',
    '00',
  ]);
});
