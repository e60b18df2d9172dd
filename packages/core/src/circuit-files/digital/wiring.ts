import { MAX_WIDTH } from '../../diagram/diagram.ts';
import type { Component } from '../drawings/component.ts';
import type { Plan } from '../drawings/drawing.ts';
import { gate, masked, not } from '../gates.ts';
import { messages } from '../messages.ts';
import { bitsOf, type Kinds, type Site } from './site.ts';

export function port(site: Site, id?: string): Plan {
  const { part, sheet, label, pin } = site;
  const bits = pin(0, 0, bitsOf(site));
  const placing = { id, label, x: part.origin[0], y: part.origin[1] };
  if (part.name === 'Clock')
    return { outputs: [bits], build: () => [sheet.add({ kind: 'clock' }, {}, placing)()] };
  if (['In', 'Button', 'DipSwitch'].includes(part.name))
    return { outputs: [bits], build: () => [sheet.input(bits.length, placing)] };
  sheet.output(bits, placing);
  return { outputs: [], build: () => [] };
}

const constant =
  (valueOf: (part: Component, width: number) => number, pull?: 0 | 1) =>
  (site: Site): Plan => {
    const width = bitsOf(site);
    const value = valueOf(site.part, width);
    return { outputs: [site.pin(0, 0, width)], pull, build: () => [site.sheet.constant(value, width)] };
  };
const allOnes = (_: Component, width: number) => 2 ** width - 1;

/** One side of a splitter: `4,4`, `1*8` for eight single bits, or `4-7` for bits by their numbers. */
function rangesOf(part: Component, key: string, usual: string): { low: number; width: number }[] {
  const ranges: { low: number; width: number }[] = [];
  let next = 0;
  for (const item of part.text(key, usual).replace(/\s/g, '').split(',').filter(Boolean)) {
    const [, first, sign, second = 1] = /^(\d{1,2})(?:([*-])(\d{1,2}))?$/.exec(item) ?? part.reject(key);
    const [a, b] = [Number(first), Number(second)];
    for (let copy = 0; copy < (sign === '-' ? 1 : b); copy++) {
      const range =
        sign === '-' ? { low: Math.min(a, b), width: Math.abs(a - b) + 1 } : { low: next, width: a };
      next = range.low + range.width;
      if (!range.width || next > MAX_WIDTH) part.reject(key);
      ranges.push(range);
    }
  }
  return ranges;
}

const driver =
  (isInverted: boolean) =>
  (site: Site): Plan => {
    const { part, sheet, pin } = site;
    const [input, control] = [pin(-1, 0, bitsOf(site)), pin(0, part.flag('flipSelPos') ? 1 : -1)];
    part.choice('invertDriverOutput', ['false']);
    let own: typeof control | undefined;
    const enable = () => (own ??= isInverted ? not(sheet, control) : control);
    return {
      outputs: [pin(1, 0, input.length)],
      enable,
      build: () => [masked(sheet, input, enable())],
    };
  };

const decoration = ({ part, drawing }: Site) =>
  void drawing.warn(messages.decoration(part.where), part.place());

export const WIRING: Kinds = {
  Tunnel: () => undefined,
  Testcase: () => undefined,
  NotConnected: () => undefined,
  Text: decoration,
  Rectangle: decoration,
  Data: decoration,
  Probe: decoration,
  LED: port,
  Button: port,
  DipSwitch: port,
  Const: constant((part, width) => part.word('Value', 1, width)),
  Ground: constant(() => 0),
  VDD: constant(allOnes),
  PullDown: constant(() => 0, 0),
  PullUp: constant(allOnes, 1),
  Driver: driver(false),
  DriverInvSel: driver(true),
  Delay(site) {
    const { part, drawing, sheet, pin } = site;
    const input = pin(0, 0, bitsOf(site));
    if (part.text('delayTime', '1') !== '1')
      drawing.warn(messages.ignored({ ...part.where, attribute: 'delayTime' }), part.place());
    return { outputs: [pin(2, 0, input.length)], build: () => [gate(sheet, 'buf', [input])] };
  },
  Splitter({ part, sheet, pin }) {
    const gap = part.number('splitterSpreading', 1, 100);
    const sides = [rangesOf(part, 'Input Splitting', '4,4'), rangesOf(part, 'Output Splitting', '8')];
    const whole = sheet.fresh(MAX_WIDTH);
    sides.forEach((ranges, x) =>
      ranges.forEach(({ low, width }, row) => sheet.tie(pin(x, row * gap, width, false), whole.slice(low))),
    );
    return undefined;
  },
};
