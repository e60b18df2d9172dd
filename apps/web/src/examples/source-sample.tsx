import { highlightLine } from '@sintez/core/formats';
import styles from './source-sample.module.css';

function Line({ text }: { text: string }) {
  const tokens = highlightLine(text);
  return [
    ...tokens.map(({ from, to, kind }, index) => (
      <span key={from} data-token={kind}>
        {text.slice(tokens[index - 1]?.to ?? 0, to)}
      </span>
    )),
    '\n',
  ];
}

/** The opening lines of function text. */
export function SourceSample({ source, lines }: { source: string; lines: number }) {
  return (
    <pre className={styles.sample}>
      {source.split('\n', lines).map((text, index) => (
        <Line key={index} text={text} />
      ))}
    </pre>
  );
}
