import { looksLikePla } from '@sintez/core/formats';
import { sourceOf } from '@sintez/documents';
import { History, PanelLeftClose, PanelLeftOpen, RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { use, useState } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { useQueryString } from '../../ui/use-query-string.ts';
import { useText } from '../code/use-text.ts';
import type { EditorProps } from '../documents/kinds.ts';
import { EditorAndResults, OnlyPane, PaneHeader, Split } from '../frame/panes.tsx';
import { PlaResults } from '../large/pla-results.tsx';
import { OWN_EDIT } from '../live/live-document.ts';
import { useAnalysis } from './analysis/use-analysis.ts';
import { FunctionResults } from './function-results.tsx';
import styles from './function.module.css';
import { GridPane } from './grid/grid-pane.tsx';
import { ResultTabs } from './result-tabs.tsx';
import { Starters } from './starters.tsx';
import { TextPane } from './text/text-pane.tsx';

export function FunctionEditor({ live, canEdit, saved }: EditorProps) {
  const t = useTranslations('function');
  const text = sourceOf(live.doc);
  const source = useText(text);
  const address = useQueryString();
  const analysis = useAnalysis(source, address.query.get('vectors') ?? '');
  const { status, reading } = analysis;
  const isPla = looksLikePla(source);
  const spec = isPla ? undefined : analysis.spec;
  const pane = use(OnlyPane);
  const [wide, setWide] = useState(false);

  function start(example: string): void {
    const gap = source && !source.endsWith('\n') ? '\n' : '';
    live.doc.transact(() => text.insert(text.length, gap + example), OWN_EDIT);
  }

  const editor = (
    <Split id="function" orientation="vertical" size="38%" minSize="130px" only={isPla ? 'first' : undefined}>
      <TextPane live={live} canEdit={canEdit} reading={reading} isPla={isPla} />
      {!isPla && <GridPane live={live} canEdit={canEdit} source={source} analysis={analysis} />}
    </Split>
  );

  const lag = (
    <div className={styles.lag}>
      <span role="status">
        {status === 'stale' && (
          <Badge tone="warning" icon={History}>
            {t('stale')}
          </Badge>
        )}
      </span>
      {status === 'working' && (
        <span className={styles.working}>
          <Badge icon={RefreshCw}>{t('working')}</Badge>
        </span>
      )}
    </div>
  );

  const widen = !pane && (
    <IconButton
      icon={wide ? PanelLeftOpen : PanelLeftClose}
      size="sm"
      label={t(wide ? 'showEditor' : 'hideEditor')}
      onClick={() => setWide(!wide)}
    />
  );

  const settled = saved && reading?.source === source && Boolean(reading.spec);
  const coursework = isPla ? (
    <PlaResults
      subject={{ documentId: live.id, canEdit, settled: saved, revision: source }}
      analysis={analysis}
    />
  ) : (
    <FunctionResults analysis={analysis} />
  );
  const results = (
    <section className={styles.results} aria-label={t('results')} data-status={status}>
      {spec ? (
        <ResultTabs
          subject={{ documentId: live.id, spec, canEdit, settled }}
          tools={widen}
          {...{ address, coursework, lag }}
        />
      ) : (
        <>
          <PaneHeader title={t('results')} />
          <div className={styles.scroller} tabIndex={0}>
            {status === 'empty' && !isPla ? (
              <Starters onPick={canEdit ? start : undefined} />
            ) : (
              <div className={styles.page}>{coursework}</div>
            )}
          </div>
        </>
      )}
    </section>
  );

  return (
    <OnlyPane value={pane ?? (wide && spec ? 'results' : undefined)}>
      <EditorAndResults editor={editor} results={results} />
    </OnlyPane>
  );
}
