import fc from 'fast-check';
import { expect, test } from 'vitest';
import { circuitOf, circuits, respond, SEEDED, vectorsOf } from '../testing/circuits.ts';
import { checkingTest, diagnosticTest, faultTableOf, irredundantCheckingTests } from './fault-table.ts';
import { generateTest } from './generate.ts';

const signature = (circuit, vectors, fault?) =>
  vectors.map((vector) => respond(circuit, vector, fault)).join();
const without = (vectors) => vectors.map((_, place) => vectors.toSpliced(place, 1));

test('an AND gate is checked by 01, 10 and 11 alone, and diagnosed with no fewer', () => {
  const table = faultTableOf(circuitOf('a b', 'g and a b'));
  expect(table.classes.map(({ faults }) => faults.map(({ signal, value }) => signal + value).join())).toEqual(
    ['a0,b0,g0', 'a1', 'b1', 'g1'],
  );
  expect(irredundantCheckingTests(table)).toEqual([[1, 2, 3]]);
  expect(diagnosticTest(table)).toEqual({ rows: [1, 2, 3], proven: true });
});

test('a consensus term is redundant, by the table and by the generator', async () => {
  const circuit = circuitOf('a b c', 'g1 and a b, g2 and !a c, g3 and b c, g4 or g1 g2 g3');
  expect(faultTableOf(circuit).redundant).toContainEqual({ signal: 'g3', value: 0 });
  expect(await generateTest(circuit)).toMatchObject({
    redundant: [{ signal: 'g3', value: 0 }],
    undecided: [],
  });
});

test('the table holds what each faulty circuit does, and its tests are complete and irredundant', () => {
  fc.assert(
    fc.property(circuits, (circuit) => {
      const table = faultTableOf(circuit);
      const { vectors, classes, sound, redundant } = table;
      for (const { faults, responses } of [...classes, { faults: redundant, responses: sound }])
        for (const fault of faults)
          expect(vectors.map((vector) => parseInt(respond(circuit, vector, fault), 2))).toEqual(responses);

      const on = (rows, responses) => rows.map((row) => responses[row]).join();
      const checks = (rows) => classes.every(({ responses }) => on(rows, responses) !== on(rows, sound));
      const diagnoses = (rows) =>
        checks(rows) && new Set(classes.map(({ responses }) => on(rows, responses))).size === classes.length;
      const [checking, diagnostic, all] = [
        checkingTest(table).rows,
        diagnosticTest(table).rows,
        irredundantCheckingTests(table),
      ];
      for (const rows of [checking, ...(all ?? [])])
        expect(checks(rows) && !without(rows).some(checks)).toBe(true);
      expect(diagnoses(diagnostic) && !without(diagnostic).some(diagnoses)).toBe(true);
      if (all) expect(checking.length).toBe(all[0].length);
    }),
    SEEDED,
  );
});

test('a generated test shows every fault that any vector shows, and calls no other redundant', async () => {
  await fc.assert(
    fc.asyncProperty(circuits, async (circuit) => {
      const { vectors, redundant, undecided } = await generateTest(circuit);
      const every = vectorsOf(circuit);
      const faults = faultTableOf(circuit).classes.map((own) => own.faults[0]);
      const checks = (some) =>
        faults.every((fault) => signature(circuit, some, fault) !== signature(circuit, some));
      expect(checks(vectors) && !without(vectors).some(checks)).toBe(true);
      for (const fault of redundant) expect(signature(circuit, every, fault)).toBe(signature(circuit, every));
      expect(undecided).toEqual([]);
    }),
    SEEDED,
  );
});
