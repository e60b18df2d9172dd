import { Fragment } from 'react';
import type { Tokenizer } from '../../code/highlighting.ts';
import { tokensOf } from './highlighting.ts';
import styles from './tokens.module.css';

export function HighlightedLine({ line, by = tokensOf }: { line: string; by?: Tokenizer }) {
  const tokens = by(line);
  return (
    <code className={styles.tokens}>
      {tokens.map(({ from, to, kind }, index) => (
        <Fragment key={from}>
          {line.slice(tokens[index - 1]?.to ?? 0, from)}
          <span data-token={kind}>{line.slice(from, to)}</span>
        </Fragment>
      ))}
      {line.slice(tokens.at(-1)?.to ?? 0)}
    </code>
  );
}
