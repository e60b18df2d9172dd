export { checkCover } from './check.ts';
export { complementOf } from './complement.ts';
export { Cover } from './cover.ts';
export { minimizeCubes } from './minimize.ts';
export { minimizePla, plaOfCover, problemOfPla, verifiedCover, type SharedCover } from './pla.ts';
export { minimizePlaExactly } from './exact/pla.ts';
