import type { Logic } from '@sintez/core/diagram';
import type { Vectors } from '@sintez/core/waveforms';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Levels } from '../model.ts';
import { Bench, type Reading } from './bench.ts';

/** In clock periods a second. */
export const SPEEDS = [0.5, 1, 2, 5, 20, 100] as const;
/** A faster clock gives several edges between two pictures. */
const MAX_PICTURES_A_SECOND = 20;

export interface LiveSimulation extends Levels, Reading {
  hasClock: boolean;
  running: boolean;
  speed: number;
  setRunning(running: boolean): void;
  setSpeed(speed: number): void;
  /** Two edges are one period. */
  tick(edges: number): void;
  /** Back to power-up, with the clock stopped and the record empty. */
  reset(): void;
  showRow(test: Vectors, row: number): void;
}

/** This person's own run of a circuit. It outlives edits, and is not shared with teammates. */
export function useSimulation(logic: Logic): LiveSimulation {
  const [kept, keep] = useState(() => new Bench(logic));
  const bench = useMemo(() => (kept.logic === logic ? kept : new Bench(logic, kept)), [kept, logic]);
  if (bench !== kept) keep(bench);
  const reading = useSyncExternalStore(bench.subscribe, bench.current, bench.current);
  const [isStarted, setRunning] = useState(false);
  const [speed, setSpeed] = useState(1);
  const hasClock = logic.inputs.some(({ clock }) => clock);
  const running = isStarted && hasClock;

  useEffect(() => {
    if (!running) return;
    // An odd number, so that the clock is seen at both of its levels.
    const edges = Math.ceil((2 * speed) / MAX_PICTURES_A_SECOND) | 1;
    const period = (1000 * edges) / (2 * speed);
    let timer = setTimeout(function next() {
      const start = performance.now();
      bench.tick(edges);
      // A circuit too large for this speed runs slower, and leaves the page half of the time.
      const spent = performance.now() - start;
      timer = setTimeout(next, Math.max(period - spent, spent));
    }, period);
    return () => clearTimeout(timer);
  }, [bench, running, speed]);

  return useMemo(() => {
    const { setInput, showVector, tick } = bench;
    return {
      ...reading,
      ...{ setInput, showVector, tick, hasClock, running, speed, setRunning, setSpeed },
      reset() {
        setRunning(false);
        bench.reset();
      },
      showRow(test, row) {
        setRunning(false);
        bench.showRow(test, row);
      },
    };
  }, [bench, reading, hasClock, running, speed]);
}
