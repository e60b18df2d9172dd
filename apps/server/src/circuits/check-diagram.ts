import { refuse } from '@sintez/core/derivation';
import { MAX_PARTS, MAX_TESTS, pinKey, type Diagram } from '@sintez/core/diagram';
import { firstRepeat } from '../graphql/input.ts';
import { circuitMessages } from './messages.ts';

const MAX_WIRES = 50_000;
const MAX_TEST_CELLS = 500_000;

/** Refuses a diagram that is too large, or of which a document would silently keep only a part. */
export function checkDiagram({ parts, wires, tests }: Diagram): void {
  const cells = tests.flatMap(({ rows }) => rows).reduce((sum, row) => sum + row.length, 0);
  for (const [message, count, most] of [
    [circuitMessages.parts, parts.length, MAX_PARTS],
    [circuitMessages.wires, wires.length, MAX_WIRES],
    [circuitMessages.tests, tests.length, MAX_TESTS],
    [circuitMessages.cells, cells, MAX_TEST_CELLS],
  ] as const) {
    if (count > most) refuse(message({ count, most }));
  }

  const ids = parts.map(({ id }) => id);
  const id = firstRepeat(ids) ?? firstRepeat(tests.map((test) => test.id));
  if (id) refuse(circuitMessages.sameId({ id }));
  const pin = firstRepeat(wires.map(({ to }) => pinKey(to)));
  if (pin) refuse(circuitMessages.twoDrivers({ pin }));
  const known = new Set(ids);
  const stray = wires.flatMap(({ from, to }) => [from, to]).find(({ part }) => !known.has(part));
  if (stray) refuse(circuitMessages.noPart({ id: stray.part }));
}
