import type { WaveformBlock } from '@sintez/core/derivation';
import { printable, widthOf } from './layout.ts';

const LINE_WIDTH = 100;

/** A step of one signal. Each band of steps starts afresh, so its `before` is undefined. */
function stepText(
  width: number,
  value: number | null,
  before: number | null | undefined,
  room: number,
): string {
  if (value === null) return 'X'.repeat(room);
  if (width > 1) return (value === before ? '' : `╳${value}`).padEnd(room, '═');
  const level = value ? '‾' : '_';
  return (before === 1 - value ? (value ? '/' : '\\') : level).padEnd(room, level);
}

/** A timing diagram in bands that fit a line. Marked signals have ►. */
export function waveformText({ signals }: WaveformBlock): string {
  const steps = signals[0]?.values.length ?? 0;
  const isMarked = signals.some(({ marked }) => marked);
  const names = signals.map(({ name, marked }) => (isMarked ? (marked ? '► ' : '  ') : '') + printable(name));
  const margin = Math.max(0, ...names.map(widthOf)) + 2;
  const largest = signals
    .flatMap(({ values }) => values)
    .reduce<number>((most, value) => Math.max(most, value ?? 0), steps);
  const room = Math.max(3, String(largest).length + 1);
  const perBand = Math.max(1, Math.floor((LINE_WIDTH - margin) / room));
  const bands: string[] = [];
  for (let from = 0; from < steps; from += perBand) {
    const band = Array.from({ length: Math.min(perBand, steps - from) }, (_, at) => from + at);
    const axis = ' '.repeat(margin) + band.map((step) => String(step).padEnd(room)).join('');
    const traces = signals.map(({ width, values }, at) => {
      const trace = band.map((step) =>
        stepText(width, values[step] ?? null, step > from ? values[step - 1] : undefined, room),
      );
      return names[at]! + ' '.repeat(margin - widthOf(names[at]!)) + trace.join('');
    });
    bands.push([axis.trimEnd(), ...traces].join('\n'));
  }
  return bands.join('\n\n');
}
