export { checkCover, type CoverFault } from './check.ts';
export { complementOf } from './complement.ts';
export { Cover, type CubeProblem } from './cover.ts';
export { minimizeCubes, type CubeOptions } from './minimize.ts';
export * from './pla.ts';
export { coveringRows } from './rows.ts';
export { minimizePlaExactly, type ExactCover } from './exact/pla.ts';
