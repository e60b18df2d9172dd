import { plainText, type Message } from '@sintez/core/derivation';
import { useLocale } from 'next-intl';
import { Field, Select } from '../../ui/field.tsx';

interface Props {
  label: string;
  /** Empty for the default. */
  value: string | undefined;
  choices: readonly (readonly [value: string, name: string | Message])[];
  onChange(value: string): void;
}

export function OptionField({ label, value = '', choices, onChange }: Props) {
  const locale = useLocale();
  const names = new Map(
    choices.map(([own, name]) => [own, typeof name === 'string' ? name : plainText(name, locale)]),
  );
  return (
    <Field label={label}>
      <Select value={value} title={names.get(value)} onChange={({ target }) => onChange(target.value)}>
        {[...names].map(([own, name]) => (
          <option key={own} value={own}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}
