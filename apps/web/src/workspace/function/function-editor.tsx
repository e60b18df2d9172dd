import { sourceOf } from '@sintez/documents';
import { History, RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { useText } from '../code/use-text.ts';
import type { EditorProps } from '../documents/kinds.ts';
import { EditorAndResults, PaneHeader, Split } from '../frame/panes.tsx';
import { OWN_EDIT } from '../live/live-document.ts';
import { SynthesisPanel } from '../synthesis/synthesis-panel.tsx';
import { useAnalysis } from './analysis/use-analysis.ts';
import { FunctionResults } from './function-results.tsx';
import styles from './function.module.css';
import { GridPane } from './grid/grid-pane.tsx';
import { Starters } from './starters.tsx';
import { TextPane } from './text/text-pane.tsx';

export function FunctionEditor({ live, canEdit, saved }: EditorProps) {
  const t = useTranslations('function');
  const text = sourceOf(live.doc);
  const source = useText(text);
  const analysis = useAnalysis(source);
  const { status, spec, reading, working } = analysis;
  const scroller = useRef<HTMLDivElement>(null);
  const steps = useRef<HTMLDivElement>(null);

  function start(example: string): void {
    const gap = source && !source.endsWith('\n') ? '\n' : '';
    live.doc.transact(() => text.insert(text.length, gap + example), OWN_EDIT);
  }

  const editor = (
    <Split id="function" orientation="vertical" size="38%" minSize="130px">
      <TextPane live={live} canEdit={canEdit} reading={reading} />
      <GridPane live={live} canEdit={canEdit} source={source} analysis={analysis} />
    </Split>
  );

  const results = (
    <section className={styles.results} aria-label={t('results')} data-status={status}>
      <PaneHeader title={t('results')}>
        <span role="status" className={styles.mark}>
          {status === 'stale' && working && (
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
        {working && status !== 'stale' && (
          <>
            <Button size="sm" variant="ghost" onClick={() => scroller.current?.scrollTo({ top: 0 })}>
              {t('toCircuit')}
            </Button>
            <Button
              size="sm"
              variant="ghost"
              onClick={() => scroller.current?.scrollTo({ top: steps.current?.offsetTop })}
            >
              {t('toSteps')}
            </Button>
          </>
        )}
      </PaneHeader>
      <div ref={scroller} className={styles.scroller} tabIndex={0}>
        {status === 'empty' ? (
          <Starters onPick={canEdit ? start : undefined} />
        ) : (
          <div className={styles.page}>
            {spec && (
              <SynthesisPanel
                documentId={live.id}
                spec={spec}
                forms={working?.spec === spec ? working.forms : undefined}
                canEdit={canEdit}
                settled={saved && reading?.source === source && Boolean(reading.spec)}
              />
            )}
            <div ref={steps}>
              <FunctionResults analysis={analysis} />
            </div>
          </div>
        )}
      </div>
    </section>
  );

  return <EditorAndResults editor={editor} results={results} />;
}
