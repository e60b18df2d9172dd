import type { Path } from '../automata/machine.ts';
import { excitationOf } from './excitation.ts';
import type { Plan } from './plan.ts';

/** An input of a flip-flop that a row must drive. */
interface Demand {
  excitation: string;
  /** Only while this literal of a flip-flop is 1: a node may be reached from states that need different things. */
  when?: string;
}

export interface StructuralRow extends Path {
  demands: Demand[];
}

/** For each state and node, the bits of the states that it is reached from: `X` where they differ. */
function sourceCodes({ table, codes }: Plan): (string | undefined)[] {
  const known: (string | undefined)[] = [...codes];
  const entries = table.paths.filter(({ to }) => typeof to === 'number' && to >= codes.length);
  for (const { from, to } of entries.sort((a, b) => a.from - b.from)) {
    const [code, other] = [known[from], known[to as number]];
    if (code)
      known[to as number] = other
        ? [...code].map((bit, at) => (bit === other[at] ? bit : 'X')).join('')
        : code;
  }
  return known;
}

function demandsOf({ flipFlop, excitations, memory }: Plan, from: string, to: string | undefined): Demand[] {
  return memory.flatMap((signal, bit) => {
    const presents = from[bit] === 'X' ? ['0', '1'] : [from[bit]!];
    const needs = presents.map((present) => excitationOf(flipFlop, present, to?.[bit] ?? present));
    return [...flipFlop].flatMap((_, pin): Demand[] => {
      const excitation = excitations[bit * flipFlop.length + pin]!;
      const values = needs.map((own) => own[pin]);
      if (!values.includes('1')) return [];
      return [
        values.includes('0')
          ? { excitation, when: values[1] === '1' ? signal : `!${signal}` }
          : { excitation },
      ];
    });
  });
}

/** The structural table: each path with the excitations that it requires. */
export function structuralRows(plan: Plan): StructuralRow[] {
  const { table, codes } = plan;
  const sources = sourceCodes(plan);
  return table.paths.flatMap((path) => {
    const { from, to } = path;
    if (!sources[from]) return [];
    const reachesState = to === 'stay' || (to !== null && to < codes.length);
    return {
      ...path,
      demands: reachesState ? demandsOf(plan, sources[from], to === 'stay' ? undefined : codes[to]) : [],
    };
  });
}
