import type { GateType, Netlist } from '../../circuit/circuit.ts';
import { refuse } from '../../derivation/diagnostic.ts';
import { MAX_GATE_INPUTS, MAX_LABEL_LENGTH } from '../../diagram/diagram.ts';
import { diagramOf } from '../../diagram/netlist.ts';
import { parseJson } from '../../formats/json.ts';
import { excerpt } from '../../formats/text.ts';
import { UNINVERTED } from '../gates.ts';
import { messages } from '../messages.ts';
import { Reading, type CircuitFile } from '../reading.ts';

const GATE_TYPES = Object.keys(UNINVERTED) as GateType[];

const wrong = (field: string) => refuse(messages.jsonField({ field }));
const fieldsOf = (value: unknown) =>
  (typeof value === 'object' && value ? value : {}) as Record<string, unknown>;
const list = <Item>(value: unknown, field: string, read: (item: unknown, field: string) => Item): Item[] =>
  Array.isArray(value) ? value.map((item, index) => read(item, `${field}[${index}]`)) : wrong(field);
const name = (value: unknown, field: string) =>
  typeof value === 'string' && value.trim() && value.replace(/^!/, '').length <= MAX_LABEL_LENGTH
    ? value
    : wrong(field);
const oneOf = <Choice>(value: unknown, field: string, choices: readonly Choice[]): Choice =>
  choices.find((choice) => choice === value) ?? wrong(field);

function netlistOf(value: unknown): Netlist {
  const own = fieldsOf(value);
  const signals = new Set(['0', '1']);
  const define = (given: unknown, field: string, hasInverse: boolean) => {
    const id = name(given, field);
    if (id.startsWith('!')) wrong(field);
    if (signals.has(id)) refuse(messages.twice({ name: excerpt(id) }));
    signals.add(id).add(hasInverse ? `!${id}` : id);
    return id;
  };
  const pins = (given: unknown, field: string, id: string, least: number, most: number) => {
    const inputs = list(given, `${field}.inputs`, name);
    if (inputs.length < least || inputs.length > most)
      refuse(messages.arity({ name: excerpt(id), count: inputs.length }));
    return inputs;
  };

  const inputs = list(own.inputs, 'inputs', (item, field) => define(item, field, true));
  const outputs = list(own.outputs, 'outputs', (item, field) => ({
    name: name(fieldsOf(item).name, `${field}.name`).slice(0, MAX_LABEL_LENGTH),
    signal: name(fieldsOf(item).signal, `${field}.signal`),
  }));
  const gates = list(own.gates, 'gates', (item, field) => {
    const fields = fieldsOf(item);
    const id = define(fields.id, `${field}.id`, false);
    const type = oneOf(fields.type, `${field}.type`, GATE_TYPES);
    return {
      id,
      type,
      inputs: pins(fields.inputs, field, id, 1, UNINVERTED[type] === 'buf' ? 1 : MAX_GATE_INPUTS),
    };
  });
  const flipFlops = list(own.flipFlops ?? [], 'flipFlops', (item, field) => {
    const fields = fieldsOf(item);
    const id = define(fields.id, `${field}.id`, true);
    const type = oneOf(fields.type, `${field}.type`, ['d', 't', 'rs', 'jk'] as const);
    const initial = oneOf(fields.initial ?? 0, `${field}.initial`, [0, 1] as const);
    return { id, type, initial, inputs: pins(fields.inputs, field, id, type.length, type.length) };
  });
  const stray = [...gates, ...flipFlops]
    .flatMap((element) => element.inputs)
    .concat(outputs.map(({ signal }) => signal))
    .find((signal) => !signals.has(signal));
  if (stray) refuse(messages.undefined({ name: excerpt(stray) }));
  return { inputs, outputs, gates, flipFlops };
}

/** A circuit, or a result that has one as its `circuit`. */
export function readJson(text: string, title: string): CircuitFile {
  const value = parseJson(text, () => messages.json());
  const reading = new Reading();
  const diagram = diagramOf(netlistOf(fieldsOf(value).circuit ?? value));
  reading.grow(4 * diagram.parts.length + diagram.wires.length);
  reading.add(0, title, diagram);
  return reading.result();
}
