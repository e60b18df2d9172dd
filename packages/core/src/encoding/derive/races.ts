import { fitsGraph, tableBlock } from '../../automata/derive/tables.ts';
import type { Machine } from '../../automata/machine.ts';
import { conditionNotation, DASH, stateNotation } from '../../automata/notation.ts';
import { say, type Block, type Section } from '../../derivation/blocks.ts';
import { commaList, joined, operator, text } from '../../derivation/notation.ts';
import { racesOf, type Race } from '../races.ts';
import { messages } from './race-messages.ts';
import { orReason } from './working.ts';

const MAX_LISTED_STATES = 8;

function raceTable(machine: Machine, codes: readonly string[], races: readonly Race[]): Block {
  const named = (state: number) => stateNotation(machine, state);
  const arrow = (from: number, to: number) => joined([named(from), named(to)], operator('→'));
  const rows = races.map(({ from, to, when, through, astray, critical }) => {
    const listed = through.slice(0, MAX_LISTED_STATES).map(named);
    const verdict = astray
      ? messages[through.includes(astray.state) ? 'astray' : 'crossing']({
          transition: arrow(astray.state, astray.to),
        })
      : messages.harmless();
    const cells = [
      arrow(from, to),
      conditionNotation(machine.input, when),
      `${codes[from]} → ${codes[to]}`,
      listed.length ? commaList(through.length > listed.length ? [...listed, text('…')] : listed) : DASH,
      verdict,
    ];
    return { cells, strong: critical };
  });
  const titles = (['transition', 'input', 'codes', 'through', 'verdict'] as const).map((key) =>
    messages[key](),
  );
  return tableBlock(messages.table(), titles, rows);
}

function raceBlocks(machine: Machine, codes: readonly string[]): Block[] {
  const races = racesOf(machine, codes);
  if (!races.length) return [say(messages.none(), 'result')];
  const arcs = races.filter(({ critical }) => critical).map(({ from, to }): [number, number] => [from, to]);
  const graph: Block = {
    kind: 'graph',
    caption: messages.graph(),
    machine,
    codes: [...codes],
    marked: { states: [], arcs },
  };
  return [
    say(messages.races()),
    raceTable(machine, codes, races),
    ...(arcs.length && fitsGraph(machine) ? [graph] : []),
    say(messages.count({ races: races.length, critical: arcs.length }), 'result'),
    ...(arcs.length < races.length ? [say(messages.unused())] : []),
    say(messages.doubleMemory()),
  ];
}

export const deriveRaces = (machine: Machine, codes: readonly string[]): Section => ({
  id: 'races',
  title: messages.title(),
  blocks: orReason(() => raceBlocks(machine, codes)),
});
