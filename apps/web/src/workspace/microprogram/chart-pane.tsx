import { chartOfProgram, type Program } from '@sintez/core/microcode';
import { gsaSnapshot } from '@sintez/documents';
import { Workflow } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo, useRef } from 'react';
import { Drawing } from '../../derivation/drawing.tsx';
import { Working } from '../control/working.tsx';
import { OpenSnapshot } from '../documents/open-snapshot.tsx';
import { PaneHeader } from '../frame/panes.tsx';
import type { State } from './debugger/session.ts';
import styles from './microprogram.module.css';
import { useAnswer } from './results/use-answer.ts';

interface Props {
  name: string;
  /** The last text that could be read. */
  source: string;
  program: Program;
  /** Undefined while the text has errors. */
  state?: State;
}

/** The program as a GSA. It is drawn once for a text, and a step only moves the light. */
export function ChartPane({ name, source, program, state }: Props) {
  const t = useTranslations('microprogram');
  const locale = useLocale();
  const answer = useAnswer(useMemo(() => ({ kind: 'chart', source, locale }), [source, locale]));
  const { picture, lags } = answer;
  const sheet = useRef<HTMLDivElement>(null);
  const label = t('chart');
  const drawing = useMemo(
    () =>
      picture && (
        <Drawing
          ref={sheet}
          className={styles.chart}
          figure={picture.figure}
          maxFittedScale={0.8}
          label={label}
        />
      ),
    [picture, label],
  );

  // A subroutine is drawn once for each call, so the stack tells which copy is running.
  const isDrawn = Boolean(picture) && !lags;
  const charted = useMemo(() => (isDrawn ? chartOfProgram(program) : undefined), [isDrawn, program]);
  const vertex = state && picture?.corners.get(charted?.vertexAt(state.block, state.stack) ?? '');
  useEffect(() => {
    const group = vertex && sheet.current?.querySelector(`g[transform="translate(${vertex.x} ${vertex.y})"]`);
    if (!group) return;
    group.setAttribute('data-current', '');
    const viewport = sheet.current!.parentElement!;
    const [own, frame] = [group.getBoundingClientRect(), viewport.getBoundingClientRect()];
    viewport.scrollBy(
      own.x + own.width / 2 - frame.x - frame.width / 2,
      own.y + own.height / 2 - frame.y - frame.height / 2,
    );
    return () => group.removeAttribute('data-current');
  }, [vertex, drawing]);

  return (
    <>
      <PaneHeader title={label}>
        {picture && !lags && state && (
          <OpenSnapshot
            worded
            icon={Workflow}
            label={t('toChart')}
            caption={t('titles.chart', { name })}
            snapshot={() => gsaSnapshot(picture.chart)}
          />
        )}
      </PaneHeader>
      {drawing ?? (
        <div className={styles.pending}>
          <Working answer={answer} />
        </div>
      )}
    </>
  );
}
