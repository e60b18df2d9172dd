import { isWhole, modelOf, type Channel, type Machine, type Transition } from '@sintez/core/automata';
import { constantCase } from '../graphql/enums.ts';

/** Says states and values by their names, where the core has places and codes. */
export function namesIn(machine: Machine) {
  const speller = ({ bits, letters }: Channel) => {
    const names = new Map(letters?.map(({ code, name }) => [code, name]));
    return (value: string) => (letters || !bits.length ? (names.get(value) ?? null) : value);
  };
  const [letter, output, mark] = [speller(machine.input), speller(machine.output), speller(machine.mark)];
  const input = (value: string) => letter(value) ?? value;
  const state = (place: number) => machine.states[place]!.name;
  return {
    state,
    input,
    mark: (place: number) => mark(machine.states[place]!.mark),
    transition: (row: Transition) => ({
      from: state(row.from),
      input: input(row.when),
      to: row.to === null ? null : state(row.to),
      output: output(row.output),
    }),
  };
}

export function outlineOf(machine: Machine) {
  const names = namesIn(machine);
  return {
    model: constantCase(modelOf(machine)),
    whole: isWhole(machine),
    states: machine.states.map(({ name }, place) => ({ name, mark: names.mark(place) })),
    initial: names.state(machine.initial),
    transitions: machine.transitions.map(names.transition),
  };
}

export const stateCodes = ({ states }: Pick<Machine, 'states'>, codes: readonly string[]) =>
  states.map(({ name }, place) => ({ state: name, code: codes[place]! }));
