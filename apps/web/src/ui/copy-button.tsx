import { Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../api/use-attempt.ts';
import { IconButton } from './button.tsx';
import { useToast } from './toast.tsx';

async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A lab's plain-HTTP address has no navigator.clipboard.
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  document.execCommand('copy');
  document.removeEventListener('copy', fill);
}

export function CopyButton({ label, text }: { label: string; text: string }) {
  const t = useTranslations('common');
  const toast = useToast();
  const attempt = useAttempt();
  const onClick = () => attempt(copy(text).then(() => toast(t('copied'))));
  return <IconButton icon={Copy} size="sm" label={label} onClick={onClick} />;
}
