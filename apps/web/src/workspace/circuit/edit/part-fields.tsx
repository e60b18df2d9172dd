import { plainText } from '@sintez/core/derivation';
import {
  MAX_GATE_INPUTS,
  MAX_LABEL_LENGTH,
  MAX_ROM_ADDRESS,
  MAX_SELECT,
  MAX_WIDTH,
  partName,
  type Part,
} from '@sintez/core/diagram';
import { useLocale, useTranslations } from 'next-intl';
import { Field, Select } from '../../../ui/field.tsx';
import { Switch } from '../../../ui/switch.tsx';
import { TypedField } from '../../canvas/typed-field.tsx';
import { CATALOGUE } from './catalogue.ts';

/** Decimal, or with `0x` or `0b`. NaN for anything else. */
const numberIn = (text: string) => (/^(\d+|0x[\da-f]+|0b[01]+)$/i.test(text.trim()) ? Number(text) : NaN);
const wordsIn = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

/** What can be set of one part. `change` gets the fields that differ. */
export function PartFields({ part, change }: { part: Part; change(fields: object): void }) {
  const t = useTranslations('circuit.fields');
  const locale = useLocale();

  const whole = (
    key: 'width' | 'inputs' | 'select' | 'address' | 'value',
    value: number,
    least: number,
    most: number,
  ) => (
    <TypedField
      label={t(key)}
      value={String(value)}
      type={key === 'value' ? undefined : 'number'}
      onChange={(text) => {
        const number = numberIn(text);
        return number >= least && number <= most ? change({ [key]: number }) : t('range', { least, most });
      }}
    />
  );

  function setWidths(text: string) {
    const widths = wordsIn(text).map(numberIn);
    const total = widths.reduce((sum, width) => sum + width, 0);
    const fits = total >= 1 && total <= MAX_WIDTH && !widths.includes(0);
    return fits ? change({ widths }) : t('badWidths', { most: MAX_WIDTH });
  }

  function setWords(text: string, { address, width }: { address: number; width: number }) {
    const words = wordsIn(text);
    const bad = words.findIndex((word) => !(numberIn(word) < 2 ** width));
    if (bad >= 0) return t('badWord', { address: bad, word: words[bad]!, most: 2 ** width - 1 });
    return words.length > 2 ** address
      ? t('manyWords', { most: 2 ** address })
      : change({ words: words.map(numberIn) });
  }

  const { gates, memory } = CATALOGUE;
  const siblings = [...Object.values(gates), ...Object.values(memory)].filter(
    ({ kind }) => kind === part.kind,
  );
  return (
    <>
      <TypedField
        label={t('label')}
        value={part.label}
        maxLength={MAX_LABEL_LENGTH}
        onChange={(label) => change({ label })}
      />
      {'type' in part && (
        <Field label={t('type')}>
          <Select value={part.type} onChange={({ target }) => change({ type: target.value })}>
            {siblings.map(
              (spec) =>
                'type' in spec && (
                  <option key={spec.type} value={spec.type}>
                    {plainText(partName(spec), locale)}
                  </option>
                ),
            )}
          </Select>
        </Field>
      )}
      {part.kind === 'gate' &&
        !['not', 'buf'].includes(part.type) &&
        whole('inputs', part.inputs, 2, MAX_GATE_INPUTS)}
      {'select' in part && whole('select', part.select, 1, MAX_SELECT)}
      {'address' in part && whole('address', part.address, 1, MAX_ROM_ADDRESS)}
      {'width' in part && whole('width', part.width, 1, MAX_WIDTH)}
      {'value' in part && whole('value', part.value, 0, 2 ** part.width - 1)}
      {'widths' in part && (
        <TypedField wide label={t('widths')} value={part.widths.join(' ')} onChange={setWidths} />
      )}
      {'words' in part && (
        <TypedField
          wide
          label={t('words')}
          value={part.words.join(' ')}
          placeholder="5 0x1F 0b101"
          onChange={(text) => setWords(text, part)}
        />
      )}
      {'paraphase' in part && (
        <Switch
          label={t('paraphase')}
          checked={part.paraphase}
          onChange={(paraphase) => change({ paraphase })}
        />
      )}
      {part.kind === 'flip-flop' && (
        <>
          <Switch
            label={t('initial')}
            checked={part.initial === 1}
            onChange={(on) => change({ initial: Number(on) })}
          />
          <Switch label={t('direct')} checked={part.direct} onChange={(direct) => change({ direct })} />
        </>
      )}
    </>
  );
}
