import { figuresOf, type Logic } from '@sintez/core/diagram';
import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';

const b = (text: ReactNode) => <b>{text}</b>;

export function CircuitFigures({ logic }: { logic: Logic }) {
  const t = useTranslations('circuit');
  const { cost, delay } = useMemo(() => figuresOf(logic), [logic]);
  const flipFlops = logic.flipFlops.length;
  return (
    <>
      <span>{t.rich('cost', { cost, b })}</span> <span>{t.rich('delay', { delay, b })}</span>{' '}
      {flipFlops > 0 && <span>{t.rich('flipFlops', { flipFlops, b })}</span>}
    </>
  );
}
