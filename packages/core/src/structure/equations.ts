import { groupsOf } from '../collections/groups.ts';
import { Network } from './network.ts';
import { isOneHot, literalsOf, type Plan } from './plan.ts';
import { structuralRows, type StructuralRow } from './rows.ts';

/** For each state, the literals whose product is 1 in it. A pre-decoder decodes the two halves of the code apart. */
function decoded(network: Network, { codes, memory, places, stem }: Plan, isHalved: boolean): string[][] {
  if (isOneHot(codes)) return codes.map((code) => [memory[code.indexOf('1')]!]);
  if (!isHalved)
    return codes.map((code, state) => [network.and(literalsOf(code, memory), places[state], true)]);
  const cut = Math.ceil(memory.length / 2);
  const halves = [
    [stem('γ'), 0, cut],
    [stem('δ'), cut, memory.length],
  ] as const;
  return codes.map((code) =>
    halves.map(([letter, from, to]) => {
      const bits = code.slice(from, to);
      return network.and(
        literalsOf(bits, memory.slice(from, to)),
        letter + parseInt(bits, 2).toString(8),
        true,
      );
    }),
  );
}

interface Term {
  row: StructuralRow;
  literals: string[];
}

/** Rows into one state that give the same signals share an OR, if more than one function reads them. */
function generalised(
  network: Network,
  terms: readonly Term[],
  drives: (row: StructuralRow) => unknown[],
): Term[] {
  const groups = groupsOf(terms, ({ row }) => JSON.stringify([row.to, row.output, drives(row)]));
  return groups.flatMap((group) => {
    const { row } = group[0]!;
    if (group.length < 2 || drives(row).length + row.output.split('1').length - 1 < 2) return group;
    return { row, literals: [network.or(group.map(({ literals }) => network.and(literals)))] };
  });
}

/** The decoder, the nodes and the outputs, with the product of each row for the functions that drive the memory. */
export function frame(
  plan: Plan,
  preDecoder: boolean,
  drives: (row: StructuralRow) => unknown[],
): { network: Network; terms: Term[] } {
  const { table, inputs, outputs, places } = plan;
  const network = new Network();
  const sources = decoded(network, plan, preDecoder);
  const rows = structuralRows(plan);
  const literals = ({ from, when }: StructuralRow) => [...sources[from]!, ...literalsOf(when, inputs)];
  for (let node = table.states.length; node < places.length; node++) {
    const entries = rows.filter(({ to }) => to === node);
    sources.push([
      network.or(
        entries.map((row) => network.and(literals(row))),
        places[node],
      ),
    ]);
  }
  const terms = generalised(
    network,
    rows.map((row) => ({ row, literals: literals(row) })),
    drives,
  );
  const width = table.output.bits.length;
  outputs.forEach((name, bit) => {
    const products =
      bit < width
        ? terms.filter(({ row }) => row.output[bit] === '1').map((term) => term.literals)
        : sources.filter((_, state) => table.states[state]?.mark[bit - width] === '1');
    network.functions.set(name, network.or(products.map((own) => network.and(own))));
  });
  return { network, terms };
}

/** Takes the excitations of all rows into a state from one OR, wherever that saves inputs. Returns the rows that it served. */
function complete(
  network: Network,
  plan: Plan,
  terms: readonly Term[],
  sums: Map<string, string[]>,
): Set<Term> {
  const served = new Set<Term>();
  const byState = new Map<unknown, Term[]>();
  for (const term of terms) {
    const { to, demands } = term.row;
    if (typeof to === 'number' && demands.length && !byState.get(to)?.push(term)) byState.set(to, [term]);
  }
  const stem = plan.stem('B');
  for (const [state, entries] of byState) {
    const needed = new Set(entries.flatMap(({ row }) => row.demands.map(({ excitation }) => excitation)));
    const before = entries.reduce((sum, { row }) => sum + row.demands.length, 0);
    if (entries.length + needed.size >= before) continue;
    const signal = network.or(
      entries.map(({ literals }) => network.and(literals)),
      stem + ((state as number) + 1),
    );
    for (const excitation of needed) sums.get(excitation)!.push(signal);
    for (const term of entries) served.add(term);
  }
  return served;
}

/** Each output and excitation as the sum of the rows that it is written in. */
export function tableNetwork(plan: Plan, options: { preDecoder: boolean; completed: boolean }): Network {
  const { network, terms } = frame(plan, options.preDecoder, ({ demands }) => demands);
  const sums = new Map(plan.excitations.map((name) => [name, [] as string[]]));
  // A needless 1 on a T flip-flop's input would switch it.
  const served =
    options.completed && plan.flipFlop !== 't' ? complete(network, plan, terms, sums) : new Set<Term>();
  for (const term of terms.filter((own) => !served.has(own)))
    for (const { excitation, when } of term.row.demands)
      sums.get(excitation)!.push(network.and([...term.literals, ...(when ? [when] : [])]));
  for (const [name, products] of sums) network.functions.set(name, network.or(products));
  return network;
}
