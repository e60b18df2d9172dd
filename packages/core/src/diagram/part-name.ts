import type { Message } from '../derivation/message.ts';
import type { PartSpec } from './diagram.ts';
import { messages, partNames } from './messages.ts';

/** What a part is, with its label if it has one. */
export function partName(part: PartSpec & { label?: string }): Message {
  const kind = partNames[part.kind === 'gate' || part.kind === 'flip-flop' ? part.type : part.kind]();
  return part.label ? messages.named({ kind, label: part.label }) : kind;
}
