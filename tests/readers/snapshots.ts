import { openAutomaton } from '@sintez/core/automaton-files';
import { readLsa } from '@sintez/core/gsa';
import { CIRCUIT_EXAMPLES } from '@sintez/coursework';
import {
  automatonSnapshot,
  circuitSnapshot,
  functionSnapshot,
  gsaSnapshot,
  microprogramSnapshot,
  worksheetSnapshot,
} from '@sintez/documents';
import { open } from '../../packages/core/src/circuit-files/testing/files.ts';
import * as samples from './samples.ts';

const matrix = samples.STATE_MATRIX.map((row) => row.join('\t')).join('\n');

export const SNAPSHOTS = [
  functionSnapshot(samples.FUNCTIONS[0]),
  circuitSnapshot(open(samples.DIGITAL, 'a.dig').diagram),
  automatonSnapshot(openAutomaton(samples.FSM).sketch),
  gsaSnapshot({ ...readLsa(samples.LSA), shifts: [{ operation: 'y1', conditions: ['x1'] }] }),
  microprogramSnapshot(samples.PROGRAM),
  worksheetSnapshot({ table: { text: 'f = a', fields: { '0:f': '1' } } }),
  automatonSnapshot(openAutomaton(matrix).sketch),
  ...CIRCUIT_EXAMPLES.map(({ diagram }) => circuitSnapshot(diagram)),
];

const createdAt = '2026-01-01T00:00:00Z';

export const PROJECT = JSON.stringify(
  {
    format: 'sintez-project',
    version: 1,
    name: 'Курсовая работа',
    documents: SNAPSHOTS.slice(0, 5).map((content, at) => ({
      id: `d${at}`,
      title: 'Вариант 5',
      content,
      ...(!at && {
        versions: [{ name: 'Черновик', createdAt, content }],
        threads: [
          {
            anchor: { kind: 'line', line: 1, quote: 'f' },
            createdAt,
            comments: [{ authorName: 'Тестов', body: 'Верно?', createdAt }],
          },
        ],
      }),
    })),
  },
  null,
  1,
);
