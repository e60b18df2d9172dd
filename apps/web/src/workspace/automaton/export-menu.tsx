import { InputError, plainText } from '@sintez/core/derivation';
import type { Sketch } from '@sintez/core/sketch';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { saveFile } from '../../derivation/download/save-file.ts';
import { IconButton } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { useToast } from '../../ui/toast.tsx';
import type { ExportFormat } from './export-formats.ts';

const FORMATS: ExportFormat[] = ['kiss2', 'dot', 'csv', 'verilog', 'vhdl', 'svg', 'png'];

export function ExportMenu({ sketch, title }: { sketch: Sketch; title: string }) {
  const t = useTranslations('automaton.export');
  const locale = useLocale();
  const toast = useToast();
  const attempt = useAttempt();

  async function save(format: ExportFormat): Promise<void> {
    const { WRITERS } = await import('./export-formats.ts');
    try {
      const { fileName, content } = WRITERS[format](sketch, title);
      saveFile(await content, fileName);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      toast(t('failed', { reason: plainText(error.diagnostics[0].message, locale) }), 'danger');
    }
  }

  return (
    <Menu
      trigger={<IconButton icon={Download} size="sm" label={t('label')} disabled={!sketch.states.length} />}
    >
      {FORMATS.map((format) => (
        <MenuItem key={format} onSelect={() => attempt(save(format))}>
          {t(format)}
        </MenuItem>
      ))}
    </Menu>
  );
}
