export { deriveFunction } from './function/derive-function.ts';
