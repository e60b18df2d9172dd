import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { alphabet, minimizeMachine, NO_CHANNEL, type Machine } from '@sintez/core/automata';
import { Random } from '../../packages/core/src/search/random.ts';
import { SINTEZ } from '../support/process.ts';
import { medianTime, type Figure } from './figure.ts';

const STATES = 10_000;

/** A whole Mealy automaton over two input letters and two output letters. */
function wholeMachine(move: (from: number, letter: number) => { to: number; output: number }): Machine {
  const states = Array.from({ length: STATES }, (_, at) => ({ name: `a${at + 1}`, mark: '' }));
  const transitions = states.flatMap((_, from) =>
    [0, 1].map((letter) => {
      const { to, output } = move(from, letter);
      return { from, when: `${letter}`, to, output: `${output}` };
    }),
  );
  const [input, output] = [alphabet(['z1', 'z2'], 'x'), alphabet(['w1', 'w2'], 'y')];
  return { input, output, mark: NO_CHANNEL, states, initial: 0, transitions };
}

async function largeMachines(): Promise<Figure[]> {
  const random = new Random(1);
  const machines = {
    // One letter walks a ring, so that every state is reached.
    random: wholeMachine((from, letter) => ({
      to: letter ? random.below(STATES) : (from + 1) % STATES,
      output: random.below(2),
    })),
    // Only the last state differs, so each partition splits off one more state.
    chain: wholeMachine((from, letter) => ({
      to: letter ? 0 : Math.min(from + 1, STATES - 1),
      output: Number(from === STATES - 1),
    })),
  };
  const figures: Figure[] = [];
  for (const [name, machine] of Object.entries(machines)) {
    const value = await medianTime(3, () => minimizeMachine(machine));
    figures.push({ name: `10,000 states, ${name}: minimised`, value, unit: 'ms', limit: 1000 });
  }
  return figures;
}

function publicMachines(folder: string): Figure[] {
  const lines = readFileSync(join(folder, 'automata.tsv'), 'utf8').trim().split(/\r?\n/);
  const [titles = [], ...rows] = lines.map((line) => line.split('\t'));
  const start = performance.now();
  const results = rows.map((cells) => {
    const [name, stamina] = ['name', 'stamina_states'].map((title) => cells[titles.indexOf(title)]!);
    if (!/^\d+$/.test(stamina!)) throw new Error(`automata.tsv has no count of STAMINA's for ${name}.`);
    const words = [SINTEZ, 'minimize', join(folder, 'kiss2', `${name}.kiss2`), '--json'];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    const { states, proven } = JSON.parse(stdout);
    return { name, stamina: Number(stamina), states: states.length as number, proven };
  });
  const seconds = (performance.now() - start) / 1000;
  const count = (name: string, holds: (result: (typeof results)[number]) => boolean) => ({
    name,
    value: results.filter(holds).length,
    unit: '',
  });
  return [
    ...results
      .filter(({ states, stamina, proven }) => states !== stamina || !proven)
      .map(({ name, states, stamina, proven }) => ({
        name: `${name}: states${proven ? '' : ', not proven'} (STAMINA: ${stamina})`,
        value: states,
        unit: '',
      })),
    {
      ...count('Machines with more states than STAMINA', ({ states, stamina }) => states > stamina),
      limit: 1,
    },
    count('Machines with fewer', ({ states, stamina }) => states < stamina),
    count('Machines proven minimal', ({ proven }) => proven),
    { name: `sintez minimize, all ${results.length} machines`, value: seconds, unit: 's', limit: 60 },
  ];
}

export default async function automata(): Promise<Figure[]> {
  const folder = process.env.SINTEZ_BENCHMARKS;
  if (!folder)
    console.log('  LGSynth91 is skipped: SINTEZ_BENCHMARKS must name a folder with kiss2/ and automata.tsv.');
  return [...(await largeMachines()), ...(folder ? publicMachines(folder) : [])];
}
