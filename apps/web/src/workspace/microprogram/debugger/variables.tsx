import type { Variable } from '@sintez/core/microcode';
import { useTranslations } from 'next-intl';
import simulation from '../../circuit/simulation/simulation.module.css';
import { ValueInput } from '../../circuit/simulation/value-input.tsx';
import styles from '../microprogram.module.css';
import type { Radix } from '../settings.ts';
import type { State } from './session.ts';

const GROUPS = { inputs: ['input'], registers: ['memory'], wires: ['wire', 'strobe'] };

function written(value: number | null, width: number, radix: Radix): string {
  if (value === null) return 'X';
  if (radix === 'dec' || width === 1) return `${value}`;
  if (radix === 'bin') return value.toString(2).padStart(width, '0');
  return value
    .toString(16)
    .toUpperCase()
    .padStart(Math.ceil(width / 4), '0');
}

/** Digits in the radix at hand, or a number with `0x` before it. */
function valueOf(typed: string, width: number, radix: Radix): number | undefined {
  const text = typed.trim();
  const value = Number(/^0x/i.test(text) ? text : { dec: '', hex: '0x', bin: '0b' }[radix] + text);
  return /^\w+$/.test(text) && value < 2 ** width ? value : undefined;
}

interface InputProps {
  variable: Variable;
  value: number;
  radix: Radix;
  onChange(value: number): void;
}

function InputValue({ variable: { name, width }, value, radix, onChange }: InputProps) {
  const t = useTranslations('microprogram.debugger');
  if (width === 1)
    return (
      <button
        type="button"
        role="switch"
        className={simulation.value}
        data-level={value}
        aria-label={name}
        aria-checked={value === 1}
        onClick={() => onChange(1 - value)}
      >
        {value}
      </button>
    );
  return (
    <ValueInput
      key={radix}
      className={simulation.value}
      label={name}
      value={written(value, width, radix)}
      expected={t('range', { most: written(2 ** width - 1, width, radix) })}
      read={(text) => valueOf(text, width, radix)?.toString()}
      onChange={(text) => onChange(Number(text))}
    />
  );
}

interface Props {
  variables: readonly Variable[];
  state: State;
  radix: Radix;
  onInput(name: string, value: number): void;
}

export function Variables({ variables, state: { values, earlier }, radix, onInput }: Props) {
  const t = useTranslations('microprogram.debugger');

  function item(variable: Variable, at: number) {
    const { name, width, role } = variable;
    const [value, was] = [values[at] ?? null, earlier[at] ?? null];
    return (
      <li key={name}>
        <span className={styles.name}>{name}</span>
        {role === 'input' ? (
          <InputValue {...{ variable, radix }} value={value ?? 0} onChange={(own) => onInput(name, own)} />
        ) : (
          <output
            className={`${simulation.value} ${styles.value}`}
            aria-label={name}
            aria-live="off"
            data-changed={value !== was || undefined}
            data-floating={value === null || undefined}
            title={
              value !== was
                ? t('was', { value: written(was, width, radix) })
                : value === null
                  ? t('floating')
                  : undefined
            }
          >
            {written(value, width, radix)}
          </output>
        )}
      </li>
    );
  }

  return (['inputs', 'registers', 'wires'] as const).map((group) => {
    const items = variables.flatMap((own, at) => (GROUPS[group].includes(own.role) ? item(own, at) : []));
    return (
      items.length > 0 && (
        <section key={group} className={styles.group}>
          <h3>{t(group)}</h3>
          <ul className={simulation.ports}>{items}</ul>
        </section>
      )
    );
  });
}
