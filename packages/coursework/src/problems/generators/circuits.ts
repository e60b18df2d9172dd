import { measured, signalTables, type Gate, type GateType } from '@sintez/core/circuit';
import { numberedNames } from '@sintez/core/collections';
import type { Random } from '@sintez/core/search';
import { circuitDraft } from '../entry.ts';
import { dependsOnAll, pick, type Generator } from './generator.ts';

const INPUTS = numberedNames('x', 4);
const IDS = numberedNames('g', 7);
const FIRST_LEVEL = 3;
const TYPES: GateType[] = ['and', 'or', 'nand', 'nor', 'and', 'or', 'nand', 'nor', 'xor'];

/** Each later gate takes the oldest signal that nothing reads yet, so that none is left hanging. */
function gatesOf(random: Random): Gate[] {
  const unread: string[] = [];
  return IDS.map((id, at) => {
    const literals = random.shuffle([...INPUTS]).map((name) => (random.chance(340) ? `!${name}` : name));
    const inputs = at < FIRST_LEVEL ? literals.slice(2) : [unread.shift()!];
    if (at >= FIRST_LEVEL) {
      const mustJoin = unread.length >= IDS.length - at;
      const others = [...IDS.slice(0, at).filter((other) => other !== inputs[0]), ...literals];
      inputs.push(mustJoin ? unread[0]! : pick(random, others));
      if (unread.includes(inputs[1]!)) unread.splice(unread.indexOf(inputs[1]!), 1);
    }
    unread.push(id);
    return { id, type: pick(random, TYPES), inputs };
  });
}

/** Seven gates on four inputs. No gate is constant, or repeats another signal or its inverse. */
export const circuits: Generator = {
  band: [22, 26],
  draft(random) {
    const outputs = [{ name: 'f', signal: IDS.at(-1)! }];
    const circuit = measured({ inputs: INPUTS, outputs, gates: gatesOf(random), flipFlops: [] });
    if (circuit.delay > 4) return undefined;
    const tables = signalTables(circuit, ['0', ...INPUTS, ...IDS]);
    const upToInverse = tables.map((table) => [...table].map((value) => Number(value === table[0])).join(''));
    return new Set(upToInverse).size === tables.length && dependsOnAll(tables.at(-1)!)
      ? circuitDraft(circuit)
      : undefined;
  },
};
