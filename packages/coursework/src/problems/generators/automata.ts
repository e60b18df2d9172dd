import { alphabet, minimizeMachine, NO_CHANNEL, reachableStates, type Machine } from '@sintez/core/automata';
import { numberedNames } from '@sintez/core/collections';
import { machineDraft } from '../entry.ts';
import { pick, type Generator } from './generator.ts';

const STATES = numberedNames('a', 8);
/** More than the outputs alone can tell apart, so the first partition is never the last. */
const CLASSES = 5;
const [INPUT, OUTPUT] = [alphabet(numberedNames('z', 2), 'x'), alphabet(numberedNames('w', 2), 'y')];
const TRANSITIONS = (STATES.length + CLASSES) * INPUT.letters!.length;

/** A whole Mealy automaton of eight states, grown from one of five by splitting states. Every state leads to every other. */
export const automata: Generator = {
  band: [TRANSITIONS, TRANSITIONS],
  draft(random) {
    const moves = Array.from({ length: CLASSES }, () =>
      INPUT.letters!.map(({ code }) => ({
        when: code,
        target: random.below(CLASSES),
        output: pick(random, OUTPUT.letters!).code,
      })),
    );
    const classOf = random.shuffle(STATES.map((_, at) => (at < CLASSES ? at : random.below(CLASSES))));
    const membersOf = (target: number) => [...STATES.keys()].filter((state) => classOf[state] === target);
    const machine: Machine = {
      input: INPUT,
      output: OUTPUT,
      mark: NO_CHANNEL,
      states: STATES.map((name) => ({ name, mark: '' })),
      initial: 0,
      transitions: classOf.flatMap((own, from) =>
        moves[own]!.map(({ when, target, output }) => ({
          from,
          when,
          to: pick(random, membersOf(target)),
          output,
        })),
      ),
    };
    const isConnected = STATES.every(
      (_, initial) => reachableStates({ ...machine, initial }).length === STATES.length,
    );
    return isConnected && minimizeMachine(machine).classes.length === CLASSES
      ? machineDraft(machine)
      : undefined;
  },
};
