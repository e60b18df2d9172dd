import { refuse } from '../../derivation/diagnostic.ts';
import { Component, LeftOut, pointOf } from '../drawings/component.ts';
import { Drawing, type Plan } from '../drawings/drawing.ts';
import { Nets, rotated, type Point } from '../drawings/nets.ts';
import { below, readXml, type XmlNode } from '../drawings/xml.ts';
import { messages } from '../messages.ts';
import { circuitId, clockedCircuits, Reading, type CircuitFile } from '../reading.ts';
import { CLOCK_ID } from '../sheet.ts';
import { appearancesOf } from './appearance.ts';
import { GATES } from './gates.ts';
import { MEMORY } from './memory.ts';
import { ARITHMETIC, PLEXERS } from './plexers.ts';
import { FACINGS, type Site } from './site.ts';
import { isOutput, port, WIRING } from './wiring.ts';

const KINDS = new Map(Object.entries({ ...WIRING, ...GATES, ...PLEXERS, ...ARITHMETIC, ...MEMORY }));

const pointIn = (node: XmlNode, key: string): Point =>
  pointOf(node.attributes.get(key)?.match(/-?\d+/g) ?? [], node.place);

function componentOf(node: XmlNode, origin: Point): Component {
  const attributes = below(node, 'a').map(
    (own) => [own.attributes.get('name') ?? '', own.attributes.get('val') ?? own.text] as const,
  );
  return new Component(node.attributes.get('name') ?? '', origin, new Map(attributes), node.place);
}

function circuitsOf(project: XmlNode, isEvolution: boolean) {
  const libraries = new Map(
    below(project, 'lib').map(({ attributes }) => [attributes.get('name'), attributes.get('desc')]),
  );
  return below(project, 'circuit').map((node, index) => {
    const circuit = componentOf(node, [0, 0]);
    const parts = below(node, 'comp').map((own) => {
      const library = own.attributes.get('lib');
      const from =
        library === undefined
          ? 'project'
          : (libraries.get(library) ?? '#').startsWith('#')
            ? 'tool'
            : 'elsewhere';
      return { part: componentOf(own, pointIn(own, 'loc')), from };
    });
    const builtIn = (name: string) =>
      parts.flatMap(({ part, from }) => (from === 'tool' && part.name === name ? part : []));
    const pinIds = new Map(builtIn('Pin').map((pin, number) => [pin, `pin${number + 1}`]));
    const appearances = appearancesOf(circuit, node, [...pinIds.keys()], isEvolution);
    return { index, name: circuit.name, node, parts, builtIn, pinIds, appearances };
  });
}

function subcircuit(site: Site, inner: ReturnType<typeof circuitsOf>[number], isClocked: boolean): Plan {
  const { part, drawing, sheet, label, facing, pin } = site;
  if (!inner.appearances.length) part.reject('appearance', 'evolution');
  const shapes = inner.appearances.map((own) =>
    [...own.values()].map((offset) => rotated(offset, FACINGS.indexOf(facing))),
  );
  const shape = drawing.fittest(part, shapes);
  const pins = [...inner.appearances[shapes.indexOf(shape)]!.keys()].map((own, index) => ({
    id: inner.pinIds.get(own)!,
    gives: isOutput(own),
    bits: pin(shape[index]!, own.number('width', 1)),
  }));
  const outputs = pins.filter(({ gives }) => gives);
  return {
    outputs: outputs.map(({ bits }) => bits),
    build() {
      const inputs = Object.fromEntries(pins.filter(({ gives }) => !gives).map(({ id, bits }) => [id, bits]));
      if (isClocked) inputs[CLOCK_ID] = sheet.clock();
      const bitsOn = sheet.add({ kind: 'subcircuit', document: circuitId(inner.index) }, inputs, { label });
      return outputs.map(({ id, bits }) => bitsOn(id, bits.length));
    },
  };
}

export function readLogisim(text: string): CircuitFile {
  const project = readXml(text, 'project');
  const [major = 0, minor = 0, patch = 0] = (project.attributes.get('source') ?? '').split('.').map(Number);
  const isEvolution = /evolution/i.test(project.text) || major > 2 || (major === 2 && minor > 7);
  const isEarly = major === 2 && (minor < 6 || (minor === 6 && patch < 4));
  const reading = new Reading();
  const circuits = circuitsOf(project, isEvolution);
  if (!circuits.length) refuse(messages.empty());
  const byName = new Map(circuits.map((circuit) => [circuit.name, circuit]));
  const clocked = clockedCircuits(
    circuits.filter(({ builtIn }) => builtIn('Clock').length).map(({ name }) => name),
    circuits.flatMap(({ name, parts }) =>
      parts.filter(({ from }) => from === 'project').map(({ part }) => [name, part.name] as const),
    ),
  );

  for (const { index, name, node, parts, builtIn, pinIds } of circuits) {
    const nets = new Nets(
      below(node, 'wire').map((wire) => [pointIn(wire, 'from'), pointIn(wire, 'to')]),
      true,
    );
    for (const { part } of parts) if (part.name !== 'Text') nets.mark(part.origin);
    for (const tunnel of builtIn('Tunnel'))
      if (tunnel.text('label')) nets.tunnel(tunnel.origin, tunnel.text('label'));
    const drawing = new Drawing(reading, nets, (message, place) => reading.warn(message, place));
    for (const { part, from } of parts) {
      drawing.place(part, () => {
        const site: Site = {
          part,
          drawing,
          isEvolution,
          isEarly,
          sheet: drawing.sheet,
          label: part.text('label'),
          facing: part.choice('facing', FACINGS),
          pin: (offset, width = 1) => drawing.pin(part, offset, width),
          given: (bits) => drawing.given(bits),
        };
        const inner = from === 'project' && byName.get(part.name);
        if (inner) return subcircuit(site, inner, clocked.has(part.name));
        if (pinIds.has(part)) return port(site, isOutput(part), pinIds.get(part));
        const kind = from === 'tool' && KINDS.get(part.name);
        if (!kind) throw new LeftOut(messages.lacking(part.where));
        return kind(site);
      });
    }
    reading.add(index, name, drawing.finish());
  }
  return reading.result(byName.get(below(project, 'main')[0]?.attributes.get('name') ?? '')?.index);
}
