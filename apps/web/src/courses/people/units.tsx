import { useMutation } from '@apollo/client/react';
import { Pencil, Plus, Trash2, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionsMenu } from '../../ui/actions-menu.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Confirm } from '../../ui/confirm.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import layout from '../../ui/layout.module.css';
import { MenuItem } from '../../ui/menu.tsx';
import { NameDialog } from '../../ui/name-dialog.tsx';
import { useDialogs } from '../../ui/use-dialogs.ts';
import { UNIT_MUTATIONS, type UnitKind } from './operations.ts';
import styles from './people.module.css';

interface Unit {
  id: string;
  name: string;
  detail: string;
}

function UnitCard({ kind, unit: { id, name, detail } }: { kind: UnitKind; unit: Unit }) {
  const t = useTranslations();
  const { show, stateOf } = useDialogs<'rename' | 'delete'>();
  const [rename] = useMutation(UNIT_MUTATIONS[kind].rename);
  const [remove] = useMutation(UNIT_MUTATIONS[kind].remove);
  return (
    <Card>
      <div className={layout.row}>
        <h2 className={`${layout.grow} ${layout.typed}`}>{name}</h2>
        <ActionsMenu name={name}>
          <MenuItem icon={Pencil} onSelect={() => show('rename')}>
            {t('common.rename')}
          </MenuItem>
          <MenuItem icon={Trash2} danger onSelect={() => show('delete')}>
            {t('common.delete')}
          </MenuItem>
        </ActionsMenu>
      </div>
      <p className={layout.muted}>{detail}</p>
      <NameDialog
        {...stateOf('rename')}
        title={t('common.rename')}
        label={t('courses.name')}
        initial={name}
        submitLabel={t('common.save')}
        onSubmit={(name) => rename({ variables: { id, name } })}
      />
      <Confirm
        {...stateOf('delete')}
        title={t('courses.assignment.deleteTitle', { name })}
        description={t('roster.deleteText')}
        confirmLabel={t('common.delete')}
        onConfirm={() => remove({ variables: { id } })}
      />
    </Card>
  );
}

/** A course's groups or its teams. `children` are further buttons. */
export function Units({
  kind,
  courseId,
  units,
  children,
}: {
  kind: UnitKind;
  courseId: string;
  units: Unit[];
  children?: ReactNode;
}) {
  const t = useTranslations();
  const { show, stateOf } = useDialogs<'create'>();
  const [create] = useMutation(UNIT_MUTATIONS[kind].create);
  return (
    <>
      <div className={layout.wrap}>
        <p className={styles.about}>{t(`roster.${kind}.text`)}</p>
        {children}
        <Button icon={Plus} onClick={() => show('create')}>
          {t(`roster.${kind}.create`)}
        </Button>
      </div>
      {units.length ? (
        <div className={layout.cards}>
          {units.map((unit) => (
            <UnitCard key={unit.id} kind={kind} unit={unit} />
          ))}
        </div>
      ) : (
        <Card>
          <EmptyState icon={Users} title={t(`roster.${kind}.empty`)}>
            {t('roster.placeText')}
          </EmptyState>
        </Card>
      )}
      <NameDialog
        {...stateOf('create')}
        title={t(`roster.${kind}.create`)}
        label={t('courses.name')}
        hint={t('roster.placeText')}
        submitLabel={t('common.create')}
        onSubmit={(name) => create({ variables: { courseId, name } })}
      />
    </>
  );
}
