import { plainText } from '@sintez/core/derivation';
import { sourceIn, type Example } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import type { ComponentProps } from 'react';
import { CopyButton } from '../projects/copy-button.tsx';

export function CopyExampleButton({
  example: { id, title, source },
  ...look
}: { example: Example } & Pick<ComponentProps<typeof CopyButton>, 'size' | 'variant'>) {
  const t = useTranslations('examples');
  const locale = useLocale();
  const name = plainText(title, locale);
  return (
    <CopyButton
      name={name}
      source={sourceIn(source, locale)}
      path={`/examples/${id}`}
      aria-label={t('copyOf', { name })}
      {...look}
    >
      {t('copy')}
    </CopyButton>
  );
}
