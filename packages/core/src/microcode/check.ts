import { Random } from '../search/random.ts';
import { benchOf } from './bench.ts';
import type { Device } from './device.ts';
import { Interpreter } from './interpreter.ts';
import type { Program } from './program.ts';

/** One microblock with the inputs held, and what follows it: the next microblock, or none. */
interface Move {
  inputs: [string, number][];
  /** Absent for the way from a reset to the first microblock. */
  values?: (number | null)[];
  next: number | undefined;
}

const scripts = new WeakMap<Program, Move[][]>();

/** Seeded runs of the interpreter. Inputs and memory are upset between microblocks, so as to take jumps not yet seen. */
function scriptsOf(program: Program): Move[][] {
  const { blocks, variables } = program;
  const random = new Random(1);
  const visits = new Map<string, number>();
  const machine = new Interpreter(program);
  const reset = machine.save();
  const anyValue = () =>
    random.chance(300) ? random.below(4) : random.chance(150) ? 2 ** 32 - 1 : random.bits() >>> 0;

  function move(isFirst: boolean): Move & { isFault: boolean } {
    const [common, upsets] = [anyValue(), !isFirst && random.chance(600)];
    const inputs = variables
      .filter(({ role }) => role === 'input' || (upsets && role === 'memory'))
      .map(({ name, width }): [string, number] => [
        name,
        (random.chance(500) ? common : anyValue()) % 2 ** width,
      ]);
    for (const [name, value] of inputs) machine.set(name, value);
    const values = isFirst ? undefined : machine.look();
    let isFault = !isFirst && Boolean(machine.step());
    for (
      let left = 2 * blocks.length;
      !isFault && blocks[machine.block]!.kind !== 'block' && left > 0;
      left--
    ) {
      const { block, stack } = machine;
      const depth = stack.length;
      isFault = Boolean(machine.step());
      if (machine.block === block && stack.length === depth) break;
    }
    return {
      inputs,
      values,
      isFault,
      next: blocks[machine.block]!.kind === 'block' ? machine.block : undefined,
    };
  }

  const runs: Move[][] = [];
  for (let left = 200 + 2 * blocks.length, tries = 0; left > 0 && tries < 20; tries++) {
    reset();
    const run: Move[] = [];
    for (const length = Math.min(left, 60 + blocks.length); run.length < length; left--) {
      const [back, from] = [machine.save(), machine.block];
      const options = [0, 1, 2, 3].map(() => (back(), { ...move(!run.length), resume: machine.save() }));
      const worth = ({ next, isFault }: (typeof options)[number]) =>
        isFault || next === undefined
          ? Infinity
          : (visits.get(`${from} ${next}`) ?? 0) + (visits.get(`${next}`) ?? 0) / 100;
      const best = options.reduce((a, b) => (worth(b) < worth(a) ? b : a));
      if (best.isFault) break;
      best.resume();
      run.push(best);
      if (best.next === undefined) break;
      for (const key of [`${from} ${best.next}`, `${best.next}`]) visits.set(key, (visits.get(key) ?? 0) + 1);
    }
    runs.push(run);
  }
  return runs;
}

/** Runs the hardware beside the interpreter, and says where they first differ. It compares every variable in every microblock. */
export function checkDevice(device: Device): string | undefined {
  const { program, slots } = device;
  if (!scripts.has(program)) scripts.set(program, scriptsOf(program));
  const bench = benchOf(device);
  for (const run of scripts.get(program)!) {
    bench.reset();
    for (const { inputs, values, next } of run) {
      bench.give(inputs);
      const { name: block } = program.blocks[bench.block ?? 0]!;
      const wrong =
        values &&
        program.variables.find(
          ({ name }, at) => values[at] !== null && BigInt(values[at]!) !== bench.simulator.get(name),
        );
      if (wrong) return `${wrong.name} in ${block}`;
      if (values) bench.finishBlock();
      bench.skipEmpty(next === undefined ? 20 : 20 * slots.length);
      if (bench.block !== next) return `the jump in ${block}`;
    }
  }
  return undefined;
}
