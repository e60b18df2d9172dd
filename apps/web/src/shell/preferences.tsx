import type { Locale } from '@sintez/core/derivation';
import { Languages } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { LOCALE_COOKIE } from '../i18n/locale.ts';
import { IconButton } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';
import { Popover } from '../ui/popover.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { THEME_COOKIE, themeOf, THEMES, type Theme } from './theme.ts';

const YEAR = 365 * 24 * 60 * 60;
const LANGUAGES = [
  { value: 'ru', label: 'Русский' },
  { value: 'en', label: 'English' },
] as const;

function remember(name: string, value: string) {
  document.cookie = `${name}=${value}; path=/; max-age=${YEAR}; samesite=lax`;
}

function Choices() {
  const t = useTranslations('shell');
  const router = useRouter();
  const [theme, setTheme] = useState(() => themeOf(document.documentElement.dataset.theme));

  function chooseTheme(chosen: Theme) {
    remember(THEME_COOKIE, chosen);
    document.documentElement.dataset.theme = chosen;
    setTheme(chosen);
  }

  function chooseLanguage(chosen: Locale) {
    remember(LOCALE_COOKIE, chosen);
    router.refresh();
  }

  return (
    <div className={layout.tight}>
      <p className={layout.muted}>{t('language')}</p>
      <Segmented label={t('language')} value={useLocale()} onChange={chooseLanguage} options={LANGUAGES} />
      <p className={layout.muted}>{t('theme')}</p>
      <Segmented
        label={t('theme')}
        value={theme}
        onChange={chooseTheme}
        options={THEMES.map((value) => ({ value, label: t(`themes.${value}`) }))}
      />
    </div>
  );
}

export function Preferences() {
  const label = useTranslations('shell')('preferences');
  return (
    <Popover label={label} trigger={<IconButton icon={Languages} label={label} />}>
      <Choices />
    </Popover>
  );
}
