import { nameNotation, writeWord } from '@sintez/core/automata';
import type { Stretch } from '../reading.ts';
import { correct, partial, wrong, type Verdict } from '../verdict.ts';
import { messages } from './messages.ts';
import { differenceOf, partitionsOf, reachableIn, type Table } from './table.ts';
import { Sheet } from './words.ts';

export const PARTITION_EXAMPLE = '{c1, c2, c4} {c3}\n{c1, c4} {c2} {c3}';

interface Partition {
  line: Stretch;
  /** By state: the first state of its class. An unreachable state that is left out has none. */
  classOf: (number | undefined)[];
}

/** A partition on each line. Its classes stand in brackets or between semicolons, and labels such as `B1 =` are skipped. */
export function readPartitions(text: string, table: Table): Partition[] {
  const sheet = new Sheet(text);
  const names = table.states.map(({ name }) => name);
  const reachable = reachableIn(table);
  if (!sheet.lines.length)
    sheet.refuse(messages.badLine({ example: PARTITION_EXAMPLE.split('\n')[0]! }), { text, from: 0 });
  return sheet.lines.map((line) => {
    const bare = line.text.replace(/(?<![^\s,;{}()])[^\s,;{}()=:]+\s*[=:]/g, (label) =>
      ' '.repeat(label.length),
    );
    const classOf: Partition['classOf'] = names.map(() => undefined);
    for (const group of bare.matchAll(/[^{}()[\];|]+/g)) {
      const members = [...group[0].matchAll(/[^\s,.]+/g)].map((match) => {
        const word = { text: match[0], from: line.from + group.index + match.index };
        const state = sheet.state(names, word);
        if (classOf[state] !== undefined)
          sheet.refuse(messages.twice({ state: nameNotation(names[state]!) }), word);
        return (classOf[state] = state);
      });
      for (const state of members) classOf[state] = Math.min(...members);
    }
    const missing = reachable.find((state) => classOf[state] === undefined);
    if (missing !== undefined) sheet.refuse(messages.leftOut({ state: nameNotation(names[missing]!) }), line);
    return { line, classOf };
  });
}

function misplacedPair({ classOf }: Partition, real: readonly number[]): [number, number] | undefined {
  const listed = [...classOf.keys()].filter((state) => classOf[state] !== undefined);
  return listed
    .flatMap((first) => listed.map((second): [number, number] => [first, second]))
    .find(([first, second]) => (classOf[first] === classOf[second]) !== (real[first] === real[second]));
}

export function judgePartitions(text: string, table: Table): Verdict {
  const [sheet, real] = [new Sheet(text), partitionsOf(table)];
  const given = readPartitions(text, table);
  // Some start from the one class of all states.
  const isWhole = new Set(given[0]!.classOf.filter((own) => own !== undefined)).size === 1;
  if (isWhole && given.length > 1 && misplacedPair(given[0]!, real[0]!)) given.shift();
  for (const [at, partition] of given.entries()) {
    const pair = misplacedPair(partition, real[at] ?? real.at(-1)!);
    if (!pair) continue;
    const [first, second] = pair.map((state) => nameNotation(table.states[state]!.name));
    const values = { first: first!, second: second!, level: `${at + Number(table.model === 'mealy')}` };
    const place = sheet.placeOf(partition.line);
    if (partition.classOf[pair[0]] !== partition.classOf[pair[1]])
      return wrong('split-states', messages.split(values), { place });
    const { word = [] } = differenceOf({ ...table, initial: pair[0] }, { ...table, initial: pair[1] }) ?? {};
    const isByMarks = table.model === 'moore' && real[0]![pair[0]] !== real[0]![pair[1]];
    const letters = writeWord(
      table.input,
      word.map((input) => table.vectors[input]!),
    );
    return wrong(
      'merged-states',
      messages.merged({ ...values, word: letters, ...(isByMarks && { level: '0' }) }),
      { place },
    );
  }
  return misplacedPair(given.at(-1)!, real.at(-1)!) ? partial('stopped-early', messages.early()) : correct();
}

export const writePartitions = (table: Table): string =>
  partitionsOf(table)
    .map((classOf) =>
      [...new Set(classOf)]
        .map(
          (own) =>
            `{${table.states.flatMap(({ name }, state) => (classOf[state] === own ? name : [])).join(', ')}}`,
        )
        .join(' '),
    )
    .join('\n');
