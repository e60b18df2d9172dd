import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((at) => join(at, name)),
  );
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error('The browser tests need chromium on PATH.');
  return found;
}

/** With no GPU at hand Chromium would emulate one, which is several times slower than drawing without. */
export const launchChromium = async () =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
