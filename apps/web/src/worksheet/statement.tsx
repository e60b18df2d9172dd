import { symbol } from '@sintez/core/derivation';
import { legendOf, type Chart } from '@sintez/core/gsa';
import { subjectBlocks, type Task } from '@sintez/coursework/worksheet';
import { memo } from 'react';
import { BlockView } from '../derivation/blocks/block-view.tsx';
import { HighlightScope } from '../derivation/highlight-scope.tsx';
import { Localized } from '../derivation/localized.tsx';
import styles from './worksheet.module.css';

/** The codes by which answers name what is written in words on the vertices. */
function Legend({ chart }: { chart: Chart }) {
  const { conditions, operations } = legendOf(chart);
  return [...conditions, ...operations]
    .filter(({ code, label }) => code !== label)
    .map(({ code, label }) => (
      <div key={code}>
        <Localized content={symbol(code)} /> — {label}
      </div>
    ));
}

/** What was given, and nothing that is derived from it. */
export const Statement = memo(function Statement({ task }: { task: Task }) {
  const blocks = subjectBlocks(task);
  const isTable = blocks.map(({ kind }) => kind === 'table');
  const numberOf = (at: number) =>
    blocks.filter((block, other) => other <= at && 'caption' in block && isTable[other] === isTable[at])
      .length;
  return (
    <HighlightScope className={styles.statement}>
      <h2>
        <Localized content={task.title} />
      </h2>
      {task.statement.map((line, at) => (
        <p key={at}>
          <Localized content={line} />
        </p>
      ))}
      {blocks.map((block, at) => (
        <BlockView key={at} block={block} number={numberOf(at)} />
      ))}
      {task.subject.kind === 'gsa' && <Legend chart={task.subject.chart} />}
    </HighlightScope>
  );
});
