import type { Signal } from '../circuit/circuit.ts';
import { InputError, type Diagnostic } from '../derivation/diagnostic.ts';
import { Assembly, MAX_NESTING, refuseSize } from './assembly.ts';
import { pinKey, type Diagram, type Library, type Part } from './diagram.ts';
import { expand } from './expand.ts';
import { ordered, UNKNOWN, type Bus, type Logic } from './logic.ts';
import { messages } from './messages.ts';
import { partName } from './part-name.ts';
import { pinsOf, portsOf, type Port } from './pins.ts';
import { checkWiring } from './wiring.ts';

const NO_LIBRARY: Library = new Map();

interface Instance {
  /** By `pinKey`. */
  signals: Map<string, Signal[]>;
  diagnostics: Diagnostic[];
}

const unknown = (width: number) => new Array<Signal>(width).fill(UNKNOWN);

/** Builds one copy of a diagram. `given` has the bits of its inputs, and `within` the documents around it. */
function instantiate(
  assembly: Assembly,
  diagram: Diagram,
  library: Library,
  given: (port: string) => Signal[],
  within: readonly string[],
  isTop: boolean,
): Instance {
  if (within.length > MAX_NESTING) refuseSize();
  assembly.grow(diagram.parts.length + diagram.wires.length);
  const pins = new Map(diagram.parts.map((part) => [part.id, pinsOf(part, library)]));
  const { drivers, diagnostics } = checkWiring(diagram, pins);
  const signals = new Map<string, Signal[]>();
  const bitsAt = (part: Part, pin: string) => signals.get(pinKey({ part: part.id, pin }))!;

  for (const { id: part } of diagram.parts) {
    if (isTop) assembly.owner = part;
    for (const { id: pin, width } of pins.get(part)!.outputs)
      signals.set(
        pinKey({ part, pin }),
        unknown(width).map(() => assembly.wire()),
      );
  }
  for (const { id: part } of diagram.parts) {
    for (const { id: pin, width, fallback } of pins.get(part)!.inputs) {
      const key = pinKey({ part, pin });
      signals.set(
        key,
        signals.get(drivers.get(key) ?? '') ?? unknown(width).fill(String(fallback ?? UNKNOWN)),
      );
    }
  }

  function subcircuit(part: Extract<Part, { kind: 'subcircuit' }>): Signal[][] {
    const entry = library.get(part.document);
    const report = (diagnostic: Omit<Diagnostic, 'parts'>) =>
      diagnostics.push({ ...diagnostic, parts: [part.id] });
    if (!entry || within.includes(part.document)) {
      report({
        severity: 'error',
        message: entry ? messages.recursive({ title: entry.title }) : messages.missing(),
      });
      return [];
    }
    const inner = instantiate(
      assembly,
      entry.diagram,
      library,
      (port) => bitsAt(part, port),
      [...within, part.document],
      false,
    );
    const errors = inner.diagnostics.filter(({ severity }) => severity === 'error');
    // Whatever else is wrong inside, this is what the author has just done.
    const recursion = errors.find(({ message }) => message.key === messages.recursive().key);
    const [problem] = errors;
    if (recursion) report(recursion);
    else if (problem)
      report({
        severity: 'error',
        message: messages.inside({ title: entry.title, problem: problem.message }),
      });
    return pins.get(part.id)!.outputs.map(({ id }) => inner.signals.get(pinKey({ part: id, pin: 'in' }))!);
  }

  function outputsOf(part: Part): Signal[][] {
    if (part.kind === 'output') return [];
    if (part.kind === 'subcircuit') return subcircuit(part);
    if (part.kind === 'input' || part.kind === 'clock')
      return [given(part.id), given(part.id).map((bit) => assembly.invert(bit))];
    return expand(part, {
      read: (pin) => bitsAt(part, pin),
      gate: (type, inputs) => assembly.gate(type, inputs),
      invert: (signal) => assembly.invert(signal),
      flipFlop: (flipFlop) => assembly.flipFlop(flipFlop),
    });
  }

  for (const part of diagram.parts) {
    if (isTop) assembly.owner = part.id;
    const buses = outputsOf(part);
    pins
      .get(part.id)!
      .outputs.forEach(({ id }, pin) =>
        bitsAt(part, id).forEach((wire, bit) => assembly.tie(wire, buses[pin]?.[bit] ?? UNKNOWN)),
      );
  }
  return { signals, diagnostics };
}

/** Names the bits of ports so that none is another's, a constant, or the inverse of one. */
function bitNamer(): (port: Port) => string[] {
  const used = new Set(['0', '1', UNKNOWN]);
  return ({ name, width }) =>
    Array.from({ length: width }, (_, bit) => {
      let own = name.replace(/^!/, '¬') + (width > 1 ? `${/\d$/.test(name) ? '_' : ''}${bit + 1}` : '');
      while (used.has(own)) own += '_';
      used.add(own);
      return own;
    });
}

function build(diagram: Diagram, library: Library, self?: string): Logic {
  const ports = portsOf(diagram);
  const namesOf = bitNamer();
  const [inputs, outputs] = [ports.inputs, ports.outputs].map((list) =>
    list.map((port): Bus => {
      const bitNames = namesOf(port);
      return {
        name: port.name,
        part: port.id,
        bits: bitNames,
        bitNames,
        ...(port.kind === 'clock' && { clock: true }),
      };
    }),
  ) as [Bus[], Bus[]];
  const assembly = new Assembly(
    inputs.flatMap(({ bits }) => bits),
    outputs.flatMap(({ bits }) => bits),
  );
  const given = new Map(inputs.map(({ part, bits }) => [part, bits]));
  const { signals, diagnostics } = instantiate(
    assembly,
    diagram,
    library,
    (port) => given.get(port)!,
    self ? [self] : [],
    true,
  );

  const resolve = (signal: Signal) => assembly.resolve(signal);
  for (const [key, bits] of signals) signals.set(key, bits.map(resolve));
  const flipFlops = assembly.flipFlops.map((own) => ({
    ...own,
    inputs: own.inputs.map(resolve),
    clock: resolve(own.clock),
    set: resolve(own.set),
    reset: resolve(own.reset),
  }));
  // Resolving adds inverters, which this loop meets in turn.
  for (const gate of assembly.gates) gate.inputs = gate.inputs.map(resolve);

  for (const part of diagram.parts.filter(({ id }) => assembly.circles.has(id))) {
    diagnostics.push({
      severity: 'error',
      message: messages.wireLoop({ part: partName(part) }),
      parts: [part.id],
    });
  }
  for (const { id, label, name } of [...ports.inputs, ...ports.outputs]) {
    if (label.trim() && label.trim() !== name)
      diagnostics.push({ severity: 'warning', message: messages.sameLabel({ label, name }), parts: [id] });
  }
  return {
    inputs,
    outputs: outputs.map((bus) => ({ ...bus, bits: signals.get(pinKey({ part: bus.part, pin: 'in' }))! })),
    ...ordered(assembly.gates),
    flipFlops,
    signals,
    owners: assembly.owners,
    diagnostics,
  };
}

/** Any diagram as gates and flip-flops; what is wrong with it is in the diagnostics. `self` is its own document's id. */
export function elaborate(diagram: Diagram, library = NO_LIBRARY, self?: string): Logic {
  try {
    return build(diagram, library, self);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...build({ parts: [], wires: [], tests: [] }, library), diagnostics: [...error.diagnostics] };
  }
}
