import { Random } from '@sintez/core/search';

const TYPES = ['and', 'or', 'nand', 'nor', 'xor', 'xnor', 'not', 'buf'];

/** Has all that a netlist may: constants, repeated pins, unread gates, shared outputs and feedback. */
export function randomNetlist(seed, gateCount, flipFlopCount = 0) {
  const random = new Random(seed);
  const pick = (items) => items[random.below(items.length)];
  const list = (length, item) => Array.from({ length }, (_, at) => item(at + 1));
  const inputs = list(1 + random.below(6), (at) => `x${at}`);
  const states = list(flipFlopCount, (at) => `Q${at}`);
  const sources = [...inputs, ...states].flatMap((name) => [name, `!${name}`]);
  const gates = [];
  const signal = () => {
    if (random.chance(30)) return pick(['0', '1']);
    return gates.length && random.chance(550) ? pick(gates).id : pick(sources);
  };
  while (gates.length < gateCount) {
    const type = pick(TYPES);
    const width = type === 'not' || type === 'buf' ? 1 : pick([2, 2, 2, 3, 3, 4, 7]);
    gates.push({ id: `g${gates.length}`, type, inputs: list(width, signal) });
  }
  const flipFlops = states.map((id) => {
    const type = pick(['d', 't', 'rs', 'jk']);
    return { id, type, inputs: list(type.length, signal), initial: 0 };
  });
  const outputs = list(1 + random.below(5), (at) => ({ name: `f${at}`, signal: signal() }));
  return { inputs, outputs, gates, flipFlops };
}
