import type { Column, Content } from '@sintez/core/derivation';
import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useId } from 'react';
import { refGroup } from '../highlight-scope.tsx';
import { Localized } from '../localized.tsx';
import type { BlockProps } from './block-view.tsx';
import blockStyles from './blocks.module.css';
import { Caption } from './caption.tsx';
import styles from './table-view.module.css';

/** Past this a table is set closer, which often saves it from scrolling. */
const MANY_COLUMNS = 7;

const classOf = ({ vertical, struck, divider, align }: Column) =>
  clsx(
    vertical && styles.narrow,
    struck && styles.struckColumn,
    divider && styles.ruleBefore,
    align && styles.left,
  ) || undefined;

const cellOf = (content: Content) =>
  typeof content === 'string' ? content : <Localized content={content} />;

export function TableView({ block: { caption, columns, rows }, number }: BlockProps<'table'>) {
  const t = useTranslations('derivation');
  const captionId = useId();
  const classes = columns.map(classOf);
  const isGrid = columns.some(({ vertical }) => vertical);
  const struckNote = <span className="visually-hidden"> ({t('struck')})</span>;
  return (
    <figure className={blockStyles.figure}>
      <Caption id={captionId} of="table" number={number} caption={caption} />
      <div className={styles.scroller} {...refGroup}>
        <table
          className={clsx(styles.table, isGrid ? styles.grid : columns.length > MANY_COLUMNS && styles.dense)}
          aria-labelledby={captionId}
        >
          <thead>
            <tr>
              {columns.map(({ title, vertical, struck }, at) =>
                title === '' ? (
                  <td key={at} className={classes[at]} />
                ) : (
                  <th key={at} scope="col" className={classes[at]}>
                    {vertical ? <span className={styles.vertical}>{cellOf(title)}</span> : cellOf(title)}
                    {struck && struckNote}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ cells, struck, strong, divider, ref }, line) => (
              <tr
                key={line}
                data-ref={ref}
                className={clsx(
                  struck && styles.struckRow,
                  strong && styles.strong,
                  divider && styles.ruleAbove,
                )}
              >
                {cells.map((cell, at) => (
                  <td key={at} className={classes[at]}>
                    {cellOf(cell)}
                    {struck && at === 0 && struckNote}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}
