import { plainText, type Locale } from '@sintez/core/derivation';
import { BANKS, describeVariant, findVariant, variantById, variantsOf } from '@sintez/coursework/variants';
import { createDocument } from '../documents/create.ts';
import type { Resolvers, VariantBank } from '../generated/resolvers.ts';

const known = new Map<Locale, VariantBank[]>();

/** Worded once for each language, because anyone may ask. */
function banksIn(locale: Locale): VariantBank[] {
  const banks =
    known.get(locale) ??
    BANKS.map(({ id, title, credit }) => ({
      id,
      title: plainText(title, locale),
      credit: plainText(credit, locale),
      variants: variantsOf(id).map((variant) => describeVariant(variant, locale)),
    }));
  known.set(locale, banks);
  return banks;
}

export const variantResolvers: Resolvers = {
  Query: {
    variantBanks: (_, __, { locale }) => banksIn(locale),
    variant(_, { id }, { locale }) {
      const variant = findVariant(id);
      return variant ? describeVariant(variant, locale) : null;
    },
  },

  Mutation: {
    createDocumentFromVariant(_, { projectId, variantId }, context) {
      const { title, source } = describeVariant(variantById(variantId), context.locale);
      return createDocument(context, { projectId, kind: 'FUNCTION', title, source });
    },
  },
};
