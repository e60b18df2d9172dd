import '@fontsource/stix-two-text/600-italic.css';
import { plainNotation, type Notation } from '@sintez/core/derivation';
import clsx from 'clsx';
import { Fragment, type ReactNode } from 'react';
import styles from './math-text.module.css';

/** A formula of up to this many characters is kept on one line. */
const SHORT_FORMULA = 16;
/** A bracket of up to this many characters is kept on one line. */
const SHORT_BRACKET = 36;

/** Unseen, but copied, so that a pasted formula reads as function text. */
const copied = (text: string) => <span className={styles.copied}>{text}</span>;

function barsIn(notation: Notation): number {
  if (notation.kind === 'bar') return 1 + barsIn(notation.body);
  return notation.kind === 'row' ? notation.items.reduce((most, item) => Math.max(most, barsIn(item)), 0) : 0;
}

function isBracket(notation: Notation): boolean {
  if (notation.kind !== 'row') return false;
  const [first] = notation.items;
  return first?.kind === 'text' ? first.text === '(' : notation.items.length === 1 && isBracket(first!);
}

function setSymbol({ name, sub, sup }: Extract<Notation, { kind: 'symbol' }>): ReactNode {
  return (
    <>
      <var>{name}</var>
      {sub && !/^\d+$/.test(sub) && copied('_')}
      {sub && <sub>{sub}</sub>}
      {sup && copied('^')}
      {sup && <sup>{sup}</sup>}
    </>
  );
}

function setBar(body: Notation, breaks: boolean): ReactNode {
  if (body.kind === 'symbol') {
    const isLow = !body.sup && /^[acemnopqrsuvwxyzφ]+$/u.test(body.name);
    return (
      <span className={clsx(styles.letterBar, isLow && styles.low, body.sub && styles.indexed)}>
        {copied('¬')}
        {setSymbol(body)}
      </span>
    );
  }
  return (
    <span className={styles.bar} style={{ paddingTop: `${0.02 + 0.17 * barsIn(body)}em` }}>
      {copied('¬(')}
      {set(body, breaks)}
      {copied(')')}
    </span>
  );
}

function set(notation: Notation, breaks: boolean): ReactNode {
  switch (notation.kind) {
    case 'symbol':
      return setSymbol(notation);
    case 'text':
      return breaks && notation.text.includes(' ') ? (
        <span className={styles.break}>{notation.text}</span>
      ) : (
        notation.text
      );
    case 'operator':
      return (
        <>
          {` ${notation.text}`}
          {breaks ? <span className={styles.break}> </span> : ' '}
        </>
      );
    case 'bar':
      return setBar(notation.body, breaks);
    case 'row': {
      const inner = breaks && !(isBracket(notation) && plainNotation(notation).length <= SHORT_BRACKET);
      const items = notation.items.map((item, at) => (
        <Fragment key={at}>
          {inner && at > 0 && isBracket(item) && (
            <span className={styles.break}>
              <wbr />
            </span>
          )}
          {set(item, inner)}
        </Fragment>
      ));
      return notation.ref ? <span data-ref={notation.ref}>{items}</span> : items;
    }
  }
}

/** Mathematics in a line of text. It breaks after an operator or between brackets. */
export function MathText({ notation }: { notation: Notation }) {
  const bars = barsIn(notation);
  const plain = plainNotation(notation);
  return (
    <span
      role="math"
      aria-label={plain}
      className={styles.math}
      style={bars > 1 ? { lineHeight: 1.5 + 0.25 * bars } : undefined}
    >
      {set(notation, plain.length > SHORT_FORMULA)}
    </span>
  );
}
