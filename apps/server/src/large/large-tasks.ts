import type { Specification } from '@sintez/core/boolean';
import type { Circuit } from '@sintez/core/circuit';
import { minimizePla, minimizePlaExactly, type SharedCover } from '@sintez/core/cubes';
import { unlessRefused } from '@sintez/core/derivation';
import { compactPla, isLarge, readPla, sizeOfPla, writePla, type PlaSize } from '@sintez/core/formats';
import { designKind } from '../documents/kinds/index.ts';
import type { Content } from '../documents/kinds/kind.ts';
import type { JobProgress } from '../jobs/work.ts';
import type { Search } from '../synthesis/search.ts';
import { bestSoFar } from './best-so-far.ts';

/** A PLA is kept as text, without its comments and spacing. */
export type CompactSpec = { pla: string } | { circuit: Circuit };

interface Compact {
  spec: CompactSpec;
  isLarge: boolean;
  plaSize?: PlaSize;
}

/** Null for a document that has errors, or is neither a PLA nor a combinational circuit. */
export const compactTask = (content: Content) =>
  unlessRefused((): Compact | null => {
    const own = designKind(content.snapshot.kind).compact?.(content);
    if (!own) return null;
    if ('circuit' in own) return { spec: own, isLarge: isLarge(own.circuit) };
    return { spec: { pla: writePla(own.pla) }, isLarge: isLarge(own.pla), plaSize: sizeOfPla(own.pla) };
  }) ?? null;

interface FoundCover {
  pla: string;
  size: PlaSize;
  proven?: boolean;
  lowerBound?: number;
}

const stored = ({
  pla,
  proven,
  lowerBound,
}: SharedCover & Pick<FoundCover, 'proven' | 'lowerBound'>): FoundCover => ({
  pla: writePla(pla),
  size: sizeOfPla(pla),
  proven,
  lowerBound,
});

export async function coverSearchTask(
  { spec, exact, effort, seed }: { spec: Specification | { pla: string }; exact: boolean } & Search,
  report: (progress: JobProgress<FoundCover>) => void,
): Promise<{ result: FoundCover }> {
  const tell = bestSoFar(report);
  const found = await (exact ? minimizePlaExactly : minimizePla)(
    'pla' in spec ? readPla(spec.pla) : compactPla(spec),
    {
      effort,
      seed,
      onProgress: ({ fraction, cubes, best }) => tell(fraction, cubes, () => stored(best())),
    },
  );
  return { result: stored(found) };
}
