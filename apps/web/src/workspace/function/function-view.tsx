'use client';

import { ProblemList } from '../code/problem-list.tsx';
import { useAnalysis } from './analysis/use-analysis.ts';
import { FunctionResults } from './function-results.tsx';
import styles from './function.module.css';
import { Starters } from './starters.tsx';
import { HighlightedLine } from './text/highlighted-line.tsx';

function View({ source }: { source: string }) {
  const analysis = useAnalysis(source);
  return (
    <div className={styles.view}>
      {source.trim() && (
        <div className={styles.listing}>
          <ol tabIndex={0}>
            {source
              .trimEnd()
              .split('\n')
              .map((line, index) => (
                <li key={index}>
                  <HighlightedLine line={line} />
                </li>
              ))}
          </ol>
          <ProblemList diagnostics={analysis.reading?.diagnostics ?? []} />
        </div>
      )}
      {analysis.status === 'empty' ? <Starters /> : <FunctionResults analysis={analysis} />}
    </div>
  );
}

/** A function's text with its derivation, to read only. The key keeps one work's results from standing under another's text. */
export const FunctionView = ({ source }: { source: string }) => <View key={source} source={source} />;
