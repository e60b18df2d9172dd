import {
  buildDevice,
  hexImage,
  schemeNames,
  SCHEMES,
  TWO_TIMINGS,
  writeHardware,
  writeHardwareBench,
} from '@sintez/core/microcode';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { fileStem } from '../../../ui/download.ts';
import { Switch } from '../../../ui/switch.tsx';
import { ExportMenu, type ExportedFile } from '../../canvas/export-menu.tsx';
import { OptionField } from '../../control/option-field.tsx';
import { Working } from '../../control/working.tsx';
import styles from '../microprogram.module.css';
import type { TabProps } from './subject.ts';
import { useAnswer } from './use-answer.ts';

export function DeviceTab({ name, source, program, settings: { choice, run }, address }: TabProps) {
  const t = useTranslations('microprogram.device');
  const { scheme, pipelined = false } = choice;
  const answer = useAnswer(
    useMemo(() => ({ kind: 'device', source, choice: { scheme, pipelined } }), [source, scheme, pipelined]),
  );
  const roms = answer.roms ?? [];

  async function write(format: string): Promise<ExportedFile> {
    const [device, stem] = [buildDevice(program, choice), fileStem(name)];
    if (format === 'verilog') return { fileName: `${stem}.v`, content: writeHardware(device) };
    if (format === 'bench') return { fileName: `${stem}_tb.v`, content: writeHardwareBench(device, run) };
    const rom = device.roms.find((own) => own.name === format)!;
    return { fileName: `${stem}_${fileStem(rom.name)}.hex`, content: hexImage(rom) };
  }

  return (
    <>
      <div className={styles.choice}>
        <OptionField
          label={t('scheme')}
          value={scheme}
          choices={SCHEMES.map((own) => [own, schemeNames[own]()])}
          onChange={(next) => address.adjust({ scheme: next })}
        />
        <Switch
          label={t('pipelined')}
          checked={pipelined}
          disabled={!TWO_TIMINGS.includes(scheme)}
          onChange={(on) => address.adjust({ pipelined: on ? '1' : '' })}
        />
        <ExportMenu
          label={t('download')}
          disabled={answer.lags || !answer.roms}
          formats={['verilog', 'bench', ...roms]}
          nameOf={(format) =>
            format === 'verilog'
              ? 'Verilog'
              : format === 'bench'
                ? t('bench')
                : t('hex', { count: roms.length, name: format })
          }
          write={write}
        />
      </div>
      <Working answer={answer} />
    </>
  );
}
