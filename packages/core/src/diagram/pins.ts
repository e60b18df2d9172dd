import type { Diagram, Library, Part, PartSpec } from './diagram.ts';

export interface Pin {
  /** What wires refer to. A subcircuit's pin has the id of the port inside, so renaming a port keeps its wires. */
  id: string;
  /** What is written on the symbol, if anything. */
  name: string;
  width: number;
  /** The value of an input that may be left open. */
  fallback?: 0 | 1;
  clock?: true;
  inverted?: true;
}

/** Each list runs from the top of the symbol down. */
export interface Pins {
  inputs: Pin[];
  outputs: Pin[];
}

export type Port = Extract<Part, { kind: 'input' | 'clock' | 'output' }> & { name: string; width: number };

const DEFAULT_NAMES = { input: 'x', clock: 'clk', output: 'y' };

/** The inputs (clocks among them) and the outputs of a diagram, from the top down, each with a name of its own. */
export function portsOf({ parts }: Diagram): { inputs: Port[]; outputs: Port[] } {
  const found = parts
    .filter((part) => part.kind === 'input' || part.kind === 'clock' || part.kind === 'output')
    .sort((a, b) => a.y - b.y || a.x - b.x || (a.id < b.id ? -1 : 1));
  const labels = new Set(found.map(({ label }) => label.trim()));
  const used = new Set<string>();
  const ports = found.map((part): Port => {
    const label = part.label.trim();
    let name = label;
    for (let number = 1; !name || used.has(name) || (name !== label && labels.has(name)); number++) {
      name = label ? `${label}_${number + 1}` : DEFAULT_NAMES[part.kind] + number;
    }
    used.add(name);
    return { ...part, name, width: part.kind === 'clock' ? 1 : part.width };
  });
  return {
    inputs: ports.filter(({ kind }) => kind !== 'output'),
    outputs: ports.filter(({ kind }) => kind === 'output'),
  };
}

const pin = (id: string, name: string, width = 1, more?: Partial<Pin>): Pin => ({ id, name, width, ...more });
const numbered = (count: number, make: (index: number) => Pin) =>
  Array.from({ length: count }, (_, index) => make(index));

const CLOCK = pin('clock', 'C', 1, { clock: true });
const ENABLE = pin('enable', 'E', 1, { fallback: 1 });
const RESET = pin('reset', 'R', 1, { fallback: 0 });

function flipFlopPins({ type, direct }: Extract<PartSpec, { kind: 'flip-flop' }>): Pins {
  const inputs = [...type].map((letter) => pin(letter, letter.toUpperCase())).toSpliced(1, 0, CLOCK);
  const [set, reset] = [pin('set', 'PR', 1, { fallback: 0 }), { ...RESET, name: 'CLR' }];
  return {
    inputs: direct ? [set, ...inputs, reset] : inputs,
    outputs: [pin('out', 'Q'), pin('inverse', 'Q', 1, { inverted: true })],
  };
}

export function pinsOf(part: PartSpec, library: Library): Pins {
  const width = 'width' in part ? part.width : 1;
  const out = pin('out', '', width);
  switch (part.kind) {
    case 'input':
      return {
        inputs: [],
        outputs: part.paraphase ? [out, pin('inverse', '', width, { inverted: true })] : [out],
      };
    case 'constant':
    case 'clock':
      return { inputs: [], outputs: [out] };
    case 'output':
      return { inputs: [pin('in', '', width)], outputs: [] };
    case 'gate': {
      const count = part.type === 'not' || part.type === 'buf' ? 1 : part.inputs;
      return { inputs: numbered(count, (index) => pin(`in${index}`, '', width)), outputs: [out] };
    }
    case 'flip-flop':
      return flipFlopPins(part);
    case 'multiplexer': {
      const data = numbered(2 ** part.select, (index) => pin(`in${index}`, `D${index}`, width));
      return { inputs: [...data, pin('address', 'A', part.select)], outputs: [out] };
    }
    case 'decoder':
      return {
        inputs: [pin('address', 'A', part.select), ENABLE],
        outputs: numbered(2 ** part.select, (index) => pin(`out${index}`, `${index}`)),
      };
    case 'splitter':
    case 'joiner': {
      const whole = part.widths.reduce((sum, own) => sum + own, 0);
      const pieces = (stem: string) =>
        part.widths.map((own, index) => {
          const low = part.widths.slice(index + 1).reduce((sum, later) => sum + later, 0);
          return pin(stem + index, own > 1 ? `${low + own - 1}:${low}` : `${low}`, own);
        });
      return part.kind === 'splitter'
        ? { inputs: [pin('in', '', whole)], outputs: pieces('out') }
        : { inputs: pieces('in'), outputs: [pin('out', '', whole)] };
    }
    case 'register':
      return { inputs: [pin('in', 'D', width), ENABLE, CLOCK, RESET], outputs: [pin('out', 'Q', width)] };
    case 'counter': {
      const load = [pin('in', 'D', width, { fallback: 0 }), pin('load', 'L', 1, { fallback: 0 })];
      return {
        inputs: [...load, ENABLE, CLOCK, RESET],
        outputs: [pin('out', 'Q', width), pin('carry', 'CO')],
      };
    }
    case 'adder':
      return {
        inputs: [pin('a', 'A', width), pin('b', 'B', width), pin('carry-in', 'CI', 1, { fallback: 0 })],
        outputs: [pin('out', 'S', width), pin('carry', 'CO')],
      };
    case 'rom':
      return { inputs: [pin('address', 'A', part.address)], outputs: [pin('out', 'D', width)] };
    case 'subcircuit': {
      const { inputs, outputs } = portsOf(
        library.get(part.document)?.diagram ?? { parts: [], wires: [], tests: [] },
      );
      const outer = (port: Port) =>
        pin(port.id, port.name, port.width, port.kind === 'clock' ? { clock: true } : {});
      return { inputs: inputs.map(outer), outputs: outputs.map(outer) };
    }
  }
}
