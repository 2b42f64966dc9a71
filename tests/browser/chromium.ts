import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const CHROME_ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findChromium(): string {
  const path =
    process.env.REXXLENS_CHROMIUM ??
    findProgram('chromium', 'chromium-browser', 'google-chrome') ??
    [CHROME_ON_MACOS].find(existsSync);
  if (!path) {
    throw new Error('Chromium is not on PATH. Install it, or set REXXLENS_CHROMIUM to its path.');
  }
  return path;
}

/** Playwright's options for the system's Chromium, so that no browser is downloaded. */
export const wholeBrowser = { executablePath: findChromium(), args: ['--disable-gpu'] };

/** The headless shell, where there is one. It has no toolbar to load, so a tab costs a third. */
export const launchOptions = {
  ...wholeBrowser,
  executablePath:
    process.env.REXXLENS_CHROMIUM ?? findProgram('chromium-headless-shell') ?? findChromium(),
};
