import { useQuery } from '@apollo/client/react';
import type { Task } from '@sintez/coursework/worksheet';
import type { DocumentSnapshot } from '@sintez/documents';
import { Pause, Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState } from 'react';
import { Pending } from '../api/pending.tsx';
import type { ReviewedWorkFragment } from '../generated/graphql.ts';
import { IconButton } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';
import { Moment } from '../ui/moment.tsx';
import { Notice } from '../ui/notice.tsx';
import { isSameAnswer } from '../worksheet/sheet.ts';
import { WorksheetView } from '../worksheet/worksheet-view.tsx';
import { CircuitView } from '../workspace/circuit/circuit-view.tsx';
import { DocumentChoice } from './document-choice.tsx';
import { answersIn, paperOf, type Paper } from './paper.ts';
import styles from './review.module.css';
import { FRAMES, WORK_DOCUMENTS } from './work-operations.ts';

const FRAME_MS = 1200;

interface Props {
  work: ReviewedWorkFragment;
  /** With none, each frame shows the steps that it changed. */
  step?: string;
}

function Player({
  work,
  step,
  document,
  library,
}: Props & { document: { id: string; content: unknown }; library: Paper['library'] }) {
  const t = useTranslations('grading.replay');
  const query = useQuery(FRAMES, { variables: { id: document.id }, fetchPolicy: 'no-cache' });
  const versions = query.data?.document?.versions;
  const frames: { content: unknown; createdAt?: string; authorNames?: string[] }[] =
    versions?.nodes.toReversed() ?? [];
  if (JSON.stringify(frames.at(-1)?.content) !== JSON.stringify(document.content))
    frames.push({ content: document.content });
  const last = frames.length - 1;
  const [at = last, seek] = useState<number>();
  const [started, setStarted] = useState(false);
  const playing = started && at < last;
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => seek(at + 1), FRAME_MS);
    return () => clearTimeout(timer);
  }, [playing, at]);
  if (!versions) return <Pending query={query} />;

  const { content, createdAt, authorNames } = frames[at]!;
  const snapshot = content as DocumentSnapshot;
  const [answers, before] = [answersIn(snapshot), answersIn(frames[at - 1]?.content as DocumentSnapshot)];
  const changed = work.steps.filter(({ id }) => !isSameAnswer(answers[id], before[id]));
  return (
    <>
      <div className={layout.row}>
        <IconButton
          icon={playing ? Pause : Play}
          variant="secondary"
          label={t(playing ? 'pause' : 'play')}
          disabled={!last}
          onClick={() => {
            if (at === last) seek(0);
            setStarted(!playing);
          }}
        />
        <input
          type="range"
          className={styles.slider}
          aria-label={t('moment')}
          aria-valuetext={t('frame', { at: at + 1, count: frames.length })}
          max={last}
          value={at}
          onChange={({ target }) => {
            setStarted(false);
            seek(target.valueAsNumber);
          }}
        />
        <span className={layout.muted}>{t('frame', { at: at + 1, count: frames.length })}</span>
      </div>
      <p role="status">
        <b>{createdAt ? <Moment at={createdAt} /> : t('now')}</b>
        {authorNames?.map((name) => ` · ${name}`)}
        {snapshot.kind === 'WORKSHEET' && ` · ${t('changed', { count: changed.length })}`}
      </p>
      {!last && <Notice tone="neutral">{t('single')}</Notice>}
      {versions.totalCount > versions.nodes.length && (
        <Notice tone="neutral">{t('latestOnly', { count: versions.nodes.length })}</Notice>
      )}
      {snapshot.kind === 'CIRCUIT' && <CircuitView diagram={snapshot} library={library} />}
      {snapshot.kind === 'WORKSHEET' &&
        (step ? [{ id: step }] : changed).map(({ id }) => (
          <WorksheetView
            key={id}
            task={work.task as Task}
            answers={answers}
            library={library}
            verdicts={[]}
            step={id}
          />
        ))}
    </>
  );
}

/** The kept versions of a work's worksheet or of one of its circuits, and then the present, along a slider. */
export function Replay(props: Props) {
  const query = useQuery(WORK_DOCUMENTS, { variables: { id: props.work.id }, fetchPolicy: 'no-cache' });
  const documents = query.data?.work?.project.documents;
  const { library } = useMemo(() => paperOf(documents ?? []), [documents]);
  const [index, setIndex] = useState(0);
  const document = documents?.[index];
  if (!document) return <Pending query={query} />;
  return (
    <>
      <DocumentChoice documents={documents} index={index} onChange={setIndex} />
      <Player key={document.id} {...props} document={document} library={library} />
    </>
  );
}
