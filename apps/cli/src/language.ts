import type { Locale } from '@sintez/core/derivation';

/** The language is needed before the words are parsed, because help and usage errors are in it. */
export function localeOf(words: readonly string[], env: NodeJS.ProcessEnv): Locale {
  const flag = words.flatMap((word, at) => {
    if (word === '--lang') return words[at + 1] ?? [];
    return word.startsWith('--lang=') ? word.slice('--lang='.length) : [];
  });
  // Windows sets none of these variables.
  const chosen =
    flag.at(-1) ||
    env.LC_ALL ||
    env.LC_MESSAGES ||
    env.LANG ||
    Intl.DateTimeFormat().resolvedOptions().locale;
  return /^ru/i.test(chosen) ? 'ru' : 'en';
}
