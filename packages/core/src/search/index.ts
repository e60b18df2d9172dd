export { Budget } from './budget.ts';
export { Random } from './random.ts';
