import { numberedNames } from '../../collections/names.ts';
import { Random } from '../../search/random.ts';
import { alphabet, NO_CHANNEL } from '../machine.ts';

/** From tables as the texts print them: a row for each input letter, with states and outputs numbered from 1, and 0 for a dash. */
export function tabled({ next, outputs = undefined, marks = undefined }) {
  const input = alphabet(numberedNames('z', next.length), 'x');
  const channel = (values, letter, stem) =>
    values ? alphabet(numberedNames(letter, Math.max(...values.flat())), stem) : NO_CHANNEL;
  const [output, mark] = [channel(outputs, 'w', 'y'), channel(marks, 'u', 'r')];
  const code = ({ letters, bits }, number) => letters?.[number - 1]?.code ?? 'X'.repeat(bits.length);
  const states = numberedNames('a', next[0].length).map((name, at) => ({
    name,
    mark: code(mark, marks?.[at]),
  }));
  const transitions = states.flatMap((_, from) =>
    input.letters.map((letter, row) => ({
      from,
      when: letter.code,
      to: next[row][from] ? next[row][from] - 1 : null,
      output: code(output, outputs?.[row][from]),
    })),
  );
  return { input, output, mark, states, initial: 0, transitions };
}

/** Over bit conditions. `open` is how many in 1024 of its targets and output bits are left open. */
export function randomMachine(seed, { states = 5, inputs = 2, outputs = 1, marks = 0, open = 0 } = {}) {
  const random = new Random(seed);
  const value = (length) =>
    Array.from({ length }, () => (random.chance(open) ? 'X' : random.below(2))).join('');
  const split = (cube) => {
    const at = random.below(inputs + 1);
    return cube[at] === 'X'
      ? ['0', '1'].flatMap((bit) => split(cube.slice(0, at) + bit + cube.slice(at + 1)))
      : [cube];
  };
  const names = numberedNames('a', states);
  return {
    input: { bits: numberedNames('x', inputs) },
    output: { bits: numberedNames('y', outputs) },
    mark: { bits: numberedNames('r', marks) },
    states: names.map((name) => ({ name, mark: value(marks) })),
    initial: 0,
    transitions: names.flatMap((_, from) =>
      split('X'.repeat(inputs)).map((when) => ({
        from,
        when,
        to: random.chance(open) ? null : random.below(states),
        output: value(outputs),
      })),
    ),
  };
}
