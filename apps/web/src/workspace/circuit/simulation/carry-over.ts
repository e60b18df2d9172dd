import { gateLevel, X, type Level, type Signal } from '@sintez/core/circuit';
import { Simulation, type Logic } from '@sintez/core/diagram';

interface Running {
  logic: Logic;
  simulation: Simulation;
}

/** Gates and flip-flops are renamed by each edit, so they are known by their part and their place in it. */
function keysOf({ owners }: Logic, ids: readonly Signal[]): string[] {
  const counts = new Map<string | undefined, number>();
  return ids.map((id) => {
    const owner = owners.get(id);
    return `${owner} ${counts.set(owner, (counts.get(owner) ?? 0) + 1).get(owner)}`;
  });
}

function levelsOf({ logic, simulation }: Running, ids: readonly Signal[]): Map<string, Level> {
  return new Map(keysOf(logic, ids).map((key, at) => [key, simulation.read(ids[at]!)]));
}

const flipFlopIds = ({ flipFlops }: Logic) => flipFlops.map(({ id }) => id);

/** Puts loops of gates back in their earlier state, if that is still a stable one. */
function restoreLatches(earlier: Running, { logic, simulation }: Running): void {
  const before = levelsOf(earlier, earlier.logic.looped);
  const wanted = new Map(
    keysOf(logic, logic.looped).map((key, at) => [logic.looped[at]!, before.get(key) ?? X]),
  );
  const read = (signal: Signal) => wanted.get(signal) ?? simulation.read(signal);
  const isStable = logic.gates.every(
    ({ id, type, inputs }) =>
      !wanted.has(id) || (read(id) !== X && gateLevel(type, inputs.map(read)) === read(id)),
  );
  if (!isStable) return;
  for (const [id, level] of wanted) simulation.set(id, level);
  simulation.settle();
}

/** A simulation of an edited circuit, with the inputs and the memory that it had before the edit. */
export function carryOver(earlier: Running, logic: Logic): Simulation {
  const buses = new Map(earlier.logic.inputs.map(({ part, bits }) => [part, bits]));
  const inputs = logic.inputs.flatMap(({ part, bits }) =>
    // A bus that changes its width keeps its low bits.
    bits.map(
      (bit, at) =>
        [bit, earlier.simulation.read(buses.get(part)?.at(at - bits.length) ?? '0') === 1 ? 1 : 0] as const,
    ),
  );
  const held = new Map(
    keysOf(earlier.logic, flipFlopIds(earlier.logic)).map((key, at) => [key, earlier.logic.flipFlops[at]!]),
  );
  const flipFlops = keysOf(logic, flipFlopIds(logic)).map((key, at) => {
    const [now, before] = [logic.flipFlops[at]!, held.get(key)];
    // Someone who changes the initial state wants to see it.
    const level = before?.initial === now.initial ? earlier.simulation.read(before.id) : X;
    return level === X ? now : { ...now, initial: level };
  });
  const simulation = new Simulation({ ...logic, flipFlops }, new Map(inputs));
  restoreLatches(earlier, { logic, simulation });
  return simulation;
}
