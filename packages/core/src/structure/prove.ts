import type { Path, PathTable } from '../automata/machine.ts';
import { ALWAYS, Bdd, NEVER, type Condition } from '../boolean/bdd.ts';
import { INVERTING, type FlipFlop, type Netlist, type Signal } from '../circuit/circuit.ts';

const MAX_GATE_VISITS = 60_000_000;

type CircuitProof =
  /** `states` counts the pairs of a state and a content of the flip-flops that were reached. */
  | { verdict: 'equal'; states: number }
  | { verdict: 'out-of-budget' }
  /** On the last input of a shortest `word`, this output is wrong, or this flip-flop has both R and S. */
  | { verdict: 'different'; word: string[]; signal: string };

/** Every signal as a function of the inputs, for one content of the flip-flops. */
function signalsOf(bdd: Bdd, { inputs, flipFlops, gates }: Netlist, content: string): Map<Signal, Condition> {
  const signals = new Map([
    ['0', NEVER],
    ['1', ALWAYS],
  ]);
  const give = (name: string, set: Condition) => signals.set(name, set).set(`!${name}`, bdd.not(set));
  inputs.forEach((name, at) => give(name, bdd.input(at)));
  flipFlops.forEach(({ id }, at) => give(id, content[at] === '1' ? ALWAYS : NEVER));
  for (const { id, type, inputs: pins } of gates) {
    const join = type === 'or' || type === 'nor' ? 'or' : type === 'xor' || type === 'xnor' ? 'xor' : 'and';
    const set = pins.map((pin) => signals.get(pin)!).reduce((a, b) => bdd[join](a, b));
    signals.set(id, INVERTING.includes(type) ? bdd.not(set) : set);
  }
  return signals;
}

function nextOf(bdd: Bdd, { type }: FlipFlop, isSet: boolean, [first, second]: Condition[]): Condition {
  if (type === 'd') return first!;
  if (type === 't') return isSet ? bdd.not(first!) : first!;
  if (type === 'rs') return isSet ? bdd.not(first!) : second!;
  return isSet ? bdd.not(second!) : first!;
}

/**
 * Runs a circuit beside its automaton over all reachable states and all inputs at once. Ports pair up by place: the
 * outputs, then the marks. It knows nothing of the codes, and shares no logic with the methods that build circuits.
 */
export function proveCircuit(circuit: Netlist, table: PathTable): CircuitProof {
  const { states, nodes, paths, input, output } = table;
  if (
    circuit.inputs.length !== input.bits.length ||
    circuit.outputs.length !== output.bits.length + table.mark.bits.length
  )
    throw new Error('the circuit and the automaton have different numbers of pins');
  const bdd = new Bdd(input.bits.length);
  const legal = input.letters?.reduce((set, { code }) => bdd.or(set, bdd.cube(code)), NEVER) ?? ALWAYS;
  const leaving = [...states, ...nodes].map((): Path[] => []);
  for (const path of paths) leaving[path.from]!.push(path);

  /** The paths that end a tick, each with all the inputs that lead along it. */
  function endsOf(state: number): { path: Path; when: Condition }[] {
    const reached = new Map([[state, legal]]);
    return [state, ...nodes.map((_, node) => states.length + node)].flatMap((place) =>
      (reached.has(place) ? leaving[place]! : []).flatMap((path) => {
        const when = bdd.and(reached.get(place)!, bdd.cube(path.when));
        if (typeof path.to !== 'number' || path.to < states.length) return { path, when };
        reached.set(path.to, bdd.or(reached.get(path.to) ?? NEVER, when));
        return [];
      }),
    );
  }

  const pairs = [
    {
      state: table.initial,
      content: circuit.flipFlops.map(({ initial }) => initial).join(''),
      parent: -1,
      when: NEVER,
    },
  ];
  const seen = new Set([`${pairs[0]!.state} ${pairs[0]!.content}`]);
  for (const [place, { state, content }] of pairs.entries()) {
    if (place * (10 + circuit.gates.length) > MAX_GATE_VISITS) return { verdict: 'out-of-budget' };
    const signals = signalsOf(bdd, circuit, content);
    const pins = circuit.flipFlops.map(({ inputs }) => inputs.map((own) => signals.get(own)!));
    const next = circuit.flipFlops.map((own, bit) => nextOf(bdd, own, content[bit] === '1', pins[bit]!));
    const faults: [signal: string, when: Condition][] = [];
    const demand = (values: string, when: Condition, first: number) =>
      [...values].forEach((value, bit) => {
        const { name, signal } = circuit.outputs[first + bit]!;
        if (value !== 'X')
          faults.push([name, bdd[value === '1' ? 'without' : 'and'](when, signals.get(signal)!)]);
      });
    demand(states[state]!.mark, legal, output.bits.length);

    for (const { path, when } of endsOf(state)) {
      demand(path.output, when, 0);
      if (path.to === null) continue;
      const to = path.to === 'stay' ? state : path.to;
      let contents = [{ bits: '', when }];
      circuit.flipFlops.forEach(({ id, type }, bit) => {
        if (type === 'rs') faults.push([id, bdd.and(when, bdd.and(pins[bit]![0]!, pins[bit]![1]!))]);
        contents = contents
          .flatMap((own) => [
            { bits: `${own.bits}0`, when: bdd.without(own.when, next[bit]!) },
            { bits: `${own.bits}1`, when: bdd.and(own.when, next[bit]!) },
          ])
          .filter((own) => own.when !== NEVER);
      });
      for (const own of contents)
        if (own.when !== NEVER && seen.size < seen.add(`${to} ${own.bits}`).size)
          pairs.push({ state: to, content: own.bits, parent: place, when: own.when });
    }

    const fault = faults.find(([, when]) => when !== NEVER);
    if (!fault) continue;
    const word = [bdd.example(fault[1])];
    for (let at = place; at > 0; at = pairs[at]!.parent) word.push(bdd.example(pairs[at]!.when));
    return { verdict: 'different', word: word.reverse(), signal: fault[0] };
  }
  return { verdict: 'equal', states: pairs.length };
}
