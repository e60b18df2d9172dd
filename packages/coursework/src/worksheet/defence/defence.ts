import type { Specification } from '@sintez/core/boolean';
import type { Circuit } from '@sintez/core/circuit';
import { say, unlessRefused, type Block, type Derivation } from '@sintez/core/derivation';
import { combinationalCircuit, elaborate, type Library } from '@sintez/core/diagram';
import { Random } from '@sintez/core/search';
import { answerCircuitOf } from '../function/circuit-checkers.ts';
import { truthOf } from '../function/premises.ts';
import { subjectBlocks } from '../report/subject.ts';
import type { Attempt } from '../task.ts';
import { canBeAsked, circuitQuestions, type Question } from './circuit-questions.ts';
import { chartQuestions, machineQuestions } from './control-questions.ts';
import { messages } from './messages.ts';
import { microprogramQuestions } from './microprogram-questions.ts';

function laidOut({ blocks, questions }: { blocks: Block[]; questions: Question[] }): Derivation {
  const list = (side: keyof Question) =>
    questions.map((own, at) => say(messages.numbered({ number: at + 1, text: own[side] })));
  return {
    sections: [
      { id: 'questions', title: messages.questions(), blocks: [...blocks, ...list('question')] },
      { id: 'answers', title: messages.answers(), blocks: list('answer') },
    ],
  };
}

function aboutFirst(
  circuits: (Circuit | undefined)[],
  seed: number,
  spec?: Specification,
): Derivation | null {
  const circuit = circuits.find((own) => own && canBeAsked(own));
  return circuit ? laidOut(circuitQuestions(circuit, new Random(seed), spec)) : null;
}

/** Questions with their answers, about the student's own circuit where the task has one. The seed picks among them. */
export function deriveDefence(attempt: Attempt, seed: number): Derivation | null {
  const { subject, steps } = attempt.task;
  switch (subject.kind) {
    case 'function': {
      const own = steps
        .filter(({ input }) => input.kind === 'circuit')
        .map((step) => unlessRefused(() => answerCircuitOf(step, attempt).circuit));
      return aboutFirst(own, seed, truthOf(attempt));
    }
    case 'circuit':
      return aboutFirst([subject.circuit], seed);
    case 'automaton':
      return laidOut({
        blocks: subjectBlocks({ subject }),
        questions: machineQuestions(subject.machine, new Random(seed)),
      });
    case 'microprogram':
      return laidOut({
        blocks: subjectBlocks({ subject }),
        questions: microprogramQuestions(subject.source, new Random(seed)),
      });
    case 'gsa':
      return laidOut({
        blocks: subjectBlocks({ subject }),
        questions: chartQuestions(subject.chart, new Random(seed)),
      });
  }
}

/** For work with no worksheet: about its largest combinational circuit. */
export function deriveDrawnDefence(library: Library, seed: number): Derivation | null {
  const circuits = [...library].flatMap(
    ([id, { diagram }]) => unlessRefused(() => combinationalCircuit(elaborate(diagram, library, id))) ?? [],
  );
  return aboutFirst(
    circuits.sort((a, b) => b.cost - a.cost),
    seed,
  );
}
