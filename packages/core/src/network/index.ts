export { MAX_NETWORK_PINS, type LargeSource } from './reference.ts';
export * from './synthesize.ts';
