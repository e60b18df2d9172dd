import { HighlightedLine } from '../workspace/function/text/highlighted-line.tsx';
import styles from './source-sample.module.css';

/** The opening lines of function text. */
export function SourceSample({ source, lines }: { source: string; lines: number }) {
  return source.split('\n', lines).map((line, index) => (
    <div key={index} className={styles.line}>
      <HighlightedLine line={line} />
    </div>
  ));
}
