import { localize, type Content } from '@sintez/core/derivation';
import { useLocale } from 'next-intl';
import { MathText } from './math-text.tsx';

/** A string, a formula or a message of the core, in the reader's language. */
export function Localized({ content }: { content: Content }) {
  return localize(content, useLocale()).map((part, at) =>
    typeof part === 'string' ? part : <MathText key={at} notation={part} />,
  );
}
