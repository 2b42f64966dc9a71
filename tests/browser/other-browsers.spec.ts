import { expect, test } from '@playwright/test';
import { type Browser, OTHER_BROWSERS } from './support/other-browsers';

const SOURCE = 'price = 12.50\nprice * 2 + -3 ** 2';

const button = (name: string) => `//button[@aria-label="${name}" or normalize-space()="${name}"]`;

function textOf(browser: Browser, selector: string) {
  const read = (query) => document.querySelector(query)?.textContent ?? '';
  return expect.poll(() => browser.evaluate(read, selector), { message: selector });
}

/** Runs in the page. It keeps what would be saved, since WebDriver cannot reach a download. */
function keepDownloads() {
  const blobs = new Map();
  const createUrl = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    const url = createUrl(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = async function () {
    window.saved = [...new Uint8Array(await blobs.get(this.href).arrayBuffer())];
  };
}

async function exported(browser: Browser, label: string) {
  await browser.evaluate(() => delete window.saved);
  await browser.click(button(label));
  await expect.poll(() => browser.evaluate(() => 'saved' in window)).toBe(true);
  return Buffer.from(await browser.evaluate(() => window.saved));
}

async function sharedLink(browser: Browser) {
  const read = () => browser.evaluate(() => document.querySelector('dialog[open] input')?.value);
  await browser.click(button('Share'));
  await expect.poll(read).toMatch(/#v=1&/);
  return read();
}

async function followMainPath(browser: Browser, address: string) {
  await browser.goto(address);
  await textOf(browser, '[data-testid=result]').not.toBe('');

  await browser.click('//*[contains(@class, "cm-content")]');
  await browser.typeOver(SOURCE);
  await textOf(browser, '[data-testid=result]').toBe('34.00');

  await browser.click(button('Previous step'));
  await browser.click(button('Previous step'));
  await textOf(browser, 'main').toContain('3 of 5');
  await browser.click(button('Next step'));
  await textOf(browser, 'main').toContain('4 of 5');

  const link = await sharedLink(browser);
  await browser.evaluate(keepDownloads);
  expect(String(await exported(browser, 'Tree as SVG'))).toContain('>25.00</text>');
  expect(String(await exported(browser, 'Steps as Markdown'))).toContain('`12.50 * 2`');
  const png = await exported(browser, 'Tree as PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.length, 'a blank picture would be smaller').toBeGreaterThan(10_000);

  // With the draft gone, only the link can bring the worksheet back.
  await browser.goto(`${address}icon.svg`);
  await browser.evaluate(() => localStorage.clear());
  await browser.goto(link);
  await textOf(browser, '[data-testid=result]').toBe('34.00');
  await textOf(browser, 'main').toContain('4 of 5');
}

for (const { name, isInstalled, launch } of OTHER_BROWSERS) {
  test(`${name} loads, types, steps, shares and exports`, async ({ baseURL }) => {
    test.skip(!isInstalled && !process.env.CI, `${name} is not installed.`);
    const browser = await launch();
    try {
      await followMainPath(browser, baseURL);
    } finally {
      await browser.close();
    }
  });
}
