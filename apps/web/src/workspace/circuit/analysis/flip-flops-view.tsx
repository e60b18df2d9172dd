import { deriveFlipFlop, deriveFlipFlopConversion } from '@sintez/core/analysis';
import { FLIP_FLOP_TYPES, type FlipFlopType } from '@sintez/core/circuit';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { DerivationView } from '../../../derivation/derivation-view.tsx';
import { Field, Select } from '../../../ui/field.tsx';
import { useQueryString } from '../../../ui/use-query-string.ts';
import styles from './analysis.module.css';

/** The tables of a flip-flop, and how to make it from another. It opens on a kind that the circuit uses. */
export function FlipFlopsView({ used }: { used: FlipFlopType }) {
  const t = useTranslations('analysis');
  const { query, adjust } = useQueryString();
  const typeIn = (name: string) => FLIP_FLOP_TYPES.find((type) => type === query.get(name)) ?? used;
  const [wanted, given] = [typeIn('wanted'), typeIn('given')];
  const derivation = useMemo(
    () => ({
      sections: [
        ...deriveFlipFlop(wanted).sections,
        ...(wanted === given ? [] : deriveFlipFlopConversion(wanted, given).sections),
      ],
    }),
    [wanted, given],
  );
  return (
    <>
      <div className={styles.fields}>
        {(['wanted', 'given'] as const).map((name) => (
          <Field key={name} label={t(name)}>
            <Select value={typeIn(name)} onChange={({ target }) => adjust({ [name]: target.value })}>
              {FLIP_FLOP_TYPES.map((type) => (
                <option key={type} value={type}>
                  {type.toUpperCase()}
                </option>
              ))}
            </Select>
          </Field>
        ))}
      </div>
      <DerivationView derivation={derivation} contents={false} />
    </>
  );
}
