import { plainText, type Locale } from '@sintez/core/derivation';
import { mistakeNames } from '@sintez/coursework/worksheet';
import type { Row } from './rows.ts';

/** A bar for each whole mark of a short scale, and otherwise for each tenth of the scale. */
export function marksOf(rows: readonly Row[], maxScore: number) {
  const bars = Number.isInteger(maxScore) && maxScore >= 4 && maxScore <= 12 ? maxScore : 10;
  const places = rows.flatMap(({ score }) =>
    score == null ? [] : Math.min(bars, Math.round((score / maxScore) * bars)),
  );
  return Array.from({ length: bars + 1 }, (_, bar) => ({
    score: Math.round((100 * maxScore * bar) / bars) / 100,
    count: places.filter((place) => place === bar).length,
  }));
}

export function mistakesOf(rows: readonly Row[], locale: Locale) {
  const made = rows.flatMap(({ mistakes }) => [...mistakes]);
  return [...new Set(made)]
    .map((key) => ({
      key,
      title: plainText(mistakeNames[key]?.() ?? key, locale),
      count: made.filter((own) => own === key).length,
    }))
    .sort((a, b) => b.count - a.count);
}
