import type { Machine } from '@sintez/core/automata';
import type { Netlist } from '@sintez/core/circuit';
import { InputError, plainText } from '@sintez/core/derivation';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useAttempt } from '../../api/use-attempt.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { saveFile } from '../../ui/download.ts';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { useToast } from '../../ui/toast.tsx';
import type { TextFile } from '../documents/import/importers.ts';

const NAMES = { verilog: 'Verilog', vhdl: 'VHDL', kiss2: 'KISS2', csv: 'CSV' };

interface Props<Format> {
  trigger: ReactElement;
  formats: Format[];
  write(writers: typeof import('./writers.ts'), format: Format): TextFile;
}

function Downloads<Format extends keyof typeof NAMES>({ trigger, formats, write }: Props<Format>) {
  const locale = useLocale();
  const toast = useToast();
  const attempt = useAttempt();
  async function save(format: Format): Promise<void> {
    try {
      const { text, fileName } = write(await import('./writers.ts'), format);
      saveFile(text, fileName);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      toast(plainText(error.diagnostics[0].message, locale), 'danger');
    }
  }
  return (
    <Menu trigger={trigger}>
      {formats.map((format) => (
        <MenuItem key={format} onSelect={() => attempt(save(format))}>
          {NAMES[format]}
        </MenuItem>
      ))}
    </Menu>
  );
}

export function CircuitDownloads({ circuit, name }: { circuit: Netlist; name: string }) {
  const t = useTranslations('control');
  return (
    <Downloads
      trigger={<IconButton icon={Download} size="sm" label={t('downloadCircuit')} />}
      formats={['verilog', 'vhdl']}
      write={({ circuitFile }, format) => circuitFile(circuit, name, format)}
    />
  );
}

export function MachineDownloads({ machine, name }: { machine: Machine; name: string }) {
  const t = useTranslations('control');
  return (
    <Downloads
      trigger={
        <Button icon={Download} size="sm" variant="ghost">
          {t('downloadMachine')}
        </Button>
      }
      formats={['verilog', 'vhdl', 'kiss2', 'csv']}
      write={({ machineFile }, format) => machineFile(machine, name, format)}
    />
  );
}
