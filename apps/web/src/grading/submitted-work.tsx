import { FileX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ComponentType } from 'react';
import type { DocumentKind, SubmittedWorkFragment } from '../generated/graphql.ts';
import { Card } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { DocumentChoice } from './document-choice.tsx';
import { SubmittedControl } from './submitted-control.tsx';
import { SubmittedDiagram } from './submitted-diagram.tsx';
import { SubmittedFunction } from './submitted-function.tsx';
import { SubmittedMicroprogram } from './submitted-microprogram.tsx';

/** A worksheet is shown with its task, by `WorkReview`. */
const VIEWS: Partial<Record<DocumentKind, ComponentType<{ document: SubmittedWorkFragment }>>> = {
  FUNCTION: SubmittedFunction,
  CIRCUIT: SubmittedDiagram,
  AUTOMATON: SubmittedControl,
  GSA: SubmittedControl,
  MICROPROGRAM: SubmittedMicroprogram,
};

export function SubmittedWork({ documents }: { documents: SubmittedWorkFragment[] }) {
  const t = useTranslations('grading');
  const [index, setIndex] = useState(0);
  const document = documents[index];
  if (!document)
    return (
      <Card>
        <EmptyState icon={FileX} title={t('noDocuments')} />
      </Card>
    );

  const View = VIEWS[document.kind];
  return (
    <Card>
      <DocumentChoice documents={documents} index={index} onChange={setIndex} />
      {View && <View document={document} />}
    </Card>
  );
}
