import type { Figure, Rectangle } from '@sintez/render';
import type { CSSProperties, ReactNode } from 'react';
import drawing from '../../derivation/drawing.module.css';
import styles from './inputs.module.css';

/** Below this a figure scrolls instead of shrinking. */
const MIN_SCALE = 0.75;

/** Puts a child of `Overlay` over a part of the figure, at any scale. */
export const placeOn = (figure: Figure, { x, y, width, height }: Rectangle): CSSProperties => ({
  position: 'absolute',
  left: `${(100 * x) / figure.width}%`,
  top: `${(100 * y) / figure.height}%`,
  width: `${(100 * width) / figure.width}%`,
  height: `${(100 * height) / figure.height}%`,
});

interface Props {
  figure: Figure;
  label: string;
  /** With no control to take the focus, the figure takes it, so that keys can scroll it. */
  isReadOnly: boolean;
  children: ReactNode;
}

/** A figure with controls laid over it. */
export function Overlay({ figure, label, isReadOnly, children }: Props) {
  return (
    <div className={styles.overlay} role="group" aria-label={label} tabIndex={isReadOnly ? 0 : undefined}>
      <div style={{ maxWidth: figure.width, minWidth: MIN_SCALE * figure.width }}>
        {/* The renderer escapes all that users have written. */}
        <div aria-hidden className={drawing.drawing} dangerouslySetInnerHTML={{ __html: figure.svg }} />
        {children}
      </div>
    </div>
  );
}
