import { and, not, or, variable, type Definition, type Formula } from '../boolean/formula.ts';
import { frame } from './equations.ts';
import type { Network } from './network.ts';
import type { Plan } from './plan.ts';

/** The signals that drive a counter: add 1, load, and the code to load. */
interface CounterPins {
  count: string;
  load: string;
  data: string[];
}

export function counterPins({ stem, memory }: Plan): CounterPins {
  const data = stem('P');
  return { count: stem('C'), load: stem('L'), data: memory.map((_, bit) => data + (bit + 1)) };
}

/** What a row asks of the counter. From a node the present code is not known, so the counter is loaded. */
export function counterSignals(
  { codes }: Plan,
  pins: CounterPins,
  { from, to }: Plan['table']['paths'][number],
): string[] {
  const code = typeof to === 'number' && to !== from ? codes[to] : undefined;
  if (!code) return [];
  const isNext =
    from < codes.length &&
    BigInt(`0b${code}`) === (BigInt(`0b${codes[from]}`) + 1n) % 2n ** BigInt(code.length);
  return isNext ? [pins.count] : [pins.load, ...pins.data.filter((_, bit) => code[bit] === '1')];
}

export function counterNetwork(plan: Plan, preDecoder: boolean): Network {
  const pins = counterPins(plan);
  const { network, terms } = frame(plan, preDecoder, (row) => counterSignals(plan, pins, row));
  const sums = new Map([pins.count, pins.load, ...pins.data].map((name) => [name, [] as string[]]));
  for (const { row, literals } of terms)
    for (const name of counterSignals(plan, pins, row)) sums.get(name)!.push(network.and(literals));
  for (const [name, products] of sums) network.functions.set(name, network.or(products));
  return network;
}

/** The gates that make the flip-flops a counter. The data are 0 except during a load, and it never counts and loads at once. */
export function counterGates(plan: Plan): Definition[] {
  const { memory, excitations, flipFlop } = plan;
  const { count, load, data } = counterPins(plan);
  return memory.flatMap((name, bit) => {
    const [state, given, loading] = [variable(name), variable(data[bit]!), variable(load)];
    const carry = and([count, ...memory.slice(bit + 1)].map(variable));
    const both = (a: Formula, b: Formula): Formula => ({ op: 'and', operands: [a, b] });
    const clear = and([loading, not(given)]);
    const formulas = {
      d: [or([given, both(carry, not(state)), and([state, not(carry), not(loading)])])],
      t: [or([carry, both(given, not(state)), both(clear, state)])],
      rs: [or([clear, both(carry, state)]), or([given, both(carry, not(state))])],
      jk: [or([given, carry]), or([clear, carry])],
    }[flipFlop];
    return formulas.map((formula, pin) => ({ name: excitations[bit * flipFlop.length + pin]!, formula }));
  });
}
