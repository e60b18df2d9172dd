import { coverLetters, cubeContains, type Cube, type Form, type Specification } from '@sintez/core/boolean';
import { unlessRefused } from '@sintez/core/derivation';
import { placeAt } from '@sintez/core/formats';
import { minimize } from '@sintez/core/two-level';
import { linesIn } from '../reading.ts';
import { answerTo, type Attempt, type Step } from '../task.ts';
import { correct, judged, partial, wrong, type Checker, type Premise, type Verdict } from '../verdict.ts';
import { Implicants, readCubes } from './cubes.ts';
import { messages } from './messages.ts';
import { isMinimal } from './normal-forms.ts';
import { premisesFor, truthOf } from './premises.ts';

/** Where there are more irredundant covers than this, so many will do. */
export const COVERS_ASKED = 4;
const MAX_COVERS = 5000;

/** A function, and the primes that the work goes on from. */
interface Ground {
  spec: Specification;
  implicants: Implicants;
  primes: Cube[];
  /** The primes are the student's own, with some missed. */
  isShort?: boolean;
}

const formOf = ({ check }: Step) => check.form as Form;

export function groundOf(spec: Specification, form: Form): Ground {
  const implicants = new Implicants(spec.outputs[0]!.table, form);
  return { spec, implicants, primes: implicants.primes };
}

export function leastCover({ spec, implicants, primes, isShort }: Ground, form: Form): Cube[] {
  if (!isShort) return minimize(spec.outputs[0]!.table, { form }).cubes;
  return implicants
    .covers(primes, MAX_COVERS)
    .sort((a, b) => coverLetters(a) - coverLetters(b) || a.length - b.length)[0]!;
}

/** The student's own table, and their own list of primes if it still covers the function. */
export function groundsFor(step: Step, attempt: Attempt, truth: Ground): Premise<Ground>[] {
  const { steps } = attempt.task;
  const form = formOf(step);
  const tables = premisesFor(step, attempt, truth.spec, ['table']).map((own) => ({
    ...own,
    value: groundOf(own.value, form),
  }));
  const listing = steps
    .slice(0, steps.indexOf(step))
    .find((own) => own.check.kind === 'primes' && formOf(own) === form);
  const primes =
    listing && unlessRefused(() => readCubes(answerTo(attempt, listing.id).text, truth.spec.inputs.length));
  const short = [truth, ...tables.map(({ value }) => value)].flatMap((ground) =>
    primes && !ground.implicants.fault(primes, false) && !ground.implicants.uncovered(primes)
      ? { step: listing.id, value: { ...ground, primes, isShort: true } }
      : [],
  );
  return [...tables, ...short];
}

const overGround =
  (judge: (step: Step, attempt: Attempt, width: number) => (ground: Ground) => Verdict): Checker =>
  (step, attempt) => {
    const truth = groundOf(truthOf(attempt), formOf(step));
    return judged(
      attempt,
      truth,
      () => groundsFor(step, attempt, truth),
      judge(step, attempt, truth.spec.inputs.length),
    );
  };

const overCubes = (judge: (cubes: Cube[], ground: Ground) => Verdict) =>
  overGround((step, attempt, width) => {
    const cubes = readCubes(answerTo(attempt, step.id).text, width);
    return (ground) => judge(cubes, ground);
  });

/** A vertex of a missed cube, if possible one that shows the gap. It does not give the cube away. */
function vertexIn(cube: Cube, { implicants }: Ground, listed: readonly Cube[]): string {
  const own = implicants.vertices.filter((vertex) => cubeContains(cube, vertex));
  return (
    own.find((vertex) => !listed.some((other) => cubeContains(other, vertex))) ??
    own[0] ??
    cube.replaceAll('X', '0')
  );
}

function judgeCover(cubes: readonly Cube[], { implicants, isShort }: Ground): Verdict | undefined {
  const [vector, cube] = [implicants.uncovered(cubes), implicants.redundant(cubes)];
  const fault = implicants.fault(cubes, !isShort);
  if (fault?.mistake === 'not-implicant') return fault;
  if (vector) return wrong('uncovered', messages.uncovered({ vector }), { vector });
  return fault
    ? { ...fault, status: 'partial' }
    : cube
      ? partial('redundant', messages.redundant({ cube }))
      : undefined;
}

export const coverCheckers: Record<string, Checker> = {
  cubes: overCubes((cubes, ground) => {
    const { implicants } = ground;
    const needed = implicants.all.filter(
      (cube) => cube.includes('X') && implicants.vertices.some((vertex) => cubeContains(cube, vertex)),
    );
    const missed = needed.find((cube) => !cubes.includes(cube));
    const values = missed && { size: missed.split('X').length - 1, vector: vertexIn(missed, ground, []) };
    return (
      implicants.fault(cubes, false) ??
      (values ? wrong('missed-cube', messages.missedCube(values), { vector: values.vector }) : correct())
    );
  }),

  primes: overCubes((cubes, ground) => {
    const missed = ground.primes.find((prime) => !cubes.includes(prime));
    const vector = missed && vertexIn(missed, ground, cubes);
    return (
      ground.implicants.fault(cubes, true) ??
      (vector ? wrong('missed-prime', messages.missedPrime({ vector }), { vector }) : correct())
    );
  }),

  core: overCubes((cubes, { implicants, primes }) => {
    const core = implicants.core(primes);
    const extra = cubes.find((cube) => !core.has(cube));
    if (extra)
      return implicants.fault([extra], true) ?? wrong('core', messages.notEssential({ cube: extra }));
    const [, vector] = [...core].find(([cube]) => !cubes.includes(cube)) ?? [];
    return vector ? wrong('core', messages.missedEssential({ vector }), { vector }) : correct();
  }),

  covers: overGround((step, attempt, width) => {
    const { text } = answerTo(attempt, step.id);
    const lines = linesIn(text).map((line) => ({
      cubes: readCubes(text, width, line),
      place: placeAt(text, line.from, line.text.length),
    }));
    return (ground) => {
      const { implicants, primes } = ground;
      const core = [...implicants.core(primes).keys()];
      const covers = lines.map(({ cubes }) => [...new Set([...core, ...cubes])].sort());
      for (const [at, cover] of covers.entries()) {
        const fault = judgeCover(cover, ground);
        if (fault) return { ...fault, place: lines[at]!.place };
      }
      const count = new Set(covers.map(String)).size;
      if (count < implicants.covers(primes, COVERS_ASKED).length)
        return partial('missed-cover', messages.missedCover({ count }));
      const least = leastCover(ground, formOf(step));
      return covers.some((cover) => isMinimal(cover, least))
        ? correct()
        : partial('not-minimal', messages.noMinimalCover());
    };
  }),

  loops: overGround((step, attempt, width) => {
    const { fields } = answerTo(attempt, step.id);
    const loops = readCubes(
      Object.keys(fields)
        .filter((cube) => fields[cube])
        .join(' '),
      width,
    );
    return (ground) =>
      judgeCover(loops, ground) ??
      (isMinimal(loops, leastCover(ground, formOf(step)))
        ? correct()
        : partial('not-minimal', messages.looseLoops({ letters: coverLetters(loops) })));
  }),
};
