export { deriveFunction } from './function/derive-function.ts';
export { EXAMPLES, type Example } from './examples/examples.ts';
