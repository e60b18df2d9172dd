import { nameNotation } from '@sintez/core/automata';
import { letterTable, MAX_NAME_LENGTH, type SketchState } from '@sintez/core/sketch';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { MathText } from '../../derivation/math-text.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { useToast } from '../../ui/toast.tsx';
import styles from './automaton.module.css';
import { StateCell, TextCell, usePage } from './cells.tsx';
import type { Editing } from './editing.ts';
import { addLetter, removeLetter, renameLetter, setCell } from './edits.ts';
import { StateButtons, StateRows, useStatePage } from './state-rows.tsx';

/** The tables of transitions and of outputs, with a row for each letter and a column for each state. */
export function LetterTables(editing: Editing) {
  const { sketch, change, canEdit, faulty, picked } = editing;
  const t = useTranslations('automaton');
  const toast = useToast();
  const table = useMemo(() => letterTable(sketch), [sketch]);
  const page = useStatePage(editing);
  const letters = usePage(table.letters, 16, 'letters');

  function rename(letter: string, name: string): void {
    if (!/^[^\s,;∨|/]+$/.test(name) || table.letters.includes(name)) toast(t('badLetter'), 'danger');
    else change.step((doc) => renameLetter(doc, sketch, letter, name));
  }

  function cell({ id, name }: SketchState, letter: string, of: 'next' | 'output') {
    const { to, output, arcs } = table.cell(id, letter);
    const common = {
      label: t(`cell.${of}`, { name, letter }),
      disabled: !canEdit,
      invalid: arcs.some((arc) => faulty.has(arc)),
    };
    return (
      <td key={id} data-picked={arcs.some((arc) => picked?.has(arc)) || undefined}>
        {of === 'next' ? (
          <StateCell
            {...common}
            optional
            states={sketch.states}
            value={to}
            onChange={(state) => change.step((doc) => setCell(doc, sketch, id, letter, { to: state }))}
          />
        ) : (
          <TextCell
            {...common}
            placeholder="–"
            value={output}
            onChange={(text) => change.typed((doc) => setCell(doc, sketch, id, letter, { output: text }))}
          />
        )}
      </td>
    );
  }

  return (
    <>
      <h3>{t('transitions')}</h3>
      <table className={styles.grid} aria-label={t('transitions')}>
        <StateRows {...editing} page={page} />
        <tbody>
          {letters.shown.map((letter, at) => (
            <tr key={at}>
              <th scope="row">
                <div className={styles.named}>
                  <TextCell
                    late
                    label={t('letter', { number: letters.first + at + 1 })}
                    value={letter}
                    maxLength={MAX_NAME_LENGTH}
                    disabled={!canEdit}
                    onChange={(name) => rename(letter, name.trim())}
                  />
                  {canEdit && (
                    <IconButton
                      size="sm"
                      icon={X}
                      label={t('removeLetter', { letter })}
                      onClick={() => change.step((doc) => removeLetter(doc, sketch, letter))}
                    />
                  )}
                </div>
              </th>
              {page.shown.map((state) => cell(state, letter, 'next'))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className={layout.wrap}>
        <StateButtons {...editing} page={page} />
        {canEdit && (
          <Button
            size="sm"
            icon={Plus}
            onClick={() => {
              change.step((doc) => addLetter(doc, table.letters));
              letters.turnToEnd();
            }}
          >
            {t('addLetter')}
          </Button>
        )}
        {letters.pager}
      </div>
      {sketch.settings.model !== 'moore' && letters.shown.length > 0 && page.shown.length > 0 && (
        <>
          <h3>{t('outputs')}</h3>
          <table className={styles.grid} aria-label={t('outputs')}>
            <thead>
              <tr>
                <th scope="row">{t('state')}</th>
                {page.shown.map(({ id, name }) => (
                  <th key={id} scope="col">
                    <MathText notation={nameNotation(name)} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {letters.shown.map((letter) => (
                <tr key={letter}>
                  <th scope="row">
                    <MathText notation={nameNotation(letter)} />
                  </th>
                  {page.shown.map((state) => cell(state, letter, 'output'))}
                </tr>
              ))}
            </tbody>
          </table>
        </>
      )}
    </>
  );
}
