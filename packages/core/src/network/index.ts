export type { LargeSource } from './reference.ts';
export { synthesizeLarge } from './synthesize.ts';
