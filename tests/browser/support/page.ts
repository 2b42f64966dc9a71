import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

export const THEMES = ['light', 'dark'] as const;

/** A link as a person might write it, such as `./#v=1&src=1%2B2&digits=20`. */
export function linkTo(source: string, parameters: Record<string, string | number> = {}) {
  const pairs = Object.entries({ src: source, ...parameters });
  return `./#v=1${pairs.map(([name, value]) => `&${name}=${encodeURIComponent(value)}`).join('')}`;
}

export function editor(page: Page) {
  return page.locator('.cm-content');
}

/** Replaces the editor's text, as pasting over it would. */
export async function enterSource(page: Page, source: string) {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

export async function expectResult(page: Page, value: string) {
  await expect(page.getByTestId('result')).toHaveText(value);
}

/** Runs axe on the page as it stands, or on the part that a selector names, in both themes. */
export async function expectAccessible(page: Page, part?: string) {
  for (const colorScheme of THEMES) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    // The legacy mode saves opening a second page, which only frames of other origins need.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (part) axe.include(part);
    // A theme changes nothing but colours.
    if (colorScheme !== THEMES[0]) axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, `in the ${colorScheme} theme`).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow).toBeLessThanOrEqual(0);
}

/** Collects uncaught errors and those on the console, among them breaches of the security policy. */
export function watchErrors(page: Page) {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  return errors;
}
