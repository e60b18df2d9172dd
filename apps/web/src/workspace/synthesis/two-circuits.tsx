import type { Circuit } from '@sintez/core/circuit';
import { plainText, type Derivation, type Notation } from '@sintez/core/derivation';
import { deriveSynthesis } from '@sintez/core/multi-level';
import { useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { DerivationView } from '../../derivation/derivation-view.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { useTextbook } from '../textbook/use-textbook.ts';
import { CircuitCard } from './circuit-card.tsx';
import { specKey } from './from-api.ts';
import { SearchStatus } from './search-status.tsx';
import styles from './synthesis.module.css';
import { useFound, type Found } from './use-found.ts';
import type { Subject, Synthesis } from './use-synthesis.ts';

interface Props {
  subject: Subject;
  synthesis: Synthesis;
  vectors: readonly string[];
  /** The survey's circuit for this target. */
  surveyed?: Circuit;
}

/** The last system of formulas in a circuit's working: the one that is built. */
function finalFormulas({ sections: [section] }: Derivation): Notation[] {
  const blocks = section!.blocks.slice(
    0,
    section!.blocks.findLastIndex(({ kind }) => kind === 'formula') + 1,
  );
  return blocks
    .slice(blocks.findLastIndex(({ kind }) => kind !== 'formula') + 1)
    .flatMap((block) => (block.kind === 'formula' ? block.formula : []));
}

/** The formulas go on the card, and the rest of the working below it. */
function partsOf({ spec, target, circuit }: Found, vectors: readonly string[]) {
  const fitting = vectors.filter(({ length }) => length === spec.inputs.length);
  const derivation = deriveSynthesis(target, circuit, { vectors: fitting });
  const sections = derivation.sections.map(({ blocks, ...section }) => ({
    ...section,
    blocks: blocks.slice(blocks.findLastIndex(({ kind }) => kind === 'formula') + 1),
  }));
  return { formulas: finalFormulas(derivation), drawing: { sections } };
}

/** The optimiser's circuit beside the textbook's, for one target. */
export function TwoCircuits({ subject, synthesis, vectors, surveyed }: Props) {
  const t = useTranslations('synthesis');
  const locale = useLocale();
  const { found, outdated } = useFound(subject.spec, synthesis, surveyed);
  const optimised = useMemo(() => found && partsOf(found, vectors), [found, vectors]);
  const { resultOf, failed } = useTextbook(subject.spec, [synthesis.target], vectors);
  const result = resultOf(synthesis.target);
  const textbook = result && 'circuit' in result ? result : undefined;
  const formulas = textbook && finalFormulas(textbook.derivation);
  const refusal =
    result && 'refusal' in result ? plainText(result.refusal, locale) : failed && t('noTextbook');

  return (
    <>
      <SearchStatus
        {...{ subject, synthesis, found, outdated }}
        textbookCost={
          textbook && specKey(textbook.spec) === specKey(subject.spec) ? textbook.circuit.cost : undefined
        }
      />
      <div className={styles.cards}>
        <CircuitCard
          title={t('optimiser')}
          circuit={found?.circuit}
          formulas={optimised?.formulas}
          outdated={outdated}
        >
          <p>{t('notYet')}</p>
        </CircuitCard>
        <CircuitCard title={t('textbook')} circuit={textbook?.circuit} formulas={formulas} outdated={false}>
          {refusal ? <Notice tone="warning">{refusal}</Notice> : <Skeleton lines={2} />}
        </CircuitCard>
      </div>
      <div className={styles.workings}>
        {optimised && (
          <section aria-label={t('optimiserWorking')} data-outdated={outdated || undefined}>
            <h3>{t('optimiserWorking')}</h3>

            <DerivationView derivation={optimised.drawing} contents={false} idPrefix="found-" />
          </section>
        )}
        {textbook && (
          <section aria-label={t('textbookWorking')}>
            <h3>{t('textbookWorking')}</h3>
            <DerivationView derivation={textbook.derivation} contents={false} />
          </section>
        )}
      </div>
    </>
  );
}
