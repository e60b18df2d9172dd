import type { Locale } from '@sintez/core/derivation';
import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { messages } from '../messages/index.ts';
import { chooseLocale, LOCALE_COOKIE } from './locale.ts';

declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: (typeof messages)['en'];
  }
}

export default getRequestConfig(async () => {
  const chosen = (await cookies()).get(LOCALE_COOKIE)?.value;
  const locale = chooseLocale(chosen, (await headers()).get('accept-language'));
  return { locale, messages: messages[locale] };
});
