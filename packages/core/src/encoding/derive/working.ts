import { say, type Block } from '../../derivation/blocks.ts';
import { InputError } from '../../derivation/diagnostic.ts';

/** The steps of one encoding. It has no codes if it is impossible. */
export interface Working {
  blocks: Block[];
  codes?: string[];
  /** They follow the table of codes. */
  remarks?: Block[];
}

export function orReason(derive: () => Block[]): Block[] {
  try {
    return derive();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ message }) => say(message, 'warning'));
  }
}
