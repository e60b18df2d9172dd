import type { MicroprogramExample } from '@sintez/coursework';
import { sourceOf } from '@sintez/documents';
import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { use, useDeferredValue, useMemo, useState } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { useQueryString } from '../../ui/use-query-string.ts';
import { useText } from '../code/use-text.ts';
import { useKept } from '../control/use-kept.ts';
import type { EditorProps } from '../documents/kinds.ts';
import { EditorAndResults, OnlyPane, PaneHeader, Split } from '../frame/panes.tsx';
import { useProject } from '../frame/project.ts';
import pane from '../function/function.module.css';
import { OWN_EDIT } from '../live/live-document.ts';
import { ChartPane } from './chart-pane.tsx';
import { useDebugger, useDebugKeys } from './debugger/use-debugger.ts';
import { read } from './reading.ts';
import { ResultTabs, Unfinished } from './results/result-tabs.tsx';
import { inputFields, settingsIn } from './settings.ts';
import { Starters } from './starters.tsx';
import { TextPane } from './text/text-pane.tsx';

export function MicroprogramEditor({ live, canEdit, saved }: EditorProps) {
  const t = useTranslations('function');
  const name = useProject().documents.find(({ id }) => id === live.id)?.title ?? '';
  const locale = useLocale();
  const only = use(OnlyPane);
  const [wide, setWide] = useState(false);
  const address = useQueryString();

  const text = sourceOf(live.doc);
  const source = useDeferredValue(useText(text));
  const isBlank = !source.trim();
  const reading = useMemo(() => read(source), [source]);
  const kept = useKept(reading, reading.program || isBlank ? source : undefined);
  const program = reading.program ?? kept.program;
  const settings = useMemo(() => program && settingsIn(address.query, program), [address.query, program]);
  const debug = useDebugger(reading, settings?.run);
  useDebugKeys(debug.session);

  function start(example: MicroprogramExample): void {
    address.adjust(inputFields(example.inputs));
    live.doc.transact(() => text.insert(text.length, example.sourceIn(locale)), OWN_EDIT);
  }

  const editor = (
    <Split
      id="microprogram"
      orientation="vertical"
      size="58%"
      minSize="130px"
      only={program ? undefined : 'first'}
    >
      <TextPane {...{ live, canEdit, reading, debug }} />
      {program && <ChartPane {...{ name, program }} source={kept.source} state={debug.state} />}
    </Split>
  );

  const widen = !only && (
    <IconButton
      icon={wide ? PanelLeftOpen : PanelLeftClose}
      size="sm"
      label={t(wide ? 'showEditor' : 'hideEditor')}
      onClick={() => setWide(!wide)}
    />
  );

  const results =
    program && settings ? (
      <ResultTabs
        {...{ name, program, settings, address, debug, saved }}
        documentId={live.id}
        source={kept.source}
        tools={widen}
      />
    ) : (
      <section className={pane.results} aria-label={t('results')}>
        <PaneHeader title={t('results')} />
        <div className={pane.scroller} tabIndex={0}>
          {isBlank ? <Starters onPick={canEdit ? start : undefined} /> : <Unfinished />}
        </div>
      </section>
    );

  return (
    <OnlyPane value={only ?? (wide && program ? 'results' : undefined)}>
      <EditorAndResults editor={editor} results={results} />
    </OnlyPane>
  );
}
