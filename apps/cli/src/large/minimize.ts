import { minimizePla, minimizePlaExactly, problemOfPla, type SharedCover } from '@sintez/core/cubes';
import { plainText, type Locale } from '@sintez/core/derivation';
import { compactPla, sizeOfPla, writePla } from '@sintez/core/formats';
import type { Design } from '../designs/design.ts';
import { emit, inSource, jsonText } from '../files.ts';
import type { OutputOptions } from '../options.ts';
import { printable, wrap } from '../terminal/layout.ts';
import { withProgress } from '../terminal/progress.ts';
import { largeMessages } from './messages.ts';

const MAX_SHOWN_CUBES = 100;

export interface SharedFlags {
  shared?: boolean;
  exact?: boolean;
  effort?: number;
  seed?: number;
}

type Found = SharedCover & { proven?: boolean; lowerBound?: number };

function jsonOf({ pla, cubes, literals, proven = false, lowerBound }: Found): string {
  const outputs = pla.outputs.map((name, at) => ({
    name,
    cubes: pla.cubes.flatMap(({ input, output }) => (output[at] === '1' ? input : [])),
    // It is the whole that is least, and not each output's form.
    proven: false,
  }));
  return jsonText({ outputs, cubes, literals, proven, lowerBound: lowerBound ?? null, pla: writePla(pla) });
}

/** The summary is in comments, so that the whole output is a PLA. */
function textOf({ pla, proven, lowerBound }: Found, { cubes }: Design, locale: Locale): string {
  const isShown = pla.cubes.length <= MAX_SHOWN_CUBES;
  const bounded =
    lowerBound === undefined ? largeMessages.unproven() : largeMessages.bounded({ bound: lowerBound });
  const summary = [
    largeMessages.cover(sizeOfPla(pla)),
    ...(cubes ? [largeMessages.given(sizeOfPla(cubes.pla))] : []),
    proven ? largeMessages.proven() : bounded,
    ...(isShown ? [] : [largeMessages.tooLong()]),
  ].map((message) => `${wrap(plainText(message, locale), '# ')}\n`);
  return summary.join('') + (isShown ? writePla(pla).split('\n').map(printable).join('\n') : '');
}

export async function minimizeShared(
  design: Design,
  { exact, effort, seed, to, output }: SharedFlags & OutputOptions<string>,
  locale: Locale,
): Promise<void> {
  const { cubes } = design;
  if (cubes) inSource(cubes.source, () => problemOfPla(cubes.pla));
  const pla = cubes?.pla ?? compactPla(design.functions());
  const found = await withProgress<Found>(locale, (show) =>
    (exact ? minimizePlaExactly : minimizePla)(pla, {
      effort,
      seed,
      onProgress: show && (({ fraction, cubes }) => show(fraction, largeMessages.cubes({ cubes }))),
    }),
  );
  return emit(
    to === 'pla' ? writePla(found.pla) : to ? jsonOf(found) : textOf(found, design, locale),
    output,
  );
}
