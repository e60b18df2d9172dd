export { BANKS, findVariant, variantById, variantsOf } from './banks.ts';
export { deriveVariant, variantOf, variantSections } from './derive-variant.ts';
export { describeVariant, variantSource, type Variant } from './variant.ts';
