import { plainText, type Locale, type Message } from '@sintez/core/derivation';
import { largeMessages } from '../large/messages.ts';

const PAUSE_MILLISECONDS = 200;
const CLEAR_LINE = '\r\x1b[K';

type Show = (fraction: number, best: Message) => void;

/** Keeps one line of a terminal's standard error up to date during long work, and then erases it. */
export async function withProgress<Result>(
  locale: Locale,
  work: (show?: Show) => Result | Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work();
  let shownAt = -Infinity;
  try {
    return await work((fraction, best) => {
      if (performance.now() - shownAt < PAUSE_MILLISECONDS) return;
      shownAt = performance.now();
      const line = plainText(largeMessages.progress({ fraction, best }), locale);
      stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
