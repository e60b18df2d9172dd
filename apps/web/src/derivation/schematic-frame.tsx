import { SYMBOL_SETS, type Figure } from '@sintez/render';
import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../ui/button.tsx';
import { Segmented } from '../ui/segmented.tsx';
import { DownloadMenu } from './download/download-menu.tsx';
import { Drawing } from './drawing.tsx';
import styles from './schematic.module.css';
import { useSymbolSet } from './use-symbol-set.ts';

const ZOOM_STEP = 1.25;
const MIN_SCALE = 0.1;
const MAX_SCALE = 4;

interface SchematicFrameProps {
  figure: Figure;
  label: string;
  maxFittedScale: number;
  /** The last buttons of the toolbar. */
  children: ReactNode;
}

/** A drawn schematic under its toolbar. */
export function SchematicFrame({ figure, label, maxFittedScale, children }: SchematicFrameProps) {
  const t = useTranslations('derivation');
  const [symbols, setSymbols] = useSymbolSet();
  const [scale, setScale] = useState<number>();
  const drawing = useRef<HTMLDivElement>(null);

  /** Keeps the middle of the view in place. */
  function zoom(factor: number) {
    const sheet = drawing.current!;
    const view = sheet.parentElement!;
    const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    const y = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
    const next = (factor * sheet.offsetWidth) / figure.width;
    flushSync(() => setScale(Math.min(MAX_SCALE, Math.max(MIN_SCALE, next))));
    view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
  }

  /** Left alone, a wide schematic scrolls to stay readable. Asked to fit, it shrinks as far as it must. */
  function fit() {
    flushSync(() => setScale(undefined));
    const sheet = drawing.current!;
    const view = sheet.parentElement!;
    const room = view.clientWidth - 2 * parseFloat(getComputedStyle(view).paddingLeft);
    if (sheet.offsetWidth > room + 1) setScale(room / figure.width);
  }

  return (
    <>
      <div className={styles.toolbar}>
        <Segmented
          label={t('symbols')}
          value={symbols}
          onChange={setSymbols}
          options={SYMBOL_SETS.map((value) => ({ value, label: t(value) }))}
        />
        <div className={styles.buttons}>
          <IconButton icon={ZoomOut} size="sm" label={t('zoomOut')} onClick={() => zoom(1 / ZOOM_STEP)} />
          <IconButton icon={ZoomIn} size="sm" label={t('zoomIn')} onClick={() => zoom(ZOOM_STEP)} />
          <IconButton icon={Scan} size="sm" label={t('fit')} onClick={fit} />
          <DownloadMenu figure={figure} name={label} />
          {children}
        </div>
      </div>
      <Drawing
        ref={drawing}
        className={styles.sheet}
        figure={figure}
        label={label}
        scale={scale}
        maxFittedScale={maxFittedScale}
      />
    </>
  );
}
