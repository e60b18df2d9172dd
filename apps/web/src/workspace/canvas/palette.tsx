import { useTranslations } from 'next-intl';
import { Toolbar } from 'radix-ui';
import { Fragment } from 'react';
import { Tooltip } from '../../ui/tooltip.tsx';
import styles from './frame.module.css';

export const PALETTE_ITEM = 'application/x-sintez-item';

export interface PaletteGroup {
  title: string;
  items: { id: string; sign: string; name: string; wide?: boolean }[];
}

/** Voice control finds a button by what is written on it. */
const labelOf = ({ sign, name, wide }: PaletteGroup['items'][number]) =>
  wide || sign === name || name.split(/[ -]/).includes(sign) ? name : `${sign}: ${name}`;

/** An item is dragged to its place, or pressed to add it in the middle. */
export function Palette({ groups, onAdd }: { groups: readonly PaletteGroup[]; onAdd(item: string): void }) {
  const t = useTranslations('canvas');
  return (
    <Toolbar.Root className={styles.palette} orientation="vertical" aria-label={t('palette')}>
      {groups.map(({ title, items }) => (
        <Fragment key={title}>
          {items.length > 0 && <span>{title}</span>}
          {items.map(({ id, sign, name, wide }) => (
            <Tooltip key={id} content={name}>
              <Toolbar.Button
                aria-label={labelOf({ id, sign, name, wide })}
                data-wide={wide || undefined}
                draggable
                onDragStart={({ dataTransfer }) => dataTransfer.setData(PALETTE_ITEM, id)}
                onClick={() => onAdd(id)}
              >
                {sign}
              </Toolbar.Button>
            </Tooltip>
          ))}
        </Fragment>
      ))}
    </Toolbar.Root>
  );
}
