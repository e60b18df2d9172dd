export { coverCounterexample } from './check-cover.ts';
export { minimize, type MinimalForm, type MinimizeOptions } from './minimize.ts';
export { analyseCover, type CoverAnalysis } from './cover-analysis.ts';
export { deriveCanonicalForms } from './derive/canonical.ts';
export { deriveMaps } from './derive/maps.ts';
export { deriveQuineMcCluskey, minimalFormBlocks } from './derive/quine-mccluskey.ts';
