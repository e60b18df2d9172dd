#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);

if (existsSync(main)) await import(main.href);
else {
  // The messages are in the bundle that is missing.
  const isCheckout = existsSync(new URL('../src', import.meta.url));
  console.error(
    isCheckout
      ? 'sintez: It is not built yet. Run `npm run build`.\n' +
          'sintez: Программа ещё не собрана. Выполните `npm run build`.'
      : 'sintez: This copy was not built, because npm ran no scripts. Run `npm pack --ignore-scripts=false` in a clone of the repository, and install the .tgz file that it makes. That file needs no scripts.\n' +
          'sintez: Эта копия не собрана, потому что npm не выполнял скрипты. Выполните `npm pack --ignore-scripts=false` в клоне репозитория и установите полученный файл .tgz. Ему скрипты не нужны.',
  );
  process.exitCode = 1;
}
