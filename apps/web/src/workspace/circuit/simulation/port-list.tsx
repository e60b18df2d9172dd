import { X, type Signal } from '@sintez/core/circuit';
import { symbol } from '@sintez/core/derivation';
import type { Bus } from '@sintez/core/diagram';
import { readCell } from '@sintez/core/waveforms';
import { useTranslations } from 'next-intl';
import { MathText } from '../../../derivation/math-text.tsx';
import type { Levels } from '../model.ts';
import styles from './simulation.module.css';
import { ValueInput } from './value-input.tsx';

/** Undefined if any bit is unknown. */
export function valueOn(bits: readonly Signal[], { read }: Levels): number | undefined {
  const levels = bits.map(read);
  return levels.includes(X) ? undefined : levels.reduce<number>((value, level) => 2 * value + level, 0);
}

interface Props {
  role: 'inputs' | 'outputs';
  buses: readonly Bus[];
  levels: Levels;
}

export function PortList({ role, buses, levels }: Props) {
  const t = useTranslations('simulation');

  function controlOf({ name, part, bits }: Bus) {
    const value = valueOn(bits, levels);
    const most = 2 ** bits.length - 1;
    if (role === 'outputs') {
      return (
        <output
          aria-label={name}
          aria-live="off"
          className={styles.value}
          data-level={value === undefined || most === 1 ? (value ?? 'X') : undefined}
        >
          {value ?? 'X'}
        </output>
      );
    }
    if (most === 1) {
      return (
        <button
          type="button"
          role="switch"
          aria-label={name}
          aria-checked={value === 1}
          className={styles.value}
          data-level={value}
          onClick={() => levels.setInput(part, value ? 0 : 1)}
        >
          {value}
        </button>
      );
    }
    return (
      <ValueInput
        className={styles.value}
        label={name}
        expected={t('busExpected', { most: String(most) })}
        value={String(value)}
        read={(text) => (Number(readCell(text)) <= most ? readCell(text) : undefined)}
        onChange={(typed) => levels.setInput(part, Number(typed))}
      />
    );
  }

  if (!buses.length) return null;
  return (
    <section className={styles.section}>
      <h3>{t(role)}</h3>
      <ul className={styles.ports}>
        {buses.map((bus) => (
          <li key={bus.part}>
            <span className={styles.name}>
              <MathText notation={symbol(bus.name)} />
            </span>
            {controlOf(bus)}
            {bus.bits.length > 1 && (
              <code>
                {bus.bits
                  .map((bit) => '01X'[levels.read(bit)])
                  .join('')
                  .replace(/\B(?=(.{4})+$)/g, ' ')}
              </code>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
