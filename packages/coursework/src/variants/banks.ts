import { refuse, type Message } from '@sintez/core/derivation';
import { messages as examples } from '../examples/messages.ts';
import { functionTask } from './function-task.ts';
import { FUNCTION_ROWS } from './itmo-functions.ts';
import { UNIT_ROWS } from './itmo-units.ts';
import { messages } from './messages.ts';
import { unitTask } from './unit-task.ts';
import type { Task, Variant } from './variant.ts';

interface Bank {
  id: string;
  title: Message;
  credit: Message;
  /** Its variants are numbered from 1 to this. */
  size: number;
  variant(number: number): Variant;
}

function itmoBank(part: number, title: Message, table: string, taskOf: (columns: string[]) => Task): Bank {
  const [id, credit, rows] = [`itmo-${part}`, examples.dovgiyPolyakov(), table.trim().split('\n')];
  return {
    id,
    title,
    credit,
    size: rows.length,
    variant: (number) => ({
      id: `${id}/${number}`,
      bank: id,
      number,
      title: messages.title({ part, number }),
      credit,
      ...taskOf(rows[number - 1]!.split(' ').slice(1)),
    }),
  };
}

export const BANKS: readonly Bank[] = [
  itmoBank(1, messages.functions(), FUNCTION_ROWS, functionTask),
  itmoBank(2, messages.units(), UNIT_ROWS, unitTask),
];

const findBank = (id: string) => BANKS.find((bank) => bank.id === id.trim().toLowerCase());

const bankById = (id: string): Bank =>
  findBank(id) ??
  refuse(messages.noBank({ id: id.slice(0, 40), banks: BANKS.map(({ id }) => id).join(', ') }));

export function variantsOf(bankId: string): Variant[] {
  const bank = bankById(bankId);
  return Array.from({ length: bank.size }, (_, at) => bank.variant(at + 1));
}

const partsOf = (id: string) => /^([^/]*)\/(\d+)\s*$/.exec(id)?.slice(1) as [string, string] | undefined;

export function findVariant(id: string): Variant | undefined {
  const [bankId = '', digits] = partsOf(id) ?? [];
  const [bank, number] = [findBank(bankId), Number(digits)];
  return bank && number >= 1 && number <= bank.size ? bank.variant(number) : undefined;
}

/** Refuses an id that names no variant, and says which there are. */
export function variantById(id: string): Variant {
  const [bankId] = partsOf(id) ?? refuse(messages.badId({ id: id.slice(0, 40) }));
  const { id: bank, size } = bankById(bankId);
  return findVariant(id) ?? refuse(messages.noVariant({ bank, size }));
}
