import { refuse } from '../../derivation/diagnostic.ts';
import { excerpt } from '../../formats/text.ts';
import { not } from '../gates.ts';
import { flipFlop } from '../memory.ts';
import { messages } from '../messages.ts';
import { circuitId, clockedCircuits, Reading, type CircuitFile } from '../reading.ts';
import { CLOCK_ID, Sheet, type Bits } from '../sheet.ts';
import { modelsOf } from './blif-models.ts';
import { buildCover } from './cover.ts';
import { Signals } from './signals.ts';

const pinIds = (names: Iterable<string>, stem: string) =>
  new Map([...names].map((name, index) => [name, stem + index]));

export function readBlif(text: string, title: string): CircuitFile {
  const reading = new Reading();
  const models = modelsOf(text, title, reading).map((model, index) => ({
    ...model,
    index,
    inputIds: pinIds(model.inputs.keys(), 'in'),
    outputIds: pinIds(model.outputs.keys(), 'out'),
  }));
  const byName = new Map(models.map((model) => [model.name, model]));
  const repeated = models.find((model) => byName.get(model.name) !== model);
  if (repeated) refuse(messages.twice({ name: excerpt(repeated.name) }), byName.get(repeated.name)!.place);
  if (!models.length) refuse(messages.empty());
  const clocked = clockedCircuits(
    models.filter(({ latches }) => latches.some(({ control }) => !control)).map(({ name }) => name),
    models.flatMap(({ name, subcircuits }) => subcircuits.map(({ model }) => [name, model] as const)),
  );

  for (const model of models) {
    const sheet = new Sheet(reading);
    const signals = new Signals(sheet);
    const inverses = new Map<string, Bits>();
    for (const [label, place] of model.inputs) {
      const placing = { id: model.inputIds.get(label), label };
      signals.define(
        label,
        model.clocks.has(label) ? sheet.add({ kind: 'clock' }, {}, placing)() : sheet.input(1, placing),
        place,
      );
    }
    for (const [label, place] of model.outputs)
      sheet.output(signals.read(label, place), { id: model.outputIds.get(label), label });
    for (const { inputs, output, place, ...cover } of model.covers) {
      const literal = (input: number, direct: boolean) => {
        const name = inputs[input]!;
        if (!direct && !inverses.has(name)) inverses.set(name, not(sheet, signals.read(name, place)));
        return direct ? signals.read(name, place) : inverses.get(name)!;
      };
      signals.define(output, buildCover(sheet, cover, literal, output), place);
    }
    for (const { input, output, control, place, ...rest } of model.latches) {
      const clock = control ? signals.read(control, place) : sheet.clock();
      signals.define(
        output,
        flipFlop(sheet, 'd', [signals.read(input, place)], { ...rest, clock, label: output })(),
        place,
      );
    }
    for (const { model: name, pins, place } of model.subcircuits) {
      const inner = byName.get(name) ?? refuse(messages.blifModel({ name: excerpt(name) }), place);
      const inputs: Record<string, Bits> = clocked.has(name) ? { [CLOCK_ID]: sheet.clock() } : {};
      const outputs = pins.filter(([formal]) => !inner.inputIds.has(formal));
      for (const [formal, actual] of pins)
        if (inner.inputIds.has(formal)) inputs[inner.inputIds.get(formal)!] = signals.read(actual, place);
      const bitsOn = sheet.add({ kind: 'subcircuit', document: circuitId(inner.index) }, inputs);
      for (const [formal, actual] of outputs) {
        const pin =
          inner.outputIds.get(formal) ??
          refuse(messages.blifPort({ model: excerpt(name), name: excerpt(formal) }), place);
        signals.define(actual, bitsOn(pin), place);
      }
    }
    signals.requireDefined();
    reading.add(model.index, model.name, sheet.finish());
  }
  return reading.result();
}
