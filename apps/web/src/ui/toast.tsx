'use client';

import { useTranslations } from 'next-intl';
import { Toast } from 'radix-ui';
import { createContext, use, useCallback, useState, type ReactNode } from 'react';
import type { Tone } from './badge.tsx';
import { Notice } from './notice.tsx';
import styles from './toast.module.css';

type Show = (text: string, tone?: Tone) => void;

const ShowToast = createContext<Show>(() => {});

export const useToast = () => use(ShowToast);

export function ToastProvider({ children }: { children: ReactNode }) {
  const t = useTranslations('common');
  const [toast, setToast] = useState<{ id: number; text: string; tone: Tone }>();
  const show = useCallback<Show>(
    (text, tone = 'success') => setToast((last) => ({ id: (last?.id ?? 0) + 1, text, tone })),
    [],
  );
  return (
    <Toast.Provider label={t('notification')}>
      <ShowToast value={show}>{children}</ShowToast>
      {toast && (
        <Toast.Root key={toast.id} className={styles.toast} duration={toast.tone === 'danger' ? 9000 : 3500}>
          <Notice tone={toast.tone}>{toast.text}</Notice>
        </Toast.Root>
      )}
      <Toast.Viewport label={t('notification')} className={styles.viewport} />
    </Toast.Provider>
  );
}
