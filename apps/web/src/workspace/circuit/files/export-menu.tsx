import { InputError, plainText } from '@sintez/core/derivation';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { Fragment } from 'react';
import { useAttempt } from '../../../api/use-attempt.ts';
import { useSymbolSet } from '../../../derivation/use-symbol-set.ts';
import { IconButton } from '../../../ui/button.tsx';
import { saveFile } from '../../../ui/download.ts';
import { Menu, MenuItem, MenuSeparator } from '../../../ui/menu.tsx';
import { useToast } from '../../../ui/toast.tsx';
import type { CircuitModel } from '../model.ts';
import type { ExportFormat } from './export-formats.ts';

const NETLISTS: ExportFormat[] = ['blif', 'bench', 'json'];
const GROUPS: ExportFormat[][] = [['verilog', 'verilogBench', 'vhdl', 'vhdlBench'], NETLISTS, ['svg', 'png']];

/** Saves the circuit as it is in this browser, for other tools or as a picture. */
export function ExportMenu({ model, title }: { model: CircuitModel; title: string }) {
  const t = useTranslations('files.export');
  const locale = useLocale();
  const [symbols] = useSymbolSet();
  const toast = useToast();
  const attempt = useAttempt();

  async function save(format: ExportFormat): Promise<void> {
    const { WRITERS } = await import('./export-formats.ts');
    try {
      const { fileName, content } = WRITERS[format]({ ...model, title, symbols });
      saveFile(await content, fileName);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isSound = model.logic.diagnostics.every(({ severity }) => severity !== 'error');
      const key = !isSound ? 'unfinished' : NETLISTS.includes(format) ? 'unfit' : 'failed';
      toast(
        t(key, { format: t(`formats.${format}`), reason: plainText(error.diagnostics[0].message, locale) }),
        'danger',
      );
    }
  }

  return (
    <Menu
      trigger={
        <IconButton icon={Download} size="sm" label={t('label')} disabled={!model.diagram.parts.length} />
      }
    >
      {GROUPS.map((formats, at) => (
        <Fragment key={at}>
          {at > 0 && <MenuSeparator />}
          {formats.map((format) => (
            <MenuItem key={format} onSelect={() => attempt(save(format))}>
              {t(`formats.${format}`)}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}
