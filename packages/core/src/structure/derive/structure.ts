import { tableBlock } from '../../automata/derive/tables.ts';
import { cubeFormula } from '../../boolean/cube.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import type { Definition } from '../../boolean/formula.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import type { Message } from '../../derivation/message.ts';
import { commaList, equation, joined, operator, symbol, text } from '../../derivation/notation.ts';
import {
  definitionBlocks,
  definitionNotation,
  drawingBlocks,
  inGateDelays,
} from '../../multi-level/derive/circuit.ts';
import { formulasOf } from '../../multi-level/formulas.ts';
import { minimize } from '../../two-level/minimize.ts';
import { codedSpecification } from '../coded-table.ts';
import { counterPins } from '../counter.ts';
import type { Extraction } from '../factoring.ts';
import { savingNames, structureNames } from '../messages.ts';
import { isUnnamed } from '../network.ts';
import type { Optimised } from '../optimise.ts';
import { isOneHot, type Plan } from '../plan.ts';
import type { Stage, Structure } from '../synthesize.ts';
import { messages } from './messages.ts';
import { codedTable, flipFlopTable, letterCodes, literalNotation, structuralTable } from './tables.ts';

const MAX_EQUATIONS = 150;
const MAX_MAPS = 16;

const equationBlocks = (definitions: readonly Definition[]): Block[] =>
  definitions.length > MAX_EQUATIONS
    ? [say(messages.manyEquations({ count: definitions.length }))]
    : definitionBlocks(definitions);

/** Only those that differ from the stage before. */
function newEquations({ definitions, decoder }: Stage, before?: Stage): Block[] {
  const known = new Set(before?.definitions.map((own) => JSON.stringify(own)));
  const fresh = definitions.filter((own) => !known.has(JSON.stringify(own)));
  const decoding = fresh.filter(({ name }) => decoder.includes(name));
  return [
    ...(decoding.length && decoding.length <= MAX_EQUATIONS
      ? [say(messages.decoder()), display(commaList(decoding.map(definitionNotation)))]
      : []),
    ...equationBlocks(fresh.filter((own) => !decoding.includes(own))),
  ];
}

function extractionTable(extractions: readonly Extraction[]): Block[] {
  const rows = extractions.map(({ op, common, count, gain, name }) => {
    const letters = common.map((own) => (isUnnamed(own) ? text('(…)') : literalNotation(own)));
    const part = joined(letters, op === 'or' ? operator('∨') : text('·'));
    return {
      cells: [name ? equation(symbol(name), part) : part, ...[common.length, count, gain].map(String)],
    };
  });
  return rows.length
    ? [tableBlock(messages.extractions(), [messages.common(), ...['m', 'n', 'W'].map(symbol)], rows)]
    : [];
}

function canonicalSections({ plan, definitions, cost }: Stage): Section[] {
  const { inputs, outputs } = codedSpecification(plan);
  const hasMaps = inputs.length >= 2 && inputs.length <= 6 && outputs.length <= MAX_MAPS;
  const maps = (hasMaps ? outputs : []).flatMap(({ name, table }, at): Block[] => {
    const loops = minimize(table, { effort: 0.05 / outputs.length }).cubes.map((cube) => ({
      cube,
      label: notationOf(cubeFormula(cube, inputs, 'dnf')),
      ref: `excitation-${at}-${cube}`,
    }));
    const caption = messages.map({ name: symbol(name) });
    return [
      { kind: 'map', caption, inputs, table, covers: '1', loops },
      ...definitionBlocks([definitions[at]!]),
    ];
  });
  return [
    { id: 'coded-table', title: messages.coded(), blocks: [say(messages.codedRule()), codedTable(plan)] },
    {
      id: 'equations',
      title: messages.equations(),
      blocks: [...(hasMaps ? maps : equationBlocks(definitions)), say(messages.cost({ ...cost }))],
    },
  ];
}

