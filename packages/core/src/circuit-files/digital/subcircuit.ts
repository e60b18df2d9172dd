import type { Component } from '../drawings/component.ts';
import type { Plan } from '../drawings/drawing.ts';
import type { Point } from '../drawings/nets.ts';
import { messages } from '../messages.ts';
import { circuitId } from '../reading.ts';
import type { Bits } from '../sheet.ts';
import type { DigitalFile } from './file.ts';
import { box, GRID, type Site } from './site.ts';

export interface Circuit extends DigitalFile {
  index: number;
  /** The parts that are pins of its symbol, in the order of the file, with their ids. */
  pinIds: Map<Component, string>;
}

/** The pins of a chip run down its left side and up its right. A port with no number takes the lowest free one. */
function chipPins(ports: readonly Component[], settings: Component): Map<Component, Point> {
  const byNumber = new Map<number, Component>();
  const unnumbered: Component[] = [];
  for (const port of ports) {
    const number = Number(port.text('pinNumber'));
    if (Number.isInteger(number) && number > 0 && !byNumber.has(number)) byNumber.set(number, port);
    else unnumbered.push(port);
  }
  let free = 1;
  for (const port of unnumbered) {
    while (byNumber.has(free)) free++;
    byNumber.set(free, port);
  }
  const highest = [...byNumber.keys()].reduce(
    (a, b) => Math.max(a, b),
    settings.number('pinCount', 0, 1000, 0),
  );
  const [rows, right] = [Math.ceil(highest / 2), settings.number('Width', 3, 1000) + 1];
  return new Map(
    [...byNumber].map(([number, port]) => [
      port,
      number <= rows ? [0, 2 * (number - 1)] : [right, 2 * (2 * rows - number)],
    ]),
  );
}

export function subcircuit(site: Site, { index, settings, customPins, pinIds }: Circuit): Plan {
  const { part, drawing, sheet, label, pin } = site;
  const ports = [...pinIds.keys()];
  const [inputs, outputs] = [
    ports.filter(({ name }) => name !== 'Out'),
    ports.filter(({ name }) => name === 'Out'),
  ];
  const widthOf = (port: Component) => port.number('Bits', 1);
  const byId = <Value>(valueOf: (port: Component) => Value) =>
    Object.fromEntries(inputs.map((port) => [pinIds.get(port)!, valueOf(port)]));
  const build = (pins: Record<string, Bits>) => {
    const bitsOn = sheet.add({ kind: 'subcircuit', document: circuitId(index) }, pins, { label });
    return outputs.map((port) => bitsOn(pinIds.get(port), widthOf(port)));
  };
  const placed = (offsetOf: (port: Component) => Point): Plan => {
    const at = (port: Component) => pin(...offsetOf(port), widthOf(port));
    const pins = byId(at);
    return { outputs: outputs.map(at), build: () => build(pins) };
  };

  if (settings.flag('isGeneric'))
    drawing.warn(messages.ignored({ ...part.where, attribute: 'generic' }), part.place());
  const usual = settings.text('shapeType', settings.flag('isDIL') ? 'DIL' : 'DEFAULT');
  const shape = part.text('shapeType', 'DEFAULT') === 'DEFAULT' ? usual : part.text('shapeType');
  if (shape === 'DIL') {
    const offsets = chipPins([...inputs, ...outputs], settings);
    return placed((port) => offsets.get(port)!);
  }
  if (shape === 'CUSTOM' && customPins.size) {
    return placed((port) => {
      const [x, y] = customPins.get(port.text('Label')) ?? part.reject('customShape', port.text('Label'));
      return [x / GRID, y / GRID];
    });
  }
  if (!['DEFAULT', 'SIMPLE', 'CUSTOM'].includes(shape)) part.reject('shapeType', shape);
  return box(site, byId(widthOf), outputs.map(widthOf), build, settings.number('Width', 3, 1000));
}
