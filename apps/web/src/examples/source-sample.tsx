import type { Tokenizer } from '../workspace/code/highlighting.ts';
import { HighlightedLine } from '../workspace/function/text/highlighted-line.tsx';
import styles from './source-sample.module.css';

/** The opening lines of a text. */
export function SourceSample({ source, lines, by }: { source: string; lines: number; by?: Tokenizer }) {
  return source.split('\n', lines).map((line, index) => (
    <div key={index} className={styles.line}>
      <HighlightedLine line={line} by={by} />
    </div>
  ));
}
