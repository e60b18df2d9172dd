import { machineBlocks } from '@sintez/core/automata';
import type { Block } from '@sintez/core/derivation';
import { microprogramBlocks } from '../microprogram/statement.ts';
import type { Subject } from '../task.ts';
import { messages } from './messages.ts';

/** What is given beside the statement, and nothing that follows from it. */
export function subjectBlocks({ subject }: { subject: Subject }): Block[] {
  switch (subject.kind) {
    case 'function':
      return [];
    case 'circuit': {
      const { circuit } = subject;
      const labels = Object.fromEntries(circuit.gates.map(({ id }) => [id, id]));
      return [{ kind: 'circuit', caption: messages.circuit(), circuit, labels }];
    }
    case 'automaton':
      return machineBlocks(subject.machine);
    case 'gsa':
      return [{ kind: 'flowchart', caption: messages.chart(), chart: subject.chart }];
    case 'microprogram':
      return microprogramBlocks(subject.source);
  }
}
