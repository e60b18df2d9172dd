import { extend } from '../drawings/blocks.ts';
import type { Component } from '../drawings/component.ts';
import type { Plan } from '../drawings/drawing.ts';
import type { Point } from '../drawings/nets.ts';
import { messages } from '../messages.ts';
import { isUpright, type Kinds, type Site } from './site.ts';

export const isOutput = (pin: Component): boolean => pin.flag('output') || pin.text('type') === 'output';

export function port({ part, sheet, label, pin }: Site, output: boolean, id?: string): Plan {
  const bits = pin([0, 0], part.number('width', 1));
  const placing = { id, label, x: part.origin[0], y: part.origin[1] };
  if (!output) return { outputs: [bits], build: () => [sheet.input(bits.length, placing)] };
  sheet.output(bits, placing);
  return { outputs: [], build: () => [] };
}

const constant =
  (valueOf: (part: Component, width: number) => number) =>
  ({ part, sheet, pin }: Site): Plan => {
    const width = part.number('width', 1);
    const value = valueOf(part, width);
    return { outputs: [pin([0, 0], width)], build: () => [sheet.constant(value, width)] };
  };

function splitterEnd({ part, facing, isEarly }: Site, count: number, end: number): Point {
  const side = { left: -1, right: 1, center: 0, legacy: 0 }[
    part.choice('appear', [isEarly ? 'legacy' : 'left', 'left', 'right', 'center', 'legacy'])
  ];
  const gap = 10 * part.number('spacing', 1, 9);
  const sign = facing === 'north' || facing === 'east' ? 1 : -1;
  const far = 10 + gap * (count - 1);
  if (isUpright(facing))
    return [(side ? (sign * side < 0 ? -10 : far) : gap * ((count - 1) >> 1)) - gap * end, -20 * sign];
  return [20 * sign, (side ? (sign * side > 0 ? 10 : -far) : -gap * (count >> 1)) + gap * end];
}

function splitter(site: Site): undefined {
  const { part, drawing, sheet } = site;
  const [width, count] = [part.number('incoming', 2), part.number('fanout', 2)];
  const evenly = Array.from({ length: count }, (_, end) =>
    new Array<number>(Math.floor(width / count) + (end < width % count ? 1 : 0)).fill(end),
  ).flat();
  const endOf = (bit: number) =>
    part.text(`bit${bit}`) === 'none'
      ? -1
      : part.number(`bit${bit}`, bit < count ? bit : evenly[bit]!, count - 1, 0);
  const whole = drawing.pin(part, [0, 0], width, false);
  for (let end = 0; end < count; end++) {
    const bits = whole.filter((_, bit) => endOf(bit) === end);
    if (bits.length) sheet.tie(bits, drawing.pin(part, splitterEnd(site, count, end), bits.length, false));
  }
}

const decoration = ({ part, drawing }: Site) =>
  void drawing.warn(messages.decoration(part.where), part.place());

export const WIRING: Kinds = {
  Splitter: splitter,
  Tunnel: () => undefined,
  Text: decoration,
  Probe: decoration,
  Button: (site) => port(site, false),
  LED(site) {
    if (!site.part.flag('active', true))
      site.drawing.warn(messages.ignored({ ...site.part.where, attribute: 'active' }), site.part.place());
    return port(site, true);
  },
  Constant: constant((part, width) => part.word('value', 1, width)),
  Power: constant((_, width) => 2 ** width - 1),
  Ground: constant(() => 0),
  Clock({ part, drawing, sheet, label, pin }) {
    for (const attribute of ['highDuration', 'lowDuration'].filter((key) => part.text(key, '1') !== '1'))
      drawing.warn(messages.ignored({ ...part.where, attribute }), part.place());
    const clock = sheet.clock({ label, x: part.origin[0], y: part.origin[1] });
    return { outputs: [pin([0, 0])], build: () => [clock] };
  },
  'Pull Resistor'({ part, sheet, pin }) {
    const pull = part.choice('pull', ['0', '1']) === '1' ? 1 : 0;
    return { outputs: [pin([0, 0])], pull, build: () => [sheet.constant(pull)] };
  },
  'Bit Extender'({ part, sheet, isEvolution, pin }) {
    const input = pin([-40, 0], part.number('in_width', 8));
    const output = pin([0, 0], part.number('out_width', 16));
    const type = part.choice('type', [isEvolution ? 'sign' : 'zero', 'zero', 'one', 'sign', 'input']);
    const fill = type === 'input' ? pin([-20, -20]) : type === 'sign' ? input.slice(-1) : undefined;
    return {
      outputs: [output],
      build: () => [extend(input, output.length, () => fill ?? sheet.constant(type === 'one' ? 1 : 0))],
    };
  },
};
