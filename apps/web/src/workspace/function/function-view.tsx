'use client';

import { looksLikePla } from '@sintez/core/formats';
import { Listing } from '../code/listing.tsx';
import { PlaSummary } from '../large/pla-results.tsx';
import { useAnalysis } from './analysis/use-analysis.ts';
import { FunctionResults } from './function-results.tsx';
import styles from './function.module.css';
import { Starters } from './starters.tsx';

function View({ source }: { source: string }) {
  const analysis = useAnalysis(source);
  const Results = looksLikePla(source) ? PlaSummary : FunctionResults;
  return (
    <div className={styles.view}>
      {source.trim() && <Listing source={source} diagnostics={analysis.reading?.diagnostics ?? []} />}
      {analysis.status === 'empty' ? <Starters /> : <Results analysis={analysis} />}
    </div>
  );
}

/** A function's text with its derivation, to read only. The key keeps one work's results from standing under another's text. */
export const FunctionView = ({ source }: { source: string }) => <View key={source} source={source} />;
