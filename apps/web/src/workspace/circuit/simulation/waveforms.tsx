import { plainText, type WaveformBlock } from '@sintez/core/derivation';
import { writeVcd } from '@sintez/core/waveforms';
import { drawFigure } from '@sintez/render';
import { Download } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useLayoutEffect, useMemo, useRef } from 'react';
import { useAttempt } from '../../../api/use-attempt.ts';
import { FIGURE_FILES } from '../../../derivation/download/figure-files.ts';
import { Drawing } from '../../../derivation/drawing.tsx';
import { IconButton } from '../../../ui/button.tsx';
import { fileStem, saveFile } from '../../../ui/download.ts';
import layout from '../../../ui/layout.module.css';
import { Menu, MenuItem } from '../../../ui/menu.tsx';
import styles from './simulation.module.css';

/** Of the picture. The VCD file has everything. */
const MAX_STEPS = 200;
const MAX_SIGNALS = 40;

interface Props {
  block: WaveformBlock;
  firstStep?: number;
  /** Of the files. */
  name?: string;
  /** Keeps the latest step in view. */
  follows?: boolean;
}

export function Waveforms({ block, firstStep = 0, name, follows }: Props) {
  const t = useTranslations('simulation.waveforms');
  const formats = useTranslations('derivation.download');
  const locale = useLocale();
  const attempt = useAttempt();
  const scroller = useRef<HTMLDivElement>(null);
  const steps = block.signals[0]?.values.length ?? 0;
  const caption = plainText(block.caption, locale);

  const [figure, names] = useMemo(() => {
    const from = follows ? Math.max(0, steps - MAX_STEPS) : 0;
    // Outputs come last, and a long list keeps both of its ends.
    const kept = block.signals.filter(
      (_, at, all) => at < MAX_SIGNALS / 2 || at >= all.length - MAX_SIGNALS / 2,
    );
    const draw = (count: number) => {
      const signals = kept.map((signal) => ({ ...signal, values: signal.values.slice(from, from + count) }));
      return drawFigure({ ...block, signals }, { locale, symbols: 'gost', firstStep: firstStep + from });
    };
    return [draw(MAX_STEPS), draw(0)];
  }, [block, steps, follows, firstStep, locale]);

  useLayoutEffect(() => {
    if (follows) scroller.current!.scrollLeft = figure.width;
  }, [follows, figure]);

  const stem = fileStem(name || caption);
  return (
    <section className={styles.section}>
      <div className={layout.row}>
        <h3 className={layout.grow}>{caption}</h3>
        <Menu trigger={<IconButton icon={Download} size="sm" label={t('download')} />}>
          <MenuItem onSelect={() => saveFile(writeVcd(block), `${stem}.vcd`)}>{t('vcd')}</MenuItem>
          {(['svg', 'png'] as const).map((format) => (
            <MenuItem
              key={format}
              onSelect={() =>
                attempt(FIGURE_FILES[format](figure).then((file) => saveFile(file, `${stem}.${format}`)))
              }
            >
              {formats(format)}
            </MenuItem>
          ))}
        </Menu>
      </div>
      <div ref={scroller} className={styles.waves} role="group" aria-label={caption} tabIndex={0}>
        <div className={styles.sheet}>
          <Drawing figure={figure} scale={1} label={t('label', { steps })} />
          <div inert className={styles.names}>
            <Drawing figure={names} scale={1} label="" />
          </div>
        </div>
      </div>
      {(steps > MAX_STEPS || block.signals.length > MAX_SIGNALS) && (
        <p className={layout.muted}>{t('cut', { steps: MAX_STEPS, signals: MAX_SIGNALS })}</p>
      )}
    </section>
  );
}
