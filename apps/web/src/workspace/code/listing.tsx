import type { Diagnostic } from '@sintez/core/derivation';
import styles from '../function/function.module.css';
import { HighlightedLine } from '../function/text/highlighted-line.tsx';
import type { Tokenizer } from './highlighting.ts';
import { ProblemList } from './problem-list.tsx';

interface Props {
  source: string;
  diagnostics: readonly Diagnostic[];
  by?: Tokenizer;
}

/** A text to read only, over its faults. */
export function Listing({ source, diagnostics, by }: Props) {
  return (
    <div className={styles.listing}>
      <ol tabIndex={0}>
        {source
          .trimEnd()
          .split('\n')
          .map((line, index) => (
            <li key={index}>
              <HighlightedLine line={line} by={by} />
            </li>
          ))}
      </ol>
      <ProblemList diagnostics={diagnostics} />
    </div>
  );
}
