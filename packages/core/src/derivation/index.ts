export * from './blocks.ts';
export * from './diagnostic.ts';
export * from './localize.ts';
export * from './message.ts';
export * from './notation.ts';
export * from './report.ts';
