'use client';

import { plainText } from '@sintez/core/derivation';
import type { Example } from '@sintez/coursework';
import { useLocale, useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ComponentProps } from 'react';
import { useSession } from '../account/viewer.tsx';
import { useAttempt } from '../api/use-attempt.ts';
import { useStartProject } from '../projects/use-start-project.ts';
import { Button } from '../ui/button.tsx';

export function CopyExampleButton({
  example,
  ...look
}: { example: Example } & Pick<ComponentProps<typeof Button>, 'size' | 'variant'>) {
  const t = useTranslations('examples');
  const name = plainText(example.title, useLocale());
  const router = useRouter();
  const { viewer } = useSession();
  const start = useStartProject();
  const attempt = useAttempt();
  const [busy, setBusy] = useState(false);

  async function copy() {
    if (!viewer) return router.push(`/sign-up?next=/examples/${example.id}`);
    setBusy(true);
    try {
      await start(name, example.source);
    } catch (error) {
      setBusy(false);
      throw error;
    }
  }

  return (
    <Button
      aria-label={t('copyOf', { name })}
      busy={busy}
      disabled={viewer === undefined}
      onClick={() => attempt(copy())}
      {...look}
    >
      {t('copy')}
    </Button>
  );
}
