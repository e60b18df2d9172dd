export { minimize, type MinimalForm } from './minimize.ts';
export { analyseCover } from './cover-analysis.ts';
export { deriveCanonicalForms } from './derive/canonical.ts';
export { deriveMaps } from './derive/maps.ts';
export { deriveQuineMcCluskey } from './derive/quine-mccluskey.ts';
