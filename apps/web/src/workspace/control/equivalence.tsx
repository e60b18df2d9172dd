import type { ControlOptions, ControlSubject } from '@sintez/coursework';
import { kindOf, type DocumentSnapshot } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState } from 'react';
import { useViewer } from '../../account/viewer.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { useProject, type ListedDocument } from '../frame/project.ts';
import { LiveDocument } from '../live/live-document.ts';
import type { TabProps } from './automaton-tab.tsx';
import { OptionField } from './option-field.tsx';
import { subjectOf } from './subject.ts';
import type { Task } from './tasks.ts';
import { useAnswer } from './use-answer.ts';
import { Working } from './working.tsx';

interface Pair {
  subject: ControlSubject;
  options: ControlOptions;
}

function useOthers({ document, address }: Omit<TabProps, 'subject'>) {
  const others = useProject().documents.filter(
    ({ id, kind }) => id !== document.id && (kind === 'AUTOMATON' || kind === 'GSA'),
  );
  return { others, chosen: others.find(({ id }) => id === address.query.get('with')) };
}

function Verdict({ subject, options, other }: Pair & { other: ControlSubject }) {
  const answer = useAnswer(
    useMemo((): Task => ({ kind: 'equivalence', subject, options, other }), [subject, options, other]),
  );
  return <Working answer={answer} idPrefix="other-" />;
}

/** The other document is kept open, so the verdict follows teammates' edits of it. */
function Against({ document: { id, kind, title }, ...pair }: Pair & { document: ListedDocument }) {
  const t = useTranslations('control');
  const userId = useViewer().id;
  const [snapshot, setSnapshot] = useState<DocumentSnapshot>();
  useEffect(() => {
    const live = new LiveDocument(id, userId);
    const read = () => setSnapshot(kindOf(kind).snapshot(live.doc));
    live.doc.on('update', read);
    // An empty document never sends an update.
    const unsubscribe = live.subscribe(() => live.getState().loaded && read());
    return () => {
      unsubscribe();
      void live.close();
    };
  }, [id, kind, userId]);
  const other = useMemo(() => snapshot && subjectOf(snapshot), [snapshot]);
  if (!snapshot) return <Skeleton />;
  return other ? (
    <Verdict {...pair} other={other} />
  ) : (
    <Notice tone="warning">{t('otherUnfinished', { title })}</Notice>
  );
}

export function EquivalenceField(props: Omit<TabProps, 'subject'>) {
  const t = useTranslations('control');
  const { others, chosen } = useOthers(props);
  return (
    <OptionField
      label={t('equivalence')}
      value={chosen?.id}
      choices={[
        ['', t(others.length ? 'chooseOther' : 'noOthers')],
        ...others.map(({ id, title }) => [id, title] as const),
      ]}
      onChange={(id) => props.address.adjust({ with: id })}
    />
  );
}

export function EquivalenceVerdict({ subject, ...props }: TabProps) {
  const { chosen } = useOthers(props);
  return (
    chosen && <Against key={chosen.id} document={chosen} subject={subject} options={props.address.options} />
  );
}
