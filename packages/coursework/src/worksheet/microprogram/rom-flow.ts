import { conditionsUnder, type Exit } from '@sintez/core/microcode';
import { correct, wrong, type Verdict } from '../verdict.ts';
import type { Given } from './given.ts';
import { messages } from './messages.ts';
import type { Word } from './rom-text.ts';

/** The values of all conditions are the bits of one number. */
const bitOf = (values: number, condition: number) => (values >> condition) & 1;

function targetOf(exit: Exit, values: number): number {
  if (exit.kind === 'test') return targetOf(bitOf(values, exit.condition) ? exit.one : exit.zero, values);
  if (exit.kind !== 'go') throw new Error('the template takes no subroutines and no functional jumps');
  return exit.to;
}

/** The conditions that may be otherwise after a microblock's tick: those on its wires, or on the memory that it writes. */
function changedBy({ program, unit }: Given, block: number): number {
  const stored = program.blocks[block]!.assignments.flatMap(({ targets }) =>
    targets.filter(({ stores }) => stores),
  );
  return unit.conditions.reduce((mask, { isPrompt, memory }, at) => {
    const isWritten = memory.some((a) =>
      stored.some((b) => a.name === b.name && a.low < b.low + b.width && b.low < a.low + a.width),
    );
    return isPrompt || isWritten ? mask | (1 << at) : mask;
  }, 0);
}

/**
 * Runs a ROM beside the program over all values of the conditions. Empty steps are passed over on both sides, so only
 * the order of microblocks counts. A microblock's own word sees the values `now`, and the empty steps after it `later`.
 */
export function judgeFlow(given: Given, rom: Map<number, Word>): Verdict {
  const { blocks, conditions } = given.program;
  const all = [...Array(2 ** conditions.length).keys()];
  const step = (word: Word, values: number) => word.next[bitOf(values, word.condition ?? 0)];

  /** The next microblock, or the empty tick at which the program waits or has stopped. */
  function programFrom(start: number, values: number, tested: Set<number>): number {
    let at = start;
    for (const seen = new Set<number>(); blocks[at]!.kind === 'empty' && !seen.has(at);) {
      seen.add(at);
      for (const condition of conditionsUnder(blocks[at]!.exit)) tested.add(condition);
      at = targetOf(blocks[at]!.exit, values);
    }
    return at;
  }
  /** The words passed up to the next microblock or round a loop, and the word come to, if there is one. */
  function romFrom(start: number | undefined, values: number) {
    const path = new Set<Word>();
    let word = rom.get(start ?? -1);
    for (; word && word.block === undefined && !path.has(word); word = rom.get(step(word, values) ?? -1))
      path.add(word);
    return { path: [...path], reached: word };
  }

  const start = rom.get(0);
  if (!start) return wrong('next-address', messages.noStart());
  if (start.block !== (blocks[0]!.kind === 'block' ? 0 : undefined) && start.block !== undefined)
    return wrong('next-address', messages.wrongStart(), { place: start.place });

  const pairs = new Map([['0 0', { tick: 0, word: start }]]);
  // Slips that show with steady conditions come first, so whatever is left is due to a late test.
  let late: Verdict | undefined;
  for (const { tick, word } of pairs.values()) {
    const isBlock = word.block !== undefined;
    const changed = isBlock ? changedBy(given, tick) : 0;
    for (const now of all)
      for (const later of all.filter((own) => !((own ^ now) & ~changed))) {
        const tested = new Set(isBlock ? conditionsUnder(blocks[tick]!.exit) : []);
        const wanted = programFrom(isBlock ? targetOf(blocks[tick]!.exit, now) : tick, later, tested);
        const { path, reached } = romFrom(isBlock ? step(word, now) : word.address, later);
        if (reached && reached.block === (blocks[wanted]!.kind === 'block' ? wanted : undefined)) {
          pairs.set(`${wanted} ${reached.address}`, { tick: wanted, word: reached });
          continue;
        }
        const [{ address, place }, last] = [word, path.at(-1) ?? word];
        if (later !== now) {
          const moved = [word, ...path].findLast(
            ({ condition }) => condition !== undefined && bitOf(now ^ later, condition),
          );
          const block = blocks[tick]!.name;
          const name = `x${(moved?.condition ?? Math.floor(Math.log2(now ^ later))) + 1}`;
          late ??= wrong('late-test', messages.lateTest({ address: (moved ?? word).address, name, block }), {
            place: (moved ?? word).place,
          });
          continue;
        }
        for (const { condition } of [word, ...path]) if (condition !== undefined) tested.add(condition);
        const values =
          [...tested]
            .sort()
            .map((at) => `x${at + 1} = ${bitOf(now, at)}`)
            .join(', ') || 'none';
        if (!reached)
          return wrong('next-address', messages.nowhere({ address: last.address, values }), {
            place: last.place,
          });
        const message =
          reached.block === undefined
            ? messages.stuck({ address, values })
            : messages.wrongTurn({ address, values, block: blocks[reached.block]!.name });
        return wrong('next-address', message, { place });
      }
  }
  return late ?? correct();
}
