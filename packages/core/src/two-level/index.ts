export { coverCounterexample } from './check-cover.ts';
export { minimize, type MinimalForm, type MinimizeOptions } from './minimize.ts';
