import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_WIDTH } from '../diagram/index.ts';
import { errorsOf } from '../formats/testing/outcomes.ts';
import { LOGIC } from './digital/logic.ts';
import { MEMORY as DIGITAL_MEMORY } from './digital/memory.ts';
import { WIRING as DIGITAL_WIRING } from './digital/wiring.ts';
import { GATES } from './logisim/gates.ts';
import { MEMORY } from './logisim/memory.ts';
import { ARITHMETIC, PLEXERS } from './logisim/plexers.ts';
import { WIRING } from './logisim/wiring.ts';
import { digital, logisim, open } from './testing/files.ts';

function expectDiagramOrError(text, fileName) {
  errorsOf(() => {
    const { diagram, logic } = open(text, fileName);
    const widths = diagram.parts.flatMap((part) =>
      'widths' in part ? part.widths.reduce((a, b) => a + b) : 'width' in part ? part.width : 1,
    );
    expect(widths.filter((width) => !(width >= 1 && width <= MAX_WIDTH))).toEqual([]);
    expect(logic.diagnostics.filter(({ message }) => /widths|lostPin/.test(message.key))).toEqual([]);
  });
}

it.each([
  [
    'a.circ',
    logisim,
    10,
    { ...GATES, ...MEMORY, ...ARITHMETIC, ...PLEXERS, ...WIRING, Pin: 1 },
    ['width', 'select', 'inputs', 'fanout', 'max', 'group'],
  ],
  [
    'a.dig',
    digital,
    20,
    { ...LOGIC, ...DIGITAL_MEMORY, ...DIGITAL_WIRING, In: 1, 'a.dig': 1 },
    ['Bits', 'Selector Bits', 'Inputs', 'rotation', 'Default'],
  ],
])('gives a well-formed diagram for any heap of parts in %s', (fileName, tool, grid, kinds, keys) => {
  const coordinate = fc.integer({ min: -3, max: 3 }).map((steps) => grid * steps);
  const attributes = fc.dictionary(fc.constantFrom(...keys), fc.constantFrom(0, 1, 2, 3, 99), { maxKeys: 2 });
  const part = fc
    .tuple(fc.constantFrom(...Object.keys(kinds)), coordinate, coordinate, attributes)
    .map((own) => tool.part(...own));
  const check = (main, source) =>
    expectDiagramOrError(tool === logisim ? logisim.file(source, { main }) : digital.file(main), fileName);
  fc.assert(fc.property(fc.array(part, { minLength: 6 }), fc.constantFrom('2.7.1', '3.8.0'), check), {
    seed: 4,
    numRuns: 60,
  });
});
