import type { Signal } from '../circuit/circuit.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';
import type { Message } from '../derivation/message.ts';
import { MAX_WIDTH } from '../diagram/diagram.ts';
import type { Bus, Logic } from '../diagram/logic.ts';
import { excerpt } from '../formats/text.ts';
import { ANY, PULSE, type Vectors } from './cells.ts';
import { messages } from './messages.ts';

const MAX_PROBLEMS = 10;
const MAX_LISTED = 12;

export interface BoundColumn {
  name: string;
  role: 'input' | 'output';
  /** Top bit first. */
  bits: Signal[];
  /** The id of the port in the diagram. */
  part: string;
}

/** Finds a port, or else one bit of a bus. Letter case counts only where it tells two of them apart. */
function finder({ inputs, outputs }: Logic): (name: string) => BoundColumn | undefined {
  const ports = [
    ...inputs.map((bus): [Bus, BoundColumn['role']] => [bus, 'input']),
    ...outputs.map((bus): [Bus, BoundColumn['role']] => [bus, 'output']),
  ];
  const exact = new Map<string, BoundColumn>();
  for (const [{ bits, bitNames, part }, role] of ports)
    if (bits.length > 1)
      bitNames.forEach((name, at) => exact.set(name, { name, role, part, bits: [bits[at]!] }));
  for (const [{ name, bits, part }, role] of ports) exact.set(name, { name, role, part, bits });
  const loose = new Map<string, BoundColumn | undefined>();
  for (const [name, column] of exact)
    loose.set(name.toLowerCase(), loose.has(name.toLowerCase()) ? undefined : column);
  return (name) => exact.get(name) ?? loose.get(name.toLowerCase());
}

function problemOf(cell: string, { role, bits: { length: width } }: BoundColumn): Message | undefined {
  if (cell === ANY) return undefined;
  if (cell === PULSE) return role === 'input' && width === 1 ? undefined : messages.strayPulse();
  if (!/^\d+$/.test(cell)) return messages.notValue({ text: excerpt(cell), bits: MAX_WIDTH });
  if (Number(cell) < 2 ** width) return undefined;
  return messages.tooWide({ value: cell, width, most: String(2 ** width - 1) });
}

/** What each column of a test is in a circuit. With any diagnostic the test cannot run, and there are no columns. */
export function bindTest(logic: Logic, test: Vectors): { columns: BoundColumn[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  let count = 0;
  const report = (message: Message, part?: string) => {
    if (++count <= MAX_PROBLEMS)
      diagnostics.push({ severity: 'error', message, ...(part && { parts: [part] }) });
  };
  const names = [...logic.inputs, ...logic.outputs].map(({ name }) => name);
  if (!names.length)
    return { columns: [], diagnostics: [{ severity: 'error', message: messages.noPorts() }] };
  const known = names.slice(0, MAX_LISTED).join(', ') + (names.length > MAX_LISTED ? ', …' : '');
  const find = finder(logic);
  const driven = new Map<Signal, string>();

  const columns = test.columns.map((name) => {
    const column = find(name);
    if (!column) report(messages.unknownColumn({ name: excerpt(name), known }));
    if (column?.role === 'input') {
      const first = column.bits.map((bit) => driven.get(bit)).find(Boolean);
      if (first) report(messages.drivenTwice({ first, name }), column.part);
      for (const bit of column.bits) driven.set(bit, name);
    }
    return column;
  });
  test.rows.forEach((cells, at) => {
    const row = at + 1;
    if (cells.length !== columns.length) {
      const problem = messages.cellCount({ given: cells.length, needed: columns.length });
      return report(messages.inRow({ row, problem }));
    }
    columns.forEach((column, place) => {
      const problem = column && problemOf(cells[place]!, column);
      if (problem) report(messages.inCell({ row, name: column.name, problem }), column.part);
    });
  });
  if (count > MAX_PROBLEMS)
    diagnostics.push({ severity: 'error', message: messages.moreProblems({ count: count - MAX_PROBLEMS }) });
  return { columns: count ? [] : (columns as BoundColumn[]), diagnostics };
}
