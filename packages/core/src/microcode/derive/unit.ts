import { say, type Block, type Section } from '../../derivation/blocks.ts';
import { bar, equation, symbol, text } from '../../derivation/notation.ts';
import type { Program, Variable } from '../program.ts';
import { buildUnit, type OperationalUnit } from '../unit/unit.ts';
import { messages, roleNames } from './messages.ts';
import { unitStructure } from './structures.ts';
import { conditionSymbol, left, operationsOf, table } from './tables.ts';

const declaration = ({ name, width, top, bottom }: Variable) =>
  width > 1 ? `${name}[${top}..${bottom}]` : name;

function signalSections({ blocks }: Program, { rows, signals, merged }: OperationalUnit): Section[] {
  const section = (id: string, title: Section['title'], ...own: Block[]) => ({ id, title, blocks: own });
  if (!signals.length) return [section('unit-signals', messages.signals(), say(messages.noSignals()))];
  const ticks = [...rows.map((block) => blocks[block]!), undefined];
  const cells = (columns: readonly { column: string }[], row: number) =>
    columns.map(({ column }) => column[row]!);
  const bits = merged.map((_, at) => symbol(`y${at + 1}`));
  return [
    section(
      'unit-signals',
      messages.signals(),
      say(messages.signalsRule()),
      table(
        messages.signalTable(),
        [messages.microblock(), ...signals.map(({ name }) => name)],
        ticks,
        (tick, row) => [tick?.name ?? messages.emptyCommand(), ...cells(signals, row)],
      ),
    ),
    section(
      'unit-merging',
      messages.merging(),
      say(messages.mergingRule()),
      table(messages.mergingTable(), [messages.bit(), left(messages.serves())], merged, ({ members }, at) => [
        bits[at]!,
        equation(
          ...members.map(({ signal, inverted }) => {
            const name = text(signals[signal]!.name);
            return inverted ? bar(name) : name;
          }),
        ),
      ]),
      table(
        messages.mergedTable(),
        [messages.microblock(), left(messages.operations()), ...bits],
        ticks,
        (tick, row) => [
          tick?.name ?? messages.emptyCommand(),
          tick ? operationsOf(tick) : '',
          ...cells(merged, row),
        ],
      ),
      say(messages.merged({ signals: signals.length, bits: merged.length }), 'result'),
    ),
  ];
}

/** The operational unit: its variables, its block diagram, and its control signals before and after merging. */
export function deriveUnit(program: Program, unit = buildUnit(program)): Section[] {
  const { variables, conditions } = program;
  const blocks: Block[] = [];
  if (variables.length)
    blocks.push(
      table(
        messages.variables(),
        [messages.name(), messages.width(), left(messages.role())],
        variables,
        (own) => [
          declaration(own),
          `${own.width}`,
          roleNames[unit.counters.includes(own.name) ? 'counter' : own.role](),
        ],
      ),
    );
  if (conditions.length)
    blocks.push(
      table(
        messages.conditions(),
        [messages.signal(), left(messages.condition()), messages.isPrompt()],
        conditions,
        (own, at) => [
          conditionSymbol(at),
          own.text,
          unit.conditions[at]!.isPrompt ? messages.yes() : messages.no(),
        ],
      ),
    );
  if (variables.some(({ role }) => role === 'memory' || role === 'strobe') || conditions.length)
    blocks.push(say(messages.unitRule({ adders: unit.adders.length })), unitStructure(program, unit));
  return [{ id: 'unit', title: messages.unit(), blocks, sections: signalSections(program, unit) }];
}
