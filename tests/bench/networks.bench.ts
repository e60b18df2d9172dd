import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCircuitFile } from '@sintez/core/circuit-files';
import { combinationalCircuit, elaborate } from '@sintez/core/diagram';
import { synthesizeLarge, type LargeSource } from '@sintez/core/network';
import { randomPla } from '../../packages/core/src/cubes/testing/plas.ts';
import { abcCost, deepSynthesis, hasAbc } from './abc.ts';
import type { Figure } from './figure.ts';

const TARGET = { basis: 'boolean', singlePhase: true } as const;
const COMPRESS = 'compress2rs; dc2; compress2rs';
/** Collapsing a parity function gives a cover on which `fx` runs for minutes. */
const SCRIPT_TIMEOUT = 8000;
/** A controller of tens of inputs and hundreds of rows, and one of ten times the rows. */
const SEEDED = [
  { inputs: 30, outputs: 20, cubes: 300, literals: 8, marks: 2, type: 'f' },
  { inputs: 100, outputs: 60, cubes: 3000, literals: 8, marks: 2, type: 'f' },
] as const;

async function timed(source: LargeSource) {
  const start = process.cpuUsage();
  const { circuit } = await synthesizeLarge(source, TARGET);
  const { user, system } = process.cpuUsage(start);
  return { cost: circuit.cost, seconds: (user + system) / 1e6 };
}

/** ABC's best of four scripts, from the circuit and from its collapsed cover. `&deepsyn` gets our time, rounded up. */
function peerCost(file: { name: string; text: string }, seconds: number): number {
  const scripts = [COMPRESS, `collapse; strash; ${COMPRESS}`, `collapse; sop; fx; strash; ${COMPRESS}`];
  return Math.min(
    abcCost(file, deepSynthesis(Math.ceil(seconds))),
    ...scripts.map((script) => abcCost(file, script, SCRIPT_TIMEOUT)),
  );
}

async function publicCircuits(folder: string): Promise<Figure[]> {
  const hasPeer = hasAbc();
  const rows: { cost: number; seconds: number; peer: number }[] = [];
  for (const name of readdirSync(folder).sort()) {
    const text = readFileSync(join(folder, name), 'utf8');
    const { main, library } = readCircuitFile(text, name);
    const { cost, seconds } = await timed({
      circuit: combinationalCircuit(elaborate(library.get(main)!.diagram, library, main)),
    });
    const peer = hasPeer ? peerCost({ name, text }, seconds) : NaN;
    console.log(`  ${name.padEnd(16)} ${cost} in ${seconds.toFixed(1)} s${hasPeer ? `, ABC ${peer}` : ''}`);
    rows.push({ cost, seconds, peer });
  }
  const total = (key: 'cost' | 'seconds' | 'peer') => rows.reduce((sum, row) => sum + row[key], 0);
  const time = {
    name: `${rows.length} circuits of total cost ${total('cost')}: CPU time`,
    value: total('seconds'),
    unit: 's',
  };
  if (!hasPeer) return [time];
  return [
    time,
    {
      name: `cost against ABC's ${total('peer')}`,
      value: total('cost') / total('peer'),
      unit: '×',
      limit: 1,
    },
    {
      name: 'circuits cheaper than ABC’s',
      value: rows.filter(({ cost, peer }) => cost < peer).length,
      unit: '',
    },
    {
      name: 'circuits dearer than ABC’s',
      value: rows.filter(({ cost, peer }) => cost > peer).length,
      unit: '',
    },
  ];
}

export default async function networks(): Promise<Figure[]> {
  const folder = process.env.SINTEZ_BENCHMARKS;
  if (!folder) console.log('  SINTEZ_BENCHMARKS names no folder, so the public circuits are left out.');
  const figures = folder ? await publicCircuits(join(folder, 'blif')) : [];
  for (const size of SEEDED) {
    const { cost, seconds } = await timed({ pla: randomPla(1, size) });
    figures.push({
      name: `${size.inputs} inputs, ${size.cubes} cubes, to cost ${cost}: CPU time`,
      value: seconds,
      unit: 's',
    });
  }
  return [
    ...figures,
    {
      name: 'peak memory of this process',
      value: process.resourceUsage().maxRSS / 1024,
      unit: 'MB',
      limit: 1024,
    },
  ];
}
