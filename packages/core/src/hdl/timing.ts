import { levelsOf, type Level, type Signal } from '../circuit/index.ts';
import { Simulation, type Logic } from '../diagram/index.ts';

/** What an HDL needs in order to run asynchronous logic as `Simulation` does. Times are in gate delays. */
export interface Timing {
  /** Longer than the gates take to settle. */
  settle: number;
  /** Longer than the whole circuit takes, with every ripple from one flip-flop to the next. */
  step: number;
  /** The level of a signal with all inputs at 0, before any set or reset acts. */
  atPowerUp(signal: Signal): Level;
}

/** Whether there are no loops, and flip-flops obey only inputs that serve as nothing but their clocks. */
function isSynchronous({ inputs, gates, flipFlops, looped }: Logic): boolean {
  const read = new Set([...gates, ...flipFlops].flatMap((element) => element.inputs));
  const clocks = new Set(
    inputs.flatMap(({ bits }) => bits).filter((bit) => !read.has(bit) && !read.has(`!${bit}`)),
  );
  return (
    !looped.length &&
    flipFlops.every(({ clock, set, reset }) => clocks.has(clock) && set === '0' && reset === '0')
  );
}

/** Undefined for synchronous logic, which is written with no delays. */
export function timingOf(logic: Logic): Timing | undefined {
  if (isSynchronous(logic)) return undefined;
  const { gates, flipFlops, looped } = logic;
  const depth = [...levelsOf(logic).values()].reduce((most, level) => Math.max(most, level), 0);
  // With loops, and for the rounds of flip-flops, these are the bounds past which `Simulation` gives up.
  const settle = looped.length ? gates.length + 8 * looped.length + 10 : depth + 2;
  const rounds = flipFlops.length ? 4 * flipFlops.length + 18 : 1;
  const start = new Simulation({
    ...logic,
    flipFlops: flipFlops.map((own) => ({ ...own, set: '0', reset: '0' })),
  });
  return { settle, step: 2 * settle * rounds, atPowerUp: (signal) => start.read(signal) };
}