function memoryNote(plan: Plan, onCounter: boolean): Block[] {
  if (!onCounter) return isOneHot(plan.codes) ? [say(messages.shiftRegister())] : [];
  const { count, load, data } = counterPins(plan);
  return [
    say(messages.counter({ count: symbol(count), load: symbol(load), data: commaList(data.map(symbol)) })),
  ];
}

function tableSections({ method, stages }: Structure): Section[] {
  const onCounter = method === 'counter';
  const [first] = stages as [Stage];
  const savings = stages.slice(1).map((stage, at): Section => {
    const { plan, extractions, kept, cost } = stage;
    const saving = stage.saving!;
    const before = stages.slice(0, at + 1).findLast((own) => own.kept);
    const working = [
      ...(saving === 'nodes' ? [structuralTable(plan, onCounter)] : []),
      ...extractionTable(extractions),
      ...newEquations(stage, before),
    ];
    const blocks = [
      say(messages[saving]()),
      ...(kept ? working : []),
      say(messages.cost({ ...cost })),
      ...(kept ? [] : [say(messages.noGain())]),
    ];
    return { id: `saving-${saving}`, title: savingNames[saving](), blocks };
  });
  return [
    {
      id: 'structural-table',
      title: structureNames.table(),
      blocks: [...memoryNote(first.plan, onCounter), structuralTable(first.plan, onCounter)],
    },
    {
      id: 'equations',
      title: messages.equations(),
      blocks: [say(messages.sums()), ...newEquations(first), say(messages.cost({ ...first.cost }))],
    },
    ...savings,
  ];
}

function costTable({ method, stages, result }: Structure): Block {
  const rows = stages.map((stage) => {
    const { logic, inverters, decoder, memory, total } = stage.cost;
    const name = stage.saving ? savingNames[stage.saving]() : structureNames[method]();
    return {
      cells: [name, ...[logic, inverters, decoder, memory, total].map(String)],
      struck: !stage.kept,
      strong: stage === result,
    };
  });
  const { step, logic, inverters, decoderCost, memory, total } = messages;
  return tableBlock(
    messages.costs(),
    [step, logic, inverters, decoderCost, memory, total].map((title) => title()),
    rows,
  );
}

const circuitBlocks = ({ circuit, cost }: Optimised, caption: Message): Block[] => [
  ...drawingBlocks({ caption, circuit }),
  say(
    messages.proven({ gates: circuit.cost, total: cost.total, delay: inGateDelays(circuit.delay) }),
    'result',
  ),
];

/** From the flip-flop's table to the drawn circuit, with the cost after each step. */
export function deriveStructure(structure: Structure): Section {
  const { method, result, stages } = structure;
  const type = result.plan.flipFlop.toUpperCase();
  const circuit = [
    ...(stages.length > 1 ? [costTable(structure)] : []),
    ...circuitBlocks(result, messages.drawing({ type })),
  ];
  return {
    id: 'structure',
    title: messages.title({ type }),
    blocks: [...letterCodes(result.plan), flipFlopTable(result.plan.flipFlop)],
    sections: [
      ...(method === 'canonical' ? canonicalSections(result) : tableSections(structure)),
      { id: 'control-circuit', title: messages.circuit(), blocks: circuit },
    ],
  };
}

/** A found circuit as formulas that a student can copy, and as a drawing. */
export function deriveOptimised(found: Optimised, { result: { plan } }: Structure): Section {
  const { circuit } = found;
  const driven = circuit.flipFlops
    .flatMap(({ inputs }) => inputs)
    .map((signal, at) => ({ name: plan.excitations[at]!, signal }));
  const open = {
    ...circuit,
    inputs: [...circuit.inputs, ...plan.memory],
    outputs: [...circuit.outputs, ...driven],
    flipFlops: [],
  };
  const blocks = [
    ...equationBlocks(formulasOf(open).definitions),
    ...circuitBlocks(found, messages.optimised()),
  ];
  return { id: 'optimised', title: messages.optimised(), blocks };
}
