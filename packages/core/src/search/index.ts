export * from './budget.ts';
export * from './random.ts';
