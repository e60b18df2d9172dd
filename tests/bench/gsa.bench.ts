import { codeLength, MODELS, pathTableOf } from '@sintez/core/automata';
import { markChart } from '@sintez/core/gsa';
import { reconvergingChain } from '../../packages/core/src/gsa/testing/charts.ts';
import { randomChart } from '../../packages/core/src/gsa/testing/random-chart.ts';
import { structuralTableOf } from '../../packages/core/src/structure/derive/tables.ts';
import { medianTime, type Figure } from './figure.ts';

function tabulate(chart, model): number {
  const { machine, withNodes } = markChart(chart, { model });
  const { states } = withNodes;
  const codes = states.map((_, state) => state.toString(2).padStart(codeLength(states.length), '0'));
  if (machine) structuralTableOf(pathTableOf(machine), codes, 'jk');
  const table = structuralTableOf(withNodes, codes, 'jk');
  if (table.kind !== 'table') throw new Error('the structural table was not written out');
  return table.rows.length;
}

export default async function gsa(): Promise<Figure[]> {
  const charts = {
    'random GSA of 300 vertices': randomChart(1, 298, { inputs: 40, outputs: 60 }),
    'chain of 300 reconverging conditions': reconvergingChain(100),
  };
  const figures: Figure[] = [];
  for (const [name, chart] of Object.entries(charts))
    for (const model of MODELS) {
      let rows = 0;
      const value = await medianTime(3, () => (rows = tabulate(chart, model)));
      figures.push({
        name: `${name}, ${model}: to a structural table of ${rows} rows`,
        value,
        unit: 'ms',
        limit: 1000,
      });
    }
  return figures;
}
