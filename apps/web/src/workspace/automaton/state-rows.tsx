import { MAX_NAME_LENGTH, type SketchState } from '@sintez/core/sketch';
import { automatonEdits } from '@sintez/documents';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, IconButton } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import styles from './automaton.module.css';
import { TextCell, usePage } from './cells.tsx';
import type { Editing } from './editing.ts';
import { addState } from './edits.ts';

export const useStatePage = ({ sketch: { states }, picked }: Editing) =>
  usePage(
    states,
    16,
    'states',
    states.findIndex(({ id }) => picked?.has(id)),
  );

type Props = Editing & { page: ReturnType<typeof useStatePage> };

/** The head of a table whose columns are states: their names, which is initial, and their marks. */
export function StateRows({
  sketch: { settings },
  change,
  canEdit,
  faulty,
  picked,
  page: { shown, first },
}: Props) {
  const t = useTranslations('automaton');
  const text = ({ id, ...state }: SketchState, field: 'name' | 'mark', label: string) => (
    <TextCell
      label={label}
      value={state[field]}
      placeholder="–"
      disabled={!canEdit}
      {...(field === 'name' && { maxLength: MAX_NAME_LENGTH, invalid: faulty.has(id) })}
      onChange={(value) => change.typed((doc) => automatonEdits.changeState(doc, id, { [field]: value }))}
    />
  );
  return (
    <thead>
      <tr>
        <th scope="row">{t('fields.initial')}</th>
        {shown.map(({ id, name }) => (
          <td key={id}>
            <input
              type="radio"
              name="initial"
              aria-label={t('isInitial', { name })}
              disabled={!canEdit}
              checked={settings.initial === id}
              onChange={() => change.step((doc) => automatonEdits.setInitial(doc, id))}
            />
          </td>
        ))}
      </tr>
      {settings.model !== 'mealy' && (
        <tr>
          <th scope="row">{t('fields.mark')}</th>
          {shown.map((state) => (
            <td key={state.id}>{text(state, 'mark', t('markOf', { name: state.name }))}</td>
          ))}
        </tr>
      )}
      <tr>
        <th scope="row">{t('state')}</th>
        {shown.map((state, at) => (
          <th key={state.id} scope="col" data-picked={picked?.has(state.id) || undefined}>
            <div className={styles.named}>
              {text(state, 'name', t('nameOf', { number: first + at + 1 }))}
              {canEdit && (
                <IconButton
                  size="sm"
                  icon={X}
                  label={t('removeState', { name: state.name })}
                  onClick={() => change.step((doc) => automatonEdits.remove(doc, [state.id]))}
                />
              )}
            </div>
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function StateButtons({ sketch, change, canEdit, page }: Props) {
  const t = useTranslations('automaton');
  function add(): void {
    change.step((doc) => addState(doc, sketch));
    page.turnToEnd();
  }
  return (
    <div className={layout.wrap}>
      {canEdit && (
        <Button size="sm" icon={Plus} onClick={add}>
          {t('addState')}
        </Button>
      )}
      {page.pager}
    </div>
  );
}
