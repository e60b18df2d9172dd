import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import '@fontsource/stix-two-math/latin.css';
import '@fontsource/stix-two-text/400.css';
import '@fontsource/stix-two-text/400-italic.css';
import '@fontsource/stix-two-text/600.css';
import '../ui/tokens.css';
import '../ui/base.css';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale } from 'next-intl/server';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { Frame } from '../shell/frame.tsx';
import { Providers } from '../shell/providers.tsx';
import { THEME_COOKIE, themeOf } from '../shell/theme.ts';

export default async function RootLayout({ children }: { children: ReactNode }) {
  const theme = themeOf((await cookies()).get(THEME_COOKIE)?.value);
  return (
    <html lang={await getLocale()} data-theme={theme}>
      <body>
        <NextIntlClientProvider>
          <Providers>
            <Frame>{children}</Frame>
          </Providers>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
