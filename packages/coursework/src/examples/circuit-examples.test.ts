import { findHazards } from '@sintez/core/analysis';
import { combinationalCircuit, elaborate } from '@sintez/core/diagram';
import { runVectorTest } from '@sintez/core/waveforms';
import { expect, test } from 'vitest';
import { assembleAnalysisReport } from '../report/assemble-analysis-report.ts';
import { CIRCUIT_EXAMPLES } from './circuit-examples.ts';
import { EXAMPLES } from './examples.ts';

const circuitOf = (id) =>
  combinationalCircuit(elaborate(CIRCUIT_EXAMPLES.find((own) => own.id === id).diagram));

test.each(CIRCUIT_EXAMPLES)('$id is sound and passes its own test', ({ id, diagram, derive }) => {
  const logic = elaborate(diagram);
  expect(logic.diagnostics).toEqual([]);
  expect(runVectorTest(logic, diagram.tests[0])).toMatchObject({ passed: true, diagnostics: [] });
  expect(derive().sections).not.toEqual([]);
  expect(EXAMPLES.map((own) => own.id)).not.toContain(id);
});

test('the hazard example has one, which x1x3 removes', () => {
  expect(findHazards(circuitOf('hazard'))[0].logic).toEqual([{ cube: '1X1', value: 1, term: '1X1' }]);
});

test('an analysis report has the usual title and the chosen methods', async () => {
  const report = await assembleAnalysisReport(circuitOf('full-adder'), {
    locale: 'ru',
    name: 'SM',
    methods: ['pi', 'structure'],
  });
  expect(report.titlePage).toEqual({ title: 'Анализ комбинационной схемы', subtitle: 'SM' });
  expect(report.derivation.sections.map(({ id }) => id)).toEqual(['structure', 'pi']);
});
