import { pathTableOf } from '@sintez/core/automata';
import { plainText } from '@sintez/core/derivation';
import { readLsa } from '@sintez/core/gsa';
import { proveCircuit } from '@sintez/core/structure';
import { expect, it } from 'vitest';
import {
  assembleControlReport,
  automatonOf,
  compareControls,
  CONTROL_METHODS,
  deriveControl,
  designControl,
} from './index.ts';

const chart = readLsa('Yн ↓1 x1↑1 (y1 y2) ↓2 x2↑3 y3 ω↑4 ↓3 (y1 y4) x3↑2 ↓4 y2 Yк');

it.each(CONTROL_METHODS)('builds a GSA’s circuit by the method %s', (method) => {
  const { machine, codes, structure } = designControl({ chart }, { method, model: 'moore' });
  expect(codes).toHaveLength(5);
  expect(structure.result.circuit.flipFlops).toHaveLength(method === 'shift-register' ? 5 : 3);
  expect(proveCircuit(structure.result.circuit, pathTableOf(machine)).verdict).toBe('equal');
});

it('ends a derivation with the reason why its codes are impossible', () => {
  const last = deriveControl({ chart }, { codes: { a1: '00' } }).sections.at(-1);
  expect(last.id).toBe('no-circuit');
  expect(plainText(last.blocks[0].message, 'en')).toContain('a2');
});

it('compares every model, flip-flop and encoding, and each row can be rebuilt from its options', () => {
  const comparison = compareControls({ chart }, {}, { effort: 0.02 });
  const { rows, cheapest } = JSON.parse(JSON.stringify(comparison));
  expect(rows).toHaveLength(2 * 4 * 4);
  for (const { options, textbook, best } of rows) {
    expect(designControl({ chart }, options).structure.result.cost).toEqual(textbook.cost);
    expect(proveCircuit(best.circuit, pathTableOf(automatonOf({ chart }, options))).verdict).toBe('equal');
    expect(best.cost.total).toBeLessThanOrEqual(textbook.cost.total);
    expect(best.cost.total).toBeGreaterThanOrEqual(rows[cheapest].best.cost.total);
  }

  const idsOf = (sections) => sections.flatMap(({ id, sections: inner = [] }) => [id, ...idsOf(inner)]);
  const ids = idsOf(assembleControlReport({ chart }, { comparison, locale: 'ru' }).derivation.sections);
  expect(ids).toEqual(
    expect.arrayContaining(['structural-table', 'control-circuit', 'comparison', 'optimised']),
  );
  expect(new Set(ids).size).toBe(ids.length);
});
