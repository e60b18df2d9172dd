import { alphabet, anyValue, NO_CHANNEL, type Machine } from '@sintez/core/automata';
import { numberedNames } from '@sintez/core/collections';

/** A Mealy automaton from its tables: a row for each input letter, states and outputs counted from 1, and 0 for a dash. */
function mealy(next: number[][], outputs: number[][]): Machine {
  const input = alphabet(numberedNames('z', next.length), 'x');
  const output = alphabet(numberedNames('w', Math.max(...outputs.flat())), 'y');
  const states = numberedNames('a', next[0]!.length).map((name) => ({ name, mark: '' }));
  const transitions = states.flatMap((_, from) =>
    input.letters!.flatMap(({ code: when }, row) => {
      const [to, given] = [next[row]![from]!, outputs[row]![from]!];
      return to
        ? { from, when, to: to - 1, output: output.letters![given - 1]?.code ?? anyValue(output) }
        : [];
    }),
  );
  return { input, output, mark: NO_CHANNEL, states, initial: 0, transitions };
}

/** The text misprints the transition from a2 on z2 as a8. Its own partitions need a7. */
export const twelveStates = (): Machine =>
  mealy(
    [
      [10, 12, 5, 7, 3, 7, 3, 10, 7, 1, 5, 2],
      [5, 7, 6, 11, 9, 11, 6, 4, 6, 8, 9, 8],
    ],
    [
      [1, 1, 2, 2, 1, 2, 1, 1, 2, 2, 2, 2],
      [2, 2, 1, 1, 2, 1, 2, 2, 1, 1, 1, 1],
    ],
  );

/** No filling of its dashes gives fewer than three states, but overlapping classes give two. */
export const partial = (): Machine =>
  mealy(
    [
      [1, 3, 2],
      [2, 1, 1],
    ],
    [
      [0, 1, 2],
      [1, 1, 1],
    ],
  );

/** Every transition ends in a state that is stable on its input. The outputs are added, so that it has a circuit. */
export const asynchronous = (): Machine =>
  mealy(
    [
      [2, 2, 4, 4, 6, 6, 0],
      [1, 3, 3, 1, 3, 0, 0],
      [0, 5, 7, 0, 5, 0, 7],
    ],
    [
      [1, 1, 1, 1, 1, 1, 0],
      [2, 2, 2, 2, 2, 0, 0],
      [0, 2, 2, 0, 2, 0, 2],
    ],
  );
