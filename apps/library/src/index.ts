// All that `import … from 'sintez'` gives. The declarations are made from these files alone, one by one.
export * from './types.ts';
export * from './error.ts';
export * from './functions.ts';
export * from './circuits.ts';
export * from './control.ts';
