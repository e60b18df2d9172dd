'use client';

import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import { Button } from './button.tsx';
import { Input } from './field.tsx';
import layout from './layout.module.css';
import { useToast } from './toast.tsx';

export function CopyField({ label, value }: { label: string; value: string }) {
  const t = useTranslations('common');
  const toast = useToast();
  const input = useRef<HTMLInputElement>(null);

  function copy() {
    input.current?.select();
    // Unlike navigator.clipboard, this works on a lab's plain-HTTP address.
    if (document.execCommand('copy')) toast(t('copied'));
    else toast(t('copyByHand'), 'accent');
  }

  return (
    <div className={layout.row}>
      <Input
        ref={input}
        readOnly
        aria-label={label}
        value={value}
        onFocus={({ target }) => target.select()}
      />
      <Button icon={Copy} onClick={copy}>
        {t('copy')}
      </Button>
    </div>
  );
}
