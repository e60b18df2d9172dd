import { say, type Block, type Section } from '../../derivation/blocks.ts';
import type { SchemeFigures } from '../compare.ts';
import { outcomeNames } from '../messages.ts';
import { DELAYS } from '../period.ts';
import type { Program } from '../program.ts';
import type { Run, Trace } from '../run.ts';
import { messages } from './messages.ts';
import { titleOf } from './scheme-messages.ts';
import { DASH, left, table } from './tables.ts';

/** How many ticks of a run its table shows. */
export const SHOWN_TICKS = 64;
const DRAWN_TICKS = 24;
const DRAWN_SIGNALS = 24;

const timeOf = ({ cycles, period }: SchemeFigures) => cycles * period;

/** All control units in one table. The best of those with a ROM are singled out. */
export function deriveSchemes({ run, rows }: { run: Run; rows: SchemeFigures[] }): Section[] {
  const stored = rows.filter(({ words }) => words);
  const least = (cost: (row: SchemeFigures) => number) =>
    stored.reduce((a, b) => (cost(b) < cost(a) ? b : a));
  const [smallest, fastest] = [least(({ romBits }) => romBits), least(timeOf)];
  const titles = [
    left(messages.scheme()),
    messages.words(),
    messages.romBits(),
    messages.cycles(),
    messages.period(),
    messages.time(),
  ];
  const blocks = [
    say(messages.comparisonRule({ microblocks: run.microblocks, ...DELAYS })),
    table(messages.comparison(), titles, rows, (row) => ({
      cells: [
        titleOf(row.choice),
        ...[row.words, row.romBits].map((count) => (row.words ? `${count}` : DASH)),
        ...[row.cycles, row.period, timeOf(row)].map(String),
      ],
      strong: row === smallest || row === fastest,
    })),
    say(
      messages.best({
        smallest: titleOf(smallest.choice),
        bits: smallest.romBits,
        fastest: titleOf(fastest.choice),
        time: timeOf(fastest),
      }),
      'result',
    ),
  ];
  if (!/stopped|reached/.test(run.outcome))
    blocks.push(say(messages.partRun({ outcome: outcomeNames[run.outcome]() }), 'warning'));
  return [{ id: 'schemes', title: messages.comparison(), blocks }];
}

/** How a run ended, and its first ticks as a table and as a waveform. */
export function deriveRun({ variables, blocks: ticks }: Program, run: Trace): Section[] {
  const { outcome, values } = run;
  const trace = run.trace.slice(0, SHOWN_TICKS);
  const valuesOf = (isInput: boolean) =>
    variables
      .flatMap(({ name, role }, at) =>
        (role === 'input') === isInput && values[at] !== null ? `${name} = ${values[at]}` : [],
      )
      .join(', ');
  const blocks: Block[] = [];
  if (valuesOf(true)) blocks.push(say(messages.inputs({ values: valuesOf(true) })));
  if (trace.length) {
    const shown = [...variables.entries()].filter(([, { role }]) => role !== 'input');
    const titles = [messages.tick(), messages.microblock(), ...shown.map(([, { name }]) => name)];
    blocks.push(
      say(messages.runRule()),
      table(
        trace.length < run.ticks ? messages.firstTicks({ count: trace.length }) : messages.ticks(),
        titles,
        trace,
        (tick, at) => [
          `${at}`,
          ticks[tick.block]!.name,
          ...shown.map(([slot]) => `${tick.values[slot] ?? DASH}`),
        ],
      ),
    );
    const drawn = trace.slice(0, DRAWN_TICKS);
    const signals = shown.map(([slot, { name, width }]) => ({
      name,
      width,
      values: drawn.map((tick) => tick.values[slot] ?? null),
    }));
    const caption =
      drawn.length < run.ticks ? messages.firstWaveform({ count: drawn.length }) : messages.waveform();
    if (signals.length > DRAWN_SIGNALS) blocks.push(say(messages.manySignals({ most: DRAWN_SIGNALS })));
    else if (signals.length) blocks.push({ kind: 'waveform', caption, signals });
  }
  const ended = { outcome: outcomeNames[outcome](), ticks: run.ticks, microblocks: run.microblocks };
  blocks.push(say(messages.ended(ended), /stopped|reached/.test(outcome) ? 'result' : 'warning'));
  if (valuesOf(false)) blocks.push(say(messages.finalValues({ values: valuesOf(false) })));
  return [{ id: 'run', title: messages.run(), blocks }];
}
