const DEFAULTS = {
  input: { width: 1, paraphase: true },
  output: { width: 1 },
  constant: { width: 1 },
  gate: { width: 1, inputs: 2 },
  'flip-flop': { initial: 0, direct: false },
};

export const gate = (type, inputs = 2) => ({ kind: 'gate', type, inputs });

/** A diagram from parts by id, top to bottom, and wires written as `a > g.in0`. A bare part is its `out` or `in`. */
export function draw(parts, wires = '') {
  const end = (text, usual) => {
    const [part, pin = usual] = text.trim().split('.');
    return { part, pin };
  };
  return {
    parts: Object.entries(parts).map(([id, given], place) => {
      const spec = typeof given === 'string' ? { kind: given } : given;
      return { ...DEFAULTS[spec.kind], id, label: id, x: 0, y: 10 * place, ...spec };
    }),
    wires: wires
      .split(',')
      .filter((wire) => wire.trim())
      .map((wire) => {
        const [from, to] = wire.split('>');
        return { from: end(from, 'out'), to: end(to, 'in') };
      }),
    tests: [],
  };
}
