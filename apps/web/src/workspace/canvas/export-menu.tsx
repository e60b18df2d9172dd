import { InputError, plainText } from '@sintez/core/derivation';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { IconButton } from '../../ui/button.tsx';
import { saveFile } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { useToast } from '../../ui/toast.tsx';

export interface ExportedFile {
  fileName: string;
  content: string | Promise<Blob>;
}

interface Props<Format> {
  label: string;
  disabled: boolean;
  formats: readonly Format[];
  nameOf(format: Format): string;
  /** It throws `InputError` for a drawing that the format cannot hold. */
  write(format: Format): Promise<ExportedFile>;
}

export function ExportMenu<Format extends string>({
  label,
  disabled,
  formats,
  nameOf,
  write,
}: Props<Format>) {
  const t = useTranslations('canvas');
  const locale = useLocale();
  const toast = useToast();
  const attempt = useAttempt();

  async function save(format: Format): Promise<void> {
    try {
      const { fileName, content } = await write(format);
      saveFile(await content, fileName);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      toast(t('exportFailed', { reason: plainText(error.diagnostics[0].message, locale) }), 'danger');
    }
  }

  return (
    <Menu trigger={<IconButton icon={Download} size="sm" label={label} disabled={disabled} />}>
      {formats.map((format) => (
        <MenuItem key={format} onSelect={() => attempt(save(format))}>
          {nameOf(format)}
        </MenuItem>
      ))}
    </Menu>
  );
}
