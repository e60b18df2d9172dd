import { refuse } from '../derivation/diagnostic.ts';
import { plaMessages } from '../formats/messages.ts';
import type { Pla } from '../formats/pla.ts';
import { checkCover } from './check.ts';
import { Cover, type CubeProblem } from './cover.ts';
import { messages } from './messages.ts';
import { minimizeCubes, type CubeOptions } from './minimize.ts';

export const MAX_COVER_INPUTS = 256;
export const MAX_COVER_OUTPUTS = 256;
const MAX_COVER_CUBES = 50_000;
const MAX_EFFORT = 100;

export function checkEffort(effort: number): void {
  if (!(effort >= 0 && effort <= MAX_EFFORT)) refuse(messages.effort({ most: MAX_EFFORT }));
}

function coverOf({ inputs, outputs, cubes }: Pla, mark: string): Cover {
  const cover = new Cover(inputs.length, outputs.length);
  for (const { input, output } of cubes) cover.addText(input, output, mark);
  return cover;
}

/** Refuses a PLA past the limits, or one that gives a row both as 1 and as 0. */
export function problemOfPla(pla: Pla): CubeProblem {
  const { type, inputs, outputs, cubes } = pla;
  if (
    inputs.length > MAX_COVER_INPUTS ||
    outputs.length > MAX_COVER_OUTPUTS ||
    cubes.length > MAX_COVER_CUBES
  )
    refuse(
      messages.tooLarge({ inputs: MAX_COVER_INPUTS, outputs: MAX_COVER_OUTPUTS, cubes: MAX_COVER_CUBES }),
    );
  const [on, free] = [coverOf(pla, '1'), coverOf(pla, 'd')];
  if (!type.includes('r')) return { on, free };
  const off = coverOf(pla, '0');
  const fault = checkCover({ on: on.empty(), off }, on);
  if (!fault) return { on, free, off };
  const { vector, output } = fault;
  const last = cubes.findLast(
    (cube) =>
      /[01]/.test(cube.output[output]!) &&
      [...cube.input].every((value, at) => value === 'X' || value === vector[at]),
  );
  return refuse(plaMessages.contradiction({ vector, name: outputs[output]! }), last?.place);
}

export function plaOfCover(cover: Cover, { inputs, outputs }: Pick<Pla, 'inputs' | 'outputs'>): Pla {
  const cubes = cover.numbers().map((cube) => ({
    input: cover.inputText(cube),
    output: outputs.map((_, at) => (cover.hasOutput(cube, at) ? '1' : '~')).join(''),
  }));
  return { type: 'fd', inputs, outputs, cubes };
}

export interface SharedCover {
  pla: Pla;
  cubes: number;
  /** Of the inputs. */
  literals: number;
}

/** A cover as a result, once it is checked. */
export function verifiedCover(
  problem: CubeProblem,
  cover: Cover,
  names: Pick<Pla, 'inputs' | 'outputs'>,
): SharedCover {
  const fault = checkCover(problem, cover);
  if (fault) throw new Error(`a cover is wrong at the output ${fault.output + 1} on ${fault.vector}`);
  return { pla: plaOfCover(cover, names), cubes: cover.count, literals: cover.literals };
}

export interface PlaOptions extends Pick<CubeOptions, 'effort' | 'seed'> {
  /** `best` checks the best cover so far and gives it, which takes time. Throw from it to cancel. */
  onProgress?: (progress: { fraction: number; cubes: number; best: () => SharedCover }) => void;
}

/** One verified cover for all outputs, with as few cubes as a search finds. */
export function minimizePla(pla: Pla, { effort = 1, seed, onProgress }: PlaOptions = {}): SharedCover {
  checkEffort(effort);
  const problem = problemOfPla(pla);
  const report = (fraction: number, best: Cover) =>
    onProgress?.({ fraction, cubes: best.count, best: () => verifiedCover(problem, best, pla) });
  return verifiedCover(problem, minimizeCubes(problem, { effort, seed, onProgress: report }), pla);
}
