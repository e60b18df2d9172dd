import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import { useAttempt } from '../api/use-attempt.ts';
import { Button } from '../ui/button.tsx';
import { FilePicker } from '../ui/file-picker.tsx';

interface Props {
  label: string;
  accept: string;
  kilobytes: number;
  onFile(file: { name: string; base64: string }): unknown;
}

/** Hands over a file's bytes, since the server finds their encoding. */
export function FileButton({ label, accept, kilobytes, onFile }: Props) {
  const t = useTranslations('courses');
  const attempt = useAttempt();
  const input = useRef<HTMLInputElement>(null);

  async function read(file: File) {
    if (file.size > kilobytes * 1024) throw new Error(t('tooLarge', { name: file.name, kilobytes }));
    const bytes = new Uint8Array(await file.arrayBuffer());
    await onFile({
      name: file.name,
      base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
    });
  }

  return (
    <>
      <Button icon={Upload} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <FilePicker ref={input} accept={accept} onPick={([file]) => attempt(read(file))} />
    </>
  );
}
