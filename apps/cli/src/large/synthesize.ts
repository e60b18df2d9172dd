import type { Circuit, Target } from '@sintez/core/circuit';
import { problemOfPla } from '@sintez/core/cubes';
import type { Locale } from '@sintez/core/derivation';
import { isLarge } from '@sintez/core/formats';
import { synthesize, validateVectors } from '@sintez/core/multi-level';
import type { Design } from '../designs/design.ts';
import { inSource } from '../files.ts';
import { withProgress } from '../terminal/progress.ts';
import { largeMessages } from './messages.ts';

interface Options {
  effort?: number;
  seed?: number;
  vectors?: string[];
}

function largeSourceOf({ cubes, drawing }: Design) {
  const circuit = drawing?.combinational();
  if (circuit && isLarge(circuit)) return { circuit };
  if (!cubes || !isLarge(cubes.pla)) return undefined;
  inSource(cubes.source, () => problemOfPla(cubes.pla));
  return { pla: cubes.pla };
}

/** A circuit by the engine that suits the design's size. */
export function synthesizeBySize(
  design: Design,
  target: Target,
  { effort, seed, vectors }: Options,
  locale: Locale,
) {
  const source = largeSourceOf(design);
  const checkVectors = ({ inputs }: { inputs: readonly string[] }) =>
    vectors && validateVectors(vectors, inputs.length);
  return withProgress<{ circuit: Circuit; proven?: boolean; isLarge?: boolean }>(locale, async (show) => {
    const tell = (fraction: number, cost: number) => show?.(fraction, largeMessages.cost({ cost }));
    if (!source) {
      const functions = design.functions();
      checkVectors(functions);
      return synthesize(functions, target, {
        effort,
        seed,
        onProgress: show && (({ fraction, best }) => tell(fraction, best.cost)),
      });
    }
    checkVectors(source.pla ?? source.circuit);
    const { synthesizeLarge } = await import('@sintez/core/network');
    const { circuit } = await synthesizeLarge(source, target, {
      effort,
      seed,
      onProgress: ({ fraction, cost }) => tell(fraction, cost),
    });
    return { circuit, isLarge: true };
  });
}
