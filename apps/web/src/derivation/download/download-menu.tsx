import type { Figure } from '@sintez/render';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { IconButton } from '../../ui/button.tsx';
import { fileStem, saveFile } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { FIGURE_FILES } from './figure-files.ts';

const FORMATS = ['svg', 'png'] as const;

/** Saves a figure of any kind under its caption. */
export function DownloadMenu({ figure, name }: { figure: Figure; name: string }) {
  const t = useTranslations('derivation.download');
  const attempt = useAttempt();

  async function save(format: (typeof FORMATS)[number]): Promise<void> {
    saveFile(await FIGURE_FILES[format](figure), `${fileStem(name)}.${format}`);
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
