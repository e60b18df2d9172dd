import type { RunOptions } from '@sintez/core/microcode';
import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Reading } from '../reading.ts';
import { Session } from './session.ts';

/** For each block, the lines that it is written on. A run ends at a stop anyway, so that has none. */
const linesOf = ({ source, program }: Reading): number[][] =>
  program?.blocks.map(({ kind, place: { from, to, line } }) =>
    kind === 'stop'
      ? []
      : source
          .slice(from, to)
          .split('\n')
          .map((_, at) => line + at),
  ) ?? [];

/** Each reading has a session of its own, so an edit starts again from the reset. */
export function useDebugger(reading: Reading, run: Required<RunOptions> | undefined) {
  const [lines, setLines] = useState<number[]>([]);
  const blockLines = useMemo(() => linesOf(reading), [reading]);
  const stops = useMemo(() => new Set(blockLines.flat()), [blockLines]);
  const options = useMemo(() => {
    const paused = blockLines.flatMap((own, block) =>
      own.some((line) => lines.includes(line)) ? block : [],
    );
    return run && { ...run, breakpoints: new Set(paused) };
  }, [run, blockLines, lines]);

  const open = () => ({
    reading,
    session: reading.program && options && new Session(reading.program, options),
  });
  const [opened, setOpened] = useState(open);
  if (opened.reading !== reading) setOpened(open());
  const { session } = opened;
  useEffect(() => () => session?.pause(), [session]);
  useEffect(() => options && session?.configure(options), [session, options]);

  const subscribe = useCallback(
    (listener: () => void) => session?.subscribe(listener) ?? (() => {}),
    [session],
  );
  const state = useSyncExternalStore(subscribe, () => session?.state);
  return { session, state, stops, setLines };
}

export type Debugger = ReturnType<typeof useDebugger>;

export function useDebugKeys(session: Session | undefined): void {
  useEffect(() => {
    if (!session) return;
    const onKeyDown = (event: KeyboardEvent) => {
      const { key, shiftKey, ctrlKey, altKey, metaKey, target } = event;
      if (ctrlKey || altKey || metaKey || (target as Element).closest('[role=dialog]')) return;
      if (key === 'F10' && !shiftKey) session.step();
      else if (key === 'F8') session[shiftKey ? 'reset' : session.state.running ? 'pause' : 'run']();
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [session]);
}
