import { Bdd } from '../boolean/bdd.ts';
import type { Cube } from '../boolean/cube.ts';
import { refuse } from '../derivation/diagnostic.ts';
import {
  anyValue,
  MAX_STATES,
  MAX_TRANSITIONS,
  modelOf,
  NO_CHANNEL,
  type Channel,
  type Machine,
} from './machine.ts';
import { messages } from './messages.ts';
import { movesOf, rowsOfMoves } from './moves.ts';

const bothChannels = ({ output, mark }: Machine): Channel =>
  mark.bits.length ? (output.bits.length ? { bits: [...output.bits, ...mark.bits] } : mark) : output;

/** Each transition gives the mark of the state that it enters. */
export function toMealy(machine: Machine): Machine {
  const { states, transitions, mark } = machine;
  return {
    ...machine,
    output: bothChannels(machine),
    mark: NO_CHANNEL,
    states: states.map(({ name }) => ({ name, mark: '' })),
    transitions: transitions.map((row) => ({
      ...row,
      output: row.output + (row.to === null ? anyValue(mark) : states[row.to]!.mark),
    })),
  };
}

/** All that a circuit shows in one tick, on the transitions: their own output, then the mark of the state that they leave. */
export function withMarksOnTransitions(machine: Machine): Machine {
  const { states, input, output } = machine;
  if (!machine.mark.bits.length) return machine;
  const bdd = new Bdd(input.bits.length);
  const transitions = movesOf(machine, bdd).flatMap((moves, from) =>
    rowsOfMoves(
      bdd,
      input,
      from,
      moves.map((move) => ({ ...move, output: move.output + states[from]!.mark })),
    ),
  );
  const bare = {
    ...machine,
    output: output.bits.length ? bothChannels(machine) : machine.mark,
    mark: NO_CHANNEL,
  };
  return { ...bare, states: states.map(({ name }) => ({ name, mark: '' })), transitions };
}

interface Split {
  machine: Machine;
  /** For each new state, the old one and the output that it stands for. Null is a state after which anything may follow. */
  origins: { state: number | null; output: Cube }[];
}

/** A state for each pair of a state and an output with which it is entered. */
export function toMoore(given: Machine): Split {
  if (modelOf(given) === 'moore')
    return { machine: given, origins: given.states.map(({ mark }, state) => ({ state, output: mark })) };
  const mealy = toMealy(given);
  const { input, output, states } = mealy;
  const bdd = new Bdd(input.bits.length);
  const rows = movesOf(mealy, bdd).map((moves, from) => rowsOfMoves(bdd, input, from, moves));
  const keyOf = (state: number | null, value: Cube) => `${state} ${value}`;
  const pairs = new Map(
    rows.flat().map(({ to, output: value }) => [keyOf(to, value), { state: to, output: value }]),
  );
  const origins = [...pairs.values()];
  // An initial state that nothing enters gives no signal. An abstract alphabet has no letter for that.
  if (!origins.some(({ state }) => state === mealy.initial))
    origins.push({
      state: mealy.initial,
      output: output.letters ? anyValue(output) : '0'.repeat(output.bits.length),
    });
  origins.sort(
    (a, b) => (a.state ?? states.length) - (b.state ?? states.length) || (a.output < b.output ? -1 : 1),
  );

  const size = origins.reduce((sum, { state }) => sum + (state === null ? 0 : rows[state]!.length), 0);
  if (origins.length > MAX_STATES || size > MAX_TRANSITIONS)
    refuse(messages.largeMoore({ states: origins.length, size }));
  const places = new Map(origins.map(({ state, output: value }, place) => [keyOf(state, value), place]));
  const stem = states.some(({ name }) => /^b\d+$/.test(name)) ? 's' : 'b';
  const machine: Machine = {
    input,
    output: NO_CHANNEL,
    mark: output,
    states: origins.map(({ output: mark }, place) => ({ name: stem + (place + 1), mark })),
    initial: origins.findIndex(({ state }) => state === mealy.initial),
    transitions: origins.flatMap(({ state }, from) =>
      (state === null ? [] : rows[state]!).map(({ when, to, output: value }) => ({
        from,
        when,
        to: places.get(keyOf(to, value))!,
        output: '',
      })),
    ),
  };
  return { machine, origins };
}
