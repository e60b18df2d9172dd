import { transitionsByState, type Channel, type Machine } from '@sintez/core/automata';
import { cubeContains, vectorOf } from '@sintez/core/boolean';
import { append } from '@sintez/core/collections';
import { exitsOf, type Chart } from '@sintez/core/gsa';

/** Inputs are reordered and inverted up to these counts, and beyond them taken as they stand. */
const MOST_LETTERS = 5;
const MOST_BITS = 3;
const MOST_CONDITIONS = 8;

const permutations = <Item>(items: readonly Item[]): Item[][] =>
  items.length
    ? items.flatMap((first, at) => permutations(items.toSpliced(at, 1)).map((rest) => [first, ...rest]))
    : [[]];

const vectorsOf = (width: number) => Array.from({ length: 2 ** width }, (_, row) => vectorOf(row, width));

const least = (texts: string[]) => texts.reduce((a, b) => (b < a ? b : a));

/** Numbers things in the order in which it first meets them. */
function numbering<Key>() {
  const numbers = new Map<Key, number>();
  const numberOf = (key: Key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  return { met: numbers, numberOf };
}

/** The input vectors, in each order that renaming can give them. */
function inputOrders({ bits, letters }: Channel): string[][] {
  const codes = letters?.map(({ code }) => code) ?? vectorsOf(bits.length);
  if (letters) return letters.length > MOST_LETTERS ? [codes] : permutations(codes);
  if (bits.length > MOST_BITS) return [codes];
  return permutations([...bits.keys()]).flatMap((order) =>
    codes.map((mask) => codes.map((code) => order.map((bit) => Number(code[bit] !== mask[bit])).join(''))),
  );
}

/** Values of a channel, without the names of its letters or the order of its bits. */
function unnamed(values: readonly string[], { bits, letters }: Channel): string {
  if (!letters)
    return bits
      .map((_, bit) => values.map((value) => value[bit]).join(''))
      .sort()
      .join();
  const { numberOf } = numbering<string>();
  return values.map((value) => (value.includes('X') ? '-' : numberOf(value))).join();
}

/** One text for all automata whose reachable parts differ only by the names of states, letters and signals. */
export function canonicalMachine(machine: Machine): string {
  const rows = transitionsByState(machine);
  const open = 'X'.repeat(machine.output.bits.length);
  return least(
    inputOrders(machine.input).map((vectors) => {
      const { met, numberOf } = numbering<number>();
      numberOf(machine.initial);
      const [targets, outputs]: [(number | '-')[], string[]] = [[], []];
      for (const state of met.keys())
        for (const vector of vectors) {
          const { to = null, output = open } =
            rows[state]!.find(({ when }) => cubeContains(when, vector)) ?? {};
          targets.push(to === null ? '-' : numberOf(to));
          outputs.push(output);
        }
      const marks = [...met.keys()].map((state) => machine.states[state]!.mark);
      return [rows.length, targets, unnamed(outputs, machine.output), unnamed(marks, machine.mark)].join(' ');
    }),
  );
}

/** One text for all valid GSAs that differ only by the names of operations and the names and polarity of conditions. */
export function canonicalChart({ vertices }: Chart): string {
  const byId = new Map(vertices.map((vertex) => [vertex.id, vertex]));
  const count = new Set(vertices.flatMap((own) => (own.kind === 'condition' ? own.condition : []))).size;
  return least(
    vectorsOf(count > MOST_CONDITIONS ? 0 : count).map((inverted) => {
      const [places, conditions] = [numbering<string>(), numbering<string>()];
      const uses = new Map<string, number[]>();
      const words: string[] = [];
      places.numberOf(vertices.find(({ kind }) => kind === 'start')!.id);
      for (const [id, place] of places.met) {
        const vertex = byId.get(id)!;
        const exits = exitsOf(vertex).map(([, target]) => target!);
        const condition = vertex.kind === 'condition' ? conditions.numberOf(vertex.condition) : -1;
        if (inverted[condition] === '1') exits.reverse();
        if (vertex.kind === 'operator') for (const name of vertex.operations) append(uses, name, place);
        words.push(`${condition}>${exits.map(places.numberOf).join()}`);
      }
      return [...words, ...[...uses.values()].map(String).sort()].join(' ');
    }),
  );
}
