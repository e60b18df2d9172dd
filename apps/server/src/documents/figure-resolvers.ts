import { plainText, type Message } from '@sintez/core/derivation';
import type { FigureBlock } from '@sintez/render';
import type { SymbolSet } from '../generated/resolvers.ts';
import type { Context } from '../graphql/context.ts';
import { lowerCase } from '../graphql/enums.ts';

const drawnAs =
  (format: 'svg' | 'png') =>
  (block: FigureBlock, { symbols }: { symbols: SymbolSet }, { compute, locale }: Context) =>
    compute(format, { block, locale, symbols: lowerCase(symbols) });

/** The fields of the `Figure` interface. */
export const figureResolvers = {
  caption: (block: { caption: Message }, _: unknown, { locale }: Context) => plainText(block.caption, locale),
  svg: drawnAs('svg'),
  png: drawnAs('png'),
};
