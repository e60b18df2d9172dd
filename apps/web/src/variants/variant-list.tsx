import type { Variant } from '@sintez/coursework/variants';
import { Lightbulb, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, useEffect, useId, useRef, type KeyboardEvent } from 'react';
import { MathText } from '../derivation/math-text.tsx';
import styles from './variants.module.css';

const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

const Summary = memo(function Summary({
  variant: { number, formula, inferred, notes },
}: {
  variant: Variant;
}) {
  const t = useTranslations('variants');
  return (
    <>
      <span className={styles.number}>{number}</span>
      <span className={styles.formula}>
        <MathText notation={formula} />
      </span>
      {notes.length > 0 && <TriangleAlert size={13} role="img" aria-label={t('misprint')} />}
      {inferred && <Lightbulb size={13} role="img" aria-label={t('inferred')} />}
    </>
  );
});

interface Props {
  variants: Variant[];
  chosen?: Variant;
  onChoose(number: number): void;
}

export function VariantList({ variants, chosen, onChoose }: Props) {
  const t = useTranslations('variants');
  const id = useId();
  const list = useRef<HTMLUListElement>(null);

  // Not scrollIntoView, which would move the page as well.
  useEffect(() => {
    const box = list.current!;
    const item = box.querySelector<HTMLElement>('[aria-selected="true"]');
    if (!item) return;
    const top = item.offsetTop - box.scrollTop;
    if (top < 0 || top + item.offsetHeight > box.clientHeight)
      box.scrollTop = item.offsetTop - (box.clientHeight - item.offsetHeight) / 2;
  }, [chosen]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose(Math.max(1, Math.min(variants.length, (chosen?.number ?? 0) + step)));
  }

  return (
    <ul
      ref={list}
      role="listbox"
      tabIndex={0}
      className={styles.list}
      aria-label={t('list')}
      aria-activedescendant={chosen && `${id}-${chosen.number}`}
      onKeyDown={onKeyDown}
    >
      {variants.map((variant) => (
        <li
          key={variant.id}
          id={`${id}-${variant.number}`}
          role="option"
          aria-selected={variant === chosen}
          onClick={() => onChoose(variant.number)}
        >
          <Summary variant={variant} />
        </li>
      ))}
    </ul>
  );
}
