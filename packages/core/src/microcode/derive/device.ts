import { say, type Block, type Section } from '../../derivation/blocks.ts';
import type { Content } from '../../derivation/localize.ts';
import { romSize } from '../compare.ts';
import { cellOf, hexImage, widthOf, type Field, type Rom } from '../control/rom.ts';
import { TWO_TIMINGS } from '../control/schemes.ts';
import type { Device } from '../device.ts';
import { clockPeriod } from '../period.ts';
import { messages } from './messages.ts';
import { fieldMeanings, schemeRules, timingRules, titleOf } from './scheme-messages.ts';
import { automatonTable, stepBlocks, testSymbol } from './steps.ts';
import { sequencerStructure } from './structures.ts';
import { DASH, left, MAX_ROWS, table } from './tables.ts';

const isPaired = ({ choice: { scheme } }: Device) => scheme === 'partial' || scheme === 'short-cycle';

function conditionCodes(device: Device): Block[] {
  const { roms, tests, program } = device;
  const fields = roms[0]!.formats.flat();
  const width = fields.find(({ name }) => name === 'H')?.width;
  if (!width) return [];
  const rows: Content[][] = tests.map((test) => [testSymbol(test), program.conditions[test.condition]!.text]);
  if (fields.some(({ name }) => name === 'e'))
    rows.unshift([isPaired(device) ? 'e' : '0', messages.noTest()]);
  const titles = ['H', messages.signal(), left(messages.condition())];
  return [table(messages.conditionCodes(), titles, rows, (cells, code) => [cellOf(code, width), ...cells])];
}

function formatTables(device: Device): Block[] {
  const { formats, width } = device.roms[0]!;
  const meaningOf = ({ name }: Field) =>
    fieldMeanings[
      (isPaired(device) && /^[Se]$/.test(name) ? `${name}Paired` : name) as keyof typeof fieldMeanings
    ]();
  const captions =
    formats.length > 1 ? [messages.operationFormat(), messages.jumpFormat()] : [messages.format()];
  const titles = [messages.field(), messages.bits(), messages.width(), left(messages.meaning())];
  return formats.map((format, at) =>
    table(captions[at]!, titles, format, (field, place) => {
      const top = width - widthOf(format.slice(0, place)) - 1;
      const bits = field.width > 1 ? `${top}..${top - field.width + 1}` : `${top}`;
      return [field.name, bits, `${field.width}`, meaningOf(field)];
    }),
  );
}

function romBlocks(rom: Rom): Block[] {
  if (!rom.width) return [];
  const name = rom.name.replace('_', ' ');
  const fields = [...new Set(rom.formats.flat().map((field) => field.name))];
  const contents = table(
    messages.romTable({ name }),
    [messages.address(), messages.step(), ...fields.map((title, at) => ({ title, divider: !at }))],
    rom.words,
    (word) => [
      rom.addressWidth ? cellOf(word.address, rom.addressWidth) : DASH,
      word.name,
      ...fields.map(
        (field) => word.cells[rom.formats[word.format]!.findIndex((own) => own.name === field)] ?? '',
      ),
    ],
  );
  if (!rom.words.length || rom.words.length > MAX_ROWS) return [contents];
  return [contents, say(messages.image({ name, words: hexImage(rom).trim().replaceAll('\n', ' ') }))];
}

function timingBlocks({ choice: { scheme, pipelined }, isRegistered, sequencer }: Device): Block[] {
  const rules = [schemeRules[scheme]()];
  if (TWO_TIMINGS.includes(scheme))
    rules.push(pipelined ? timingRules.pipelined() : timingRules.sequential());
  if (isRegistered) rules.push(timingRules.startUp());
  if (sequencer.registers.some(({ name }) => name.endsWith('stack1'))) rules.push(timingRules.stack());
  return rules.map((rule) => say(rule));
}

/** A control unit: how it works, its structure, and its ROM or the table of its automaton. */
export function deriveDevice(device: Device): Section[] {
  const { choice, roms, program } = device;
  const period = clockPeriod(device);
  const head = {
    id: 'sequencer',
    title: messages.sequencer({ scheme: titleOf(choice) }),
    blocks: [...timingBlocks(device), sequencerStructure(device)],
  };
  if (!roms.length) {
    const result = messages.hardwiredResult({ states: program.blocks.length, period });
    return [{ ...head, blocks: [...head.blocks, automatonTable(device), say(result, 'result')] }];
  }
  const { words, romBits } = romSize(device);
  const result = say(messages.romResult({ words, bits: romBits, period }), 'result');
  const sections = [
    { id: 'sequencer-steps', title: messages.steps(), blocks: stepBlocks(device) },
    {
      id: 'sequencer-format',
      title: messages.format(),
      blocks: [...formatTables(device), ...conditionCodes(device)],
    },
    { id: 'sequencer-rom', title: messages.memory(), blocks: [...roms.flatMap(romBlocks), result] },
  ];
  return [{ ...head, sections }];
}
