import { say, type Block } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import { bar, commaList, joined, symbol, text, type Notation } from '../../derivation/notation.ts';
import { testsOf, type Jump, type Test } from '../control/steps.ts';
import type { Device } from '../device.ts';
import type { Exit } from '../program.ts';
import { bitsFor } from '../rtl/expression.ts';
import { commandOf } from '../unit/unit.ts';
import { messages } from './messages.ts';
import { conditionSymbol, DASH, left, MAX_ROWS, operationsOf, table, tooLarge } from './tables.ts';

const MAX_NAMED = 20;

export const testSymbol = ({ condition, flagged }: Test): Notation =>
  flagged ? symbol(`flag${condition + 1}`) : conditionSymbol(condition);

const listOf = (names: readonly string[]) =>
  names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ', …' : '');

/** The microprogram as the ROM holds it: split into two-way tests, with its empty steps, flags and repeated words. */
export function stepBlocks({ program, choice: { scheme }, steps, slots }: Device): Block[] {
  const nameOf = (step: number) => steps[step]!.name;
  function jumpCells(jump: Jump): Content[] {
    switch (jump.kind) {
      case 'go':
        return [DASH, nameOf(jump.to)];
      case 'test':
        return [testSymbol(jump.test), `${nameOf(jump.zero)}, ${nameOf(jump.one)}`];
      case 'table':
        return [commaList(jump.tests.map(testSymbol)), jump.targets.map(nameOf).join(', ')];
      case 'call':
        return [DASH, messages.call({ to: nameOf(jump.to), back: nameOf(jump.back) })];
      case 'return':
        return [DASH, messages.return()];
    }
  }
  const used = slots.flatMap((step, address) => (step ? { step, address } : []));
  const distinct = [...new Set(used.map(({ step }) => step))];
  const empty = distinct.filter(({ block }) => block === undefined).map(({ name }) => name);
  const placesOf = new Map(distinct.map((step) => [step, [] as number[]]));
  for (const { step, address } of used) placesOf.get(step)!.push(address);
  const repeated = [...placesOf].filter(([, places]) => places.length > 1);
  const flagged = distinct.flatMap(({ jump }) => testsOf(jump)).filter((test) => test.flagged);
  const flags = [...new Set(flagged.map(({ condition }) => condition + 1))].sort((a, b) => a - b);

  const blocks = [
    say(messages.splitRule()),
    table(
      messages.stepTable(),
      [
        messages.address(),
        messages.step(),
        left(messages.operations()),
        messages.test(),
        left(messages.targets()),
      ],
      used,
      ({ step: { name, block, jump }, address }) => [
        `${address}`,
        name,
        block === undefined ? DASH : operationsOf(program.blocks[block]!),
        ...jumpCells(jump),
      ],
    ),
    say(empty.length ? messages.emptySteps({ steps: listOf(empty) }) : messages.noEmptySteps()),
  ];
  if (flags.length)
    blocks.push(say(messages.flags({ flags: listOf(flags.map((n) => `flag${n} := x${n}`)) })));
  const copies = listOf(repeated.map(([{ name }, places]) => `${name} (${listOf(places.map(String))})`));
  if (scheme === 'partial' || scheme === 'short-cycle')
    blocks.push(say(copies ? messages.conflicts({ copies }) : messages.noConflicts()));
  else if (copies) blocks.push(say(messages.copies({ copies })));
  return blocks;
}

/** The table of a hardwired unit, with a row for each way out of a state. */
export function automatonTable({ program: { blocks }, unit }: Device): Block {
  const width = Math.max(1, bitsFor(blocks.length));
  const literal = (condition: number, value: number) =>
    value ? conditionSymbol(condition) : bar(conditionSymbol(condition));
  function* ways(exit: Exit, known: readonly (readonly [number, number])[]): Generator<Content[]> {
    const way = (to: Content, all = known) => [
      all.length
        ? joined(
            all.map((own) => literal(...own)),
            text(' '),
          )
        : '1',
      to,
    ];
    if (exit.kind === 'test') {
      const earlier = known.find(([condition]) => condition === exit.condition);
      for (const value of earlier ? [earlier[1]] : [0, 1])
        yield* ways(value ? exit.one : exit.zero, earlier ? known : [...known, [exit.condition, value]]);
    } else if (exit.kind === 'table') {
      for (const [number, to] of exit.targets.entries()) {
        const bits = exit.conditions.map(
          (own, at, { length }) => [own, (number >> (length - 1 - at)) & 1] as const,
        );
        yield way(blocks[to]!.name, [...known, ...bits]);
      }
    } else if (exit.kind === 'call')
      yield way(messages.call({ to: blocks[exit.to]!.name, back: blocks[exit.back]!.name }));
    else yield way(exit.kind === 'go' ? blocks[exit.to]!.name : messages.return());
  }
  const rows: { cells: Content[]; divider?: boolean }[] = [];
  for (const [at, { name, exit }] of blocks.entries()) {
    const state = [name, at.toString(2).padStart(width, '0'), commandOf(unit, at) || DASH];
    const first = rows.length;
    for (const way of ways(exit, [])) {
      if (rows.length === MAX_ROWS) return tooLarge(messages.automatonTable());
      rows.push(
        rows.length > first
          ? { cells: ['', '', '', ...way] }
          : { cells: [...state, ...way], divider: at > 0 },
      );
    }
  }
  const titles = [messages.state(), messages.code(), 'Y', messages.condition(), messages.nextState()];
  return table(messages.automatonTable(), titles, rows, (row) => row);
}
