import { text, type WaveformBlock } from '@sintez/core/derivation';
import { nameOf } from '../schematic/captions.ts';
import { figure, INK, type Figure } from '../svg/figure.ts';
import { element, path } from '../svg/markup.ts';
import { typeset, widthOf } from '../svg/typeset.ts';
import { drawTrace, SWING, stepWidthOf } from './trace.ts';

const ROW = 28;
const TOP = 24.5;
const NAME_SIZE = 15;
const TICK_SIZE = 11;
const MARK_WIDTH = 12;
const MARKED = { class: 'hue-0', color: '#c2410c' };

/**
 * A timing diagram, whose steps are numbered from `firstStep`. With no steps it is its column of names alone.
 * A marked signal has a pointer and a thick line besides its colour.
 */
export function drawWaveform({ signals }: WaveformBlock, firstStep = 0): Figure {
  const steps = signals[0]?.values.length ?? 0;
  const widest = signals.reduce((most, { name }) => Math.max(most, widthOf(nameOf(name), NAME_SIZE)), 0);
  const left = Math.ceil(widest) + (signals.some(({ marked }) => marked) ? MARK_WIDTH : 0) + 14.5;
  const stepWidth = signals.reduce((most, signal) => Math.max(most, stepWidthOf(signal)), 0);
  const bottom = TOP + signals.length * ROW - 6;

  const tickWidth = widthOf(text(firstStep + steps), TICK_SIZE) + 6;
  const every = [1, 2, 5].find((count) => count * stepWidth >= tickWidth) ?? 10;
  const places = [...Array(steps).keys()];
  const rules = [...places, steps].map((step) => path`M${left + step * stepWidth} ${TOP - 6}V${bottom}`);
  const ticks = places
    .filter((step) => (firstStep + step) % every === 0)
    .map((step) =>
      element('text', { x: left + (step + 0.5) * stepWidth, y: TOP - 10 }, [String(firstStep + step)]),
    );
  const axis = [
    element('path', { class: 'rule', d: rules.join(''), fill: 'none', stroke: '#ddd' }),
    element('g', { class: 'faint', fill: '#555', 'font-size': TICK_SIZE, 'text-anchor': 'middle' }, ticks),
  ];

  const rows = signals.map((signal, at) => {
    const top = TOP + at * ROW;
    const middle = top + SWING / 2;
    const pointer = element('path', { d: path`M2 ${middle - 4}l7 4l-7 4Z`, ...INK, fill: 'currentColor' });
    return element('g', signal.marked ? { ...MARKED, fill: 'currentColor' } : {}, [
      ...(signal.marked ? [pointer] : []),
      typeset(nameOf(signal.name), { x: left - 8, y: middle + 4.5, size: NAME_SIZE, anchor: 'end' }),
      ...drawTrace(signal, { left, top, stepWidth }),
    ]);
  });
  const width = steps ? left + steps * stepWidth + 8 : left - 2;
  return figure({ width, height: bottom + 4 }, [...(steps ? axis : []), ...rows]);
}
