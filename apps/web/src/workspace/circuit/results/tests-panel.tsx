import { MAX_TESTS, MAX_LABEL_LENGTH, type VectorTest } from '@sintez/core/diagram';
import { writeVectors } from '@sintez/core/waveforms';
import { circuitEdits, newId } from '@sintez/documents';
import { Download, ListChecks, Pencil, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { ActionsMenu } from '../../../ui/actions-menu.tsx';
import { Button, IconButton } from '../../../ui/button.tsx';
import { fileStem, saveFile } from '../../../ui/download.ts';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { Select } from '../../../ui/field.tsx';
import layout from '../../../ui/layout.module.css';
import { MenuItem } from '../../../ui/menu.tsx';
import { NameDialog } from '../../../ui/name-dialog.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { OWN_EDIT } from '../../live/live-document.ts';
import type { CircuitWorkspace } from '../model.ts';
import type { LiveSimulation } from '../simulation/use-simulation.ts';
import { TestView } from './test-view.tsx';
import type { TestRuns } from './use-test-runs.ts';

interface Props extends CircuitWorkspace<LiveSimulation> {
  runs: TestRuns;
  chosen: string | null;
  onChoose(id: string): void;
}

export function TestsPanel({ runs, chosen, onChoose, ...workspace }: Props) {
  const t = useTranslations('simulation.tests');
  const common = useTranslations('common');
  const [isRenaming, setRenaming] = useState(false);
  const { live, canEdit, model } = workspace;
  const tests = model.diagram.tests.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const test = tests.find(({ id }) => id === chosen) ?? tests[0];
  const save = (next: VectorTest) => live.doc.transact(() => circuitEdits.saveTest(live.doc, next), OWN_EDIT);

  function add(): void {
    let number = tests.length + 1;
    while (tests.some(({ name }) => name === t('numbered', { number }))) number++;
    const columns = [...model.logic.inputs, ...model.logic.outputs].map(({ name }) => name);
    const id = newId();
    save({ id, name: t('numbered', { number }), columns, rows: [] });
    onChoose(id);
  }

  if (!test) {
    const action = canEdit && (
      <Button variant="primary" icon={Plus} onClick={add}>
        {t('add')}
      </Button>
    );
    return (
      <EmptyState icon={ListChecks} title={t('none')} action={action}>
        {t('noneText')}
      </EmptyState>
    );
  }

  const verdictOf = (id: string) => (runs.of(id)?.passed === false ? ` · ${t('fails')}` : '');
  // Without the mark Excel takes the file for the computer's own code page.
  const saveCsv = () => saveFile(`\uFEFF${writeVectors(test, 'csv')}`, `${fileStem(test.name)}.csv`);
  return (
    <>
      <div className={layout.row}>
        <Select aria-label={t('choose')} value={test.id} onChange={({ target }) => onChoose(target.value)}>
          {tests.map(({ id, name }) => (
            <option key={id} value={id}>
              {(name || t('unnamed')) + verdictOf(id)}
            </option>
          ))}
        </Select>
        {canEdit && tests.length < MAX_TESTS && (
          <IconButton icon={Plus} size="sm" label={t('add')} onClick={add} />
        )}
        <ActionsMenu name={test.name}>
          <MenuItem icon={Download} onSelect={saveCsv}>
            {t('csv')}
          </MenuItem>
          {canEdit && (
            <>
              <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
                {common('rename')}
              </MenuItem>
              <MenuItem
                icon={Trash2}
                danger
                onSelect={() => live.doc.transact(() => circuitEdits.removeTest(live.doc, test.id), OWN_EDIT)}
              >
                {common('delete')}
              </MenuItem>
            </>
          )}
        </ActionsMenu>
      </div>
      {runs.crashed && <Notice tone="danger">{t('crashed')}</Notice>}
      <TestView key={test.id} {...workspace} test={test} run={runs.of(test.id)} onSave={save} />
      <NameDialog
        open={isRenaming}
        onOpenChange={setRenaming}
        title={t('rename')}
        label={t('name')}
        initial={test.name}
        submitLabel={common('save')}
        onSubmit={async (name) => save({ ...test, name: name.trim().slice(0, MAX_LABEL_LENGTH) })}
      />
    </>
  );
}
