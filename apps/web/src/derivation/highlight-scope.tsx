'use client';

import clsx from 'clsx';
import { useRef, type FocusEvent, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import styles from './highlight-scope.module.css';

/** Spread on an element to make it one tab stop, in which the arrow keys step through the refs. */
export const refGroup = { tabIndex: 0, 'data-ref-group': '' };

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };

const refOf = (element: Element | null | undefined) => element?.getAttribute('data-ref') ?? undefined;
const isGroup = (element: Element) => element.hasAttribute('data-ref-group');
/** A gate may stand for several terms, and then has all their refs. */
const withRef = (root: Element, refs: string) =>
  root.querySelectorAll(
    refs
      .split(' ')
      .map((ref) => `[data-ref~="${CSS.escape(ref)}"]`)
      .join(),
  );

/** Lights everything that shares a ref with what is pointed at. It marks the DOM, so nothing renders again. */
export function HighlightScope({ className, children }: { className?: string; children: ReactNode }) {
  const lit = useRef<string>(undefined);

  function light(scope: Element, ref?: string) {
    if (ref === lit.current) return;
    lit.current = ref;
    for (const element of scope.querySelectorAll('[data-lit]')) element.removeAttribute('data-lit');
    if (ref) for (const element of withRef(scope, ref)) element.setAttribute('data-lit', '');
  }

  function point({ currentTarget, target }: PointerEvent) {
    light(currentTarget, refOf((target as Element).closest('[data-ref]')));
  }

  function leave({ currentTarget, pointerType }: PointerEvent) {
    // A finger leaves as soon as it has tapped.
    if (pointerType !== 'touch') light(currentTarget);
  }

  function focus({ currentTarget, target }: FocusEvent) {
    if (isGroup(target) && target.matches(':focus-visible'))
      light(currentTarget, refOf(target.querySelector('[data-ref]')));
  }

  function step(event: KeyboardEvent) {
    const group = event.target as Element;
    const direction = STEPS[event.key];
    const scrolls = /Left|Right/.test(event.key) && group.scrollWidth > group.clientWidth;
    if (!direction || !isGroup(group) || scrolls) return;
    const refs = [...new Set(Array.from(group.querySelectorAll('[data-ref]'), refOf))];
    const next = refs[refs.indexOf(lit.current) + direction];
    if (!next) return;
    event.preventDefault();
    light(event.currentTarget, next);
    withRef(group, next)[0]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  return (
    <div
      className={clsx(styles.scope, className)}
      onPointerOver={point}
      onPointerLeave={leave}
      onFocus={focus}
      onBlur={({ currentTarget, target }) => target.matches(':hover') || light(currentTarget)}
      onKeyDown={step}
    >
      {children}
    </div>
  );
}
