import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../derivation/localize.ts';
import { compareDesigns } from './compare.ts';
import { compareBySat } from './miter.ts';
import { circuitOf, circuits, respond, SEEDED, vectorsOf } from './testing/circuits.ts';

const inhibit = circuitOf('a b', 'g and a !b');
const functionOf = (inputs, table, name = 'f') => ({ inputs: inputs.split(' '), outputs: [{ name, table }] });

test('ports pair by name in any order and letter case, and don’t-cares agree with anything', async () => {
  expect(await compareDesigns(inhibit, functionOf('B A', 'd10d', 'F'))).toMatchObject({
    verdict: 'equal',
    byPosition: { inputs: false, outputs: false },
  });
});

test('a counterexample is in the order of the circuit’s inputs', async () => {
  const { counterexample } = await compareDesigns(inhibit, functionOf('b a', '0000'));
  expect(counterexample).toEqual({ vector: '10', output: 'f', actual: 1, expected: 0 });
});

test('other names pair by position, and it says so', async () => {
  const { verdict, messages } = await compareDesigns(inhibit, functionOf('x y', '0010'));
  expect([verdict, plainText(messages[1], 'en')]).toEqual(['equal', expect.stringContaining('a ↔ x, b ↔ y')]);
  await expect(compareDesigns(inhibit, functionOf('a', '01'))).rejects.toThrow('has 2 (a, b)');
});

test('SAT finds the one vector in 2⁴⁰ that differs, and proves De Morgan’s law', async () => {
  const names = Array.from({ length: 40 }, (_, place) => `x${place}`);
  const [inputs, reversed] = [names.join(' '), names.toReversed().join(' ')];
  const circuit = circuitOf(inputs, `g and !${inputs}`);
  expect(await compareDesigns(circuit, circuitOf(reversed, 'g buf 0'))).toMatchObject({
    method: 'sat',
    counterexample: { vector: '0'.padEnd(40, '1'), actual: 1, expected: 0 },
  });
  expect((await compareDesigns(circuit, circuitOf(reversed, `g nor ${names.join(' !')}`))).verdict).toBe(
    'equal',
  );
});

test('SAT and the table agree with brute force on a circuit with one gate changed', async () => {
  const verdicts = new Set();
  await fc.assert(
    fc.asyncProperty(
      circuits,
      fc.nat(),
      fc.constantFrom('and', 'nor', 'xor'),
      async (circuit, pick, type) => {
        const place = pick % circuit.gates.length;
        const other = { ...circuit, gates: circuit.gates.with(place, { ...circuit.gates[place], type }) };
        const telling = vectorsOf(circuit).filter(
          (vector) => respond(circuit, vector) !== respond(other, vector),
        );
        const [sat, table] = [await compareBySat(circuit, other), await compareDesigns(circuit, other)];
        verdicts.add(sat.verdict);
        expect([sat.verdict, table.verdict]).toEqual(Array(2).fill(telling.length ? 'different' : 'equal'));
        if (telling.length)
          for (const { vector } of [sat, table.counterexample]) expect(telling).toContain(vector);
      },
    ),
    SEEDED,
  );
  expect(verdicts.size).toBe(2);
});
