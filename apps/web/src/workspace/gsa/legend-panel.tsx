import { symbol } from '@sintez/core/derivation';
import { codedChart, codeOf, type LegendEntry } from '@sintez/core/gsa';
import { gsaEdits } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { MathText } from '../../derivation/math-text.tsx';
import { Button } from '../../ui/button.tsx';
import { Input } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import frame from '../canvas/frame.module.css';
import type { Editing } from './edits.ts';
import styles from './gsa.module.css';

const DASH = /^[-–—∅]$/;

function ShiftField({
  entry,
  codes,
  model: { chart, legend },
  change,
  canEdit,
}: Editing & { entry: LegendEntry; codes?: string[] }) {
  const t = useTranslations('gsa.legend');
  const [typed, setTyped] = useState<{ text: string; unknown?: string }>();
  const coded = legend.conditions.map((own) => ({ ...own, label: own.code }));

  function take(text: string): void {
    const words = DASH.test(text.trim()) ? [] : (text.match(/[^\s,;]+/g) ?? []);
    const unknown = words.find((word) => !codeOf(coded, word));
    setTyped({ text, unknown });
    if (unknown) return;
    const wanted = new Set(words.map((word) => codeOf(coded, word)));
    const labels = legend.conditions.filter(({ code }) => wanted.has(code)).map(({ label }) => label);
    change.typed((doc) => {
      // The operation may be listed under another spelling.
      for (const { operation } of chart.shifts)
        if (codeOf(legend.operations, operation) === entry.code) gsaEdits.removeShift(doc, operation);
      if (text.trim()) gsaEdits.setShift(doc, entry.label, labels);
    });
  }

  return (
    <>
      <Input
        aria-label={t('shiftOf', { code: entry.code })}
        aria-invalid={Boolean(typed?.unknown)}
        disabled={!canEdit}
        spellCheck={false}
        autoComplete="off"
        value={typed?.text ?? (codes ? codes.join(', ') || '–' : '')}
        onChange={({ target }) => take(target.value)}
        onBlur={() => typed?.unknown || setTyped(undefined)}
      />
      {typed?.unknown && <small role="alert">{t('unknown', { code: typed.unknown })}</small>}
    </>
  );
}

interface Props extends Editing {
  reveal(vertices: readonly string[]): void;
}

/** The codes with their meanings, and the shift distribution. */
export function LegendPanel({ reveal, ...editing }: Props) {
  const t = useTranslations('gsa.legend');
  const { chart, legend } = editing.model;
  const { conditions, operations } = legend;
  const shifts = new Map(
    codedChart(chart, legend).shifts.map((shift) => [shift.operation, shift.conditions]),
  );
  const isPresent = (label: string) => Boolean(codeOf(conditions, label));
  const stale = chart.shifts.filter(
    (shift) => !codeOf(operations, shift.operation) || !shift.conditions.every(isPresent),
  );
  const prune = () =>
    editing.change.step((doc) => {
      for (const shift of stale)
        if (codeOf(operations, shift.operation))
          gsaEdits.setShift(doc, shift.operation, shift.conditions.filter(isPresent));
        else gsaEdits.removeShift(doc, shift.operation);
    });

  const table = (group: keyof typeof legend, shift?: (entry: LegendEntry) => ReactNode) =>
    legend[group].length > 0 && (
      <table className={`${frame.steps} ${styles.table}`}>
        <caption>{t(group)}</caption>
        <thead>
          <tr>
            <th scope="col">{t('code')}</th>
            <th scope="col">{t('meaning')}</th>
            {shift && (
              <th scope="col" className={styles.shift}>
                {t('shift')}
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {legend[group].map((entry) => (
            <tr key={entry.code}>
              <td>
                <Button
                  size="sm"
                  variant="ghost"
                  aria-label={t('show', { code: entry.code })}
                  onClick={() => reveal(entry.vertices)}
                >
                  <MathText notation={symbol(entry.code)} />
                </Button>
              </td>
              <td>{entry.label === entry.code ? '–' : entry.label}</td>
              {shift && <td className={styles.shift}>{shift(entry)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    );

  return (
    <>
      {!conditions.length && !operations.length && <Notice tone="neutral">{t('empty')}</Notice>}
      {table('conditions')}
      {table('operations', (entry) => (
        <ShiftField {...editing} entry={entry} codes={shifts.get(entry.code)} />
      ))}
      {operations.length > 0 && <p className={layout.muted}>{t('hint')}</p>}
      {editing.canEdit && stale.length > 0 && (
        <Button size="sm" onClick={prune}>
          {t('prune')}
        </Button>
      )}
    </>
  );
}
