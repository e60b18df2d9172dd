import { ReactFlowProvider } from '@xyflow/react';
import { useTranslations } from 'next-intl';
import { useMemo, useRef, useState } from 'react';
import { Segmented } from '../../ui/segmented.tsx';
import { useQueryString } from '../../ui/use-query-string.ts';
import { ExportMenu } from '../canvas/export-menu.tsx';
import frame from '../canvas/frame.module.css';
import { useChange } from '../canvas/use-change.ts';
import { ControlPanes } from '../control/control-panes.tsx';
import { ControlResults } from '../control/control-results.tsx';
import type { EditorProps } from '../documents/kinds.ts';
import { useProject } from '../frame/project.ts';
import styles from './automaton.module.css';
import { GraphEditor } from './graph-editor.tsx';
import { PasteTable } from './paste-table.tsx';
import { RunPanel } from './run-panel.tsx';
import { Settings } from './settings.tsx';
import { TableEditor } from './table-editor.tsx';
import { faultyOf, useModel } from './use-model.ts';
import { useRun } from './use-run.ts';

const FORMS = ['graph', 'tables'] as const;
const FORMATS = ['kiss2', 'dot', 'csv', 'verilog', 'vhdl', 'svg', 'png'] as const;

export function AutomatonEditor(props: EditorProps) {
  const { live, canEdit } = props;
  const t = useTranslations('automaton');
  const title = useProject().documents.find(({ id }) => id === live.id)?.title ?? '';
  const address = useQueryString();
  const form = address.query.get('form') === 'tables' ? 'tables' : 'graph';
  const editor = useRef<HTMLDivElement>(null);
  const [replaced, setReplaced] = useState(0);

  const model = useModel(live.doc);
  const { sketch, machine, diagnostics } = model;
  const subject = useMemo(() => machine && { machine }, [machine]);
  const run = useRun(machine, address);
  const change = useChange(live);
  const editing = { sketch, change, canEdit, faulty: faultyOf(model) };

  function show(next: typeof form): void {
    address.go({ form: next === 'graph' ? '' : next });
    // The switch is drawn anew with the other form, and would lose the focus.
    setTimeout(() =>
      editor.current?.querySelector<HTMLElement>('[role="radio"][aria-checked="true"]')?.focus(),
    );
  }

  const summary = (
    <>
      <Segmented
        label={t('form')}
        value={form}
        onChange={show}
        options={FORMS.map((value) => ({ value, label: t(`forms.${value}`) }))}
      />
      <Settings {...editing} />
    </>
  );
  const tools = (
    <>
      {canEdit && (
        <PasteTable editor={editor} change={change} onReplaced={() => setReplaced((count) => count + 1)} />
      )}
      <ExportMenu
        label={t('export.label')}
        disabled={!sketch.states.length}
        formats={FORMATS}
        nameOf={(format) => t(`export.${format}`)}
        write={async (format) => (await import('./export-formats.ts')).WRITERS[format](sketch, title)}
      />
    </>
  );

  return (
    <ControlPanes
      editor={
        <div ref={editor} className={`${frame.frame} ${styles.editor}`}>
          {form === 'tables' ? (
            <TableEditor {...{ live, editing, diagnostics, summary, tools }} />
          ) : (
            <ReactFlowProvider>
              <GraphEditor {...{ live, model, editing, run, replaced, summary, tools }} />
            </ReactFlowProvider>
          )}
        </div>
      }
      results={
        <ControlResults
          {...props}
          subject={subject}
          own={{ label: t('run.tab'), content: <RunPanel machine={machine} run={run} /> }}
        />
      }
    />
  );
}
