import { drawSchematic } from '@sintez/render';
import { randomNetlist } from '../../packages/render/src/schematic/testing/random-netlist.ts';
import { medianTime, type Figure } from './figure.ts';

async function drawing(gates: number, runs: number, limit: number): Promise<Figure> {
  const circuit = randomNetlist(1, gates);
  const value = await medianTime(runs, () => drawSchematic({ circuit }, { symbols: 'gost' }));
  return { name: `Schematic of ${gates} random gates`, value, unit: 'ms', limit };
}

export default async () => [await drawing(30, 51, 20), await drawing(300, 5, 500)];
