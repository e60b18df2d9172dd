import type { Figure } from '@sintez/render';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { IconButton } from '../../ui/button.tsx';
import { download } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { FIGURE_FILES } from './figure-files.ts';

const FORMATS = ['svg', 'png'] as const;
/** The browser reads the file some time after the click. */
const KEEP_MILLISECONDS = 60_000;

/** Saves a figure of any kind under its caption. */
export function DownloadMenu({ figure, name }: { figure: Figure; name: string }) {
  const t = useTranslations('derivation.download');
  const attempt = useAttempt();

  async function save(format: (typeof FORMATS)[number]): Promise<void> {
    const href = URL.createObjectURL(await FIGURE_FILES[format](figure));
    const words = name.match(/[\p{L}\p{N}-]+/gu) ?? [];
    download(href, `${words.join(' ').slice(0, 80)}.${format}`);
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
  }

  return (
    <Menu trigger={<IconButton icon={Download} size="sm" label={t('label')} />}>
      {FORMATS.map((format) => (
        <MenuItem key={format} onSelect={() => attempt(save(format))}>
          {t(format)}
        </MenuItem>
      ))}
    </Menu>
  );
}
