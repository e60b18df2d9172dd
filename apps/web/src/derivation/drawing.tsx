import type { Figure } from '@sintez/render';
import clsx from 'clsx';
import type { Ref } from 'react';
import styles from './drawing.module.css';
import { refGroup } from './highlight-scope.tsx';

/** Below this a figure cannot be read, so it scrolls instead of shrinking. */
const MIN_FITTED_SCALE = 0.6;

interface DrawingProps {
  figure: Figure;
  label: string;
  /** Without one, the figure is fitted to its place. */
  scale?: number;
  maxFittedScale?: number;
  className?: string;
  ref?: Ref<HTMLDivElement>;
}

/** A figure in the colours of the page. */
export function Drawing({ figure, label, scale, maxFittedScale = 1, className, ref }: DrawingProps) {
  const { svg, width, height } = figure;
  const fit = `min(100%, var(--drawing-height, ${height * maxFittedScale}px) * ${width / height})`;
  const size = scale
    ? width * scale
    : `clamp(${width * MIN_FITTED_SCALE}px, ${fit}, ${width * maxFittedScale}px)`;
  return (
    <div role="img" aria-label={label} className={clsx(styles.viewport, className)} {...refGroup}>
      {/* The renderer escapes all that users have written. */}
      <div
        ref={ref}
        className={styles.drawing}
        style={{ width: size }}
        dangerouslySetInnerHTML={{ __html: svg }}
      />
    </div>
  );
}
