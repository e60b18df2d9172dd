import { text, type WaveformBlock } from '@sintez/core/derivation';
import { INK, PAPER } from '../svg/figure.ts';
import { element, path } from '../svg/markup.ts';
import { widthOf } from '../svg/typeset.ts';

type Trace = WaveformBlock['signals'][number];

/** From the high level to the low. */
export const SWING = 16;
const MIN_STEP = 20;
const VALUE_SIZE = 12;
const SLOPE = 3;
/** A value is written again after this many pixels, so that any part of a long diagram can be read. */
const REPEAT = 200;

/** The stretches over which the value stays the same. */
function runsOf({ values }: Trace): { value: number | null; from: number; to: number }[] {
  const starts = values.flatMap((value, step) => (step && value === values[step - 1] ? [] : step));
  return starts.map((from, at) => ({
    value: values[from] ?? null,
    from,
    to: starts[at + 1] ?? values.length,
  }));
}

/** The narrowest step at which each value of a bus fits in its stretch. */
export function stepWidthOf(trace: Trace): number {
  if (trace.width === 1) return MIN_STEP;
  const room = (value: number | null) => widthOf(text(value ?? 'X'), VALUE_SIZE) + 2 * SLOPE + 2;
  return runsOf(trace).reduce(
    (most, { value, from, to }) => Math.max(most, Math.ceil(room(value) / (to - from))),
    MIN_STEP,
  );
}

/** A bit is a line. A bus is a band with its value in it, and an unknown value is a shaded band with an X. */
export function drawTrace(
  trace: Trace,
  { left, top, stepWidth }: { left: number; top: number; stepWidth: number },
): string[] {
  const [middle, bottom] = [top + SWING / 2, top + SWING];
  const [lines, bands, shaded, labels]: [string[], string[], string[], string[]] = [[], [], [], []];
  let isDrawing = false;
  for (const { value, from, to } of runsOf(trace)) {
    const [start, end] = [left + from * stepWidth, left + to * stepWidth];
    if (trace.width === 1 && value !== null) {
      const y = value ? top : bottom;
      lines.push(isDrawing ? path`V${y}H${end}` : path`M${start} ${y}H${end}`);
      isDrawing = true;
      continue;
    }
    isDrawing = false;
    const slope = trace.width === 1 ? 0 : SLOPE;
    const band = path`M${start} ${middle}L${start + slope} ${top}H${end - slope}L${end} ${middle}L${end - slope} ${bottom}H${start + slope}Z`;
    lines.push(band);
    bands.push(band);
    if (value === null) shaded.push(band);
    const count = Math.ceil((end - start) / REPEAT);
    for (let at = 0.5; at < count; at++)
      labels.push(
        element('text', { x: start + (at * (end - start)) / count, y: middle + 4 }, [String(value ?? 'X')]),
      );
  }
  return [
    bands.length && element('path', { d: bands.join(''), ...PAPER, stroke: 'none' }),
    shaded.length && element('path', { d: shaded.join(''), 'fill-opacity': 0.16 }),
    lines.length && element('path', { d: lines.join(''), ...INK, 'stroke-width': trace.marked ? 2.2 : 1.3 }),
    labels.length && element('g', { 'font-size': VALUE_SIZE, 'text-anchor': 'middle' }, labels),
  ].filter((markup) => typeof markup === 'string');
}
