import type { FlipFlop } from '../../circuit/circuit.ts';
import { MAX_ROM_ADDRESS } from '../../diagram/diagram.ts';
import { counter, rom } from '../drawings/blocks.ts';
import type { Plan } from '../drawings/drawing.ts';
import type { Point } from '../drawings/nets.ts';
import { gate, masked, not } from '../gates.ts';
import { flipFlop, register, TRIGGERS } from '../memory.ts';
import type { Bits } from '../sheet.ts';
import type { Kinds, Site } from './site.ts';

type Shape<Pin extends string> = Record<Pin, Point>;

/** Evolution has two shapes of each memory part, and its releases differ on which one a file means by saying nothing. */
function pinsOf<Pin extends string>(
  site: Site,
  classic: Shape<Pin>,
  modern: Shape<Pin>,
): (name: Pin, width?: number) => Bits {
  const { part, drawing, isEvolution, pin } = site;
  const appearance = part.text('appearance', isEvolution ? '' : 'classic');
  const shapes = [classic, modern].map((shape) => Object.values<Point>(shape));
  const isClassic = appearance ? appearance === 'classic' : drawing.fittest(part, shapes) === shapes[0];
  return (name, width) => pin((isClassic ? classic : modern)[name], width);
}

const flipFlopOf =
  (type: FlipFlop['type']) =>
  (site: Site): Plan => {
    const { part, sheet, label, isEvolution, pin, given } = site;
    const isPair = type.length > 1;
    const at = pinsOf(
      site,
      {
        first: [-40, isPair ? 0 : 20],
        second: [-40, 20],
        clock: [-40, isPair ? 10 : 0],
        out: [0, 0],
        inverse: [0, 20],
        reset: [-10, 30],
        set: [-30, 30],
      },
      {
        first: [-10, 10],
        second: [-10, isPair ? 30 : 10],
        clock: [-10, 50],
        out: [50, 10],
        inverse: [50, 50],
        reset: [20, 60],
        set: [20, 0],
      },
    );
    const inputs =
      type === 'rs' ? [at('second'), at('first')] : isPair ? [at('first'), at('second')] : [at('first')];
    const [clock, set, reset] = [at('clock'), at('set'), at('reset')];
    const enable = isEvolution ? undefined : pin([-20, 30]);
    const trigger = part.choice('trigger', type === 'd' || type === 'rs' ? TRIGGERS : TRIGGERS.slice(0, 2));
    return {
      outputs: [at('out'), at('inverse')],
      build() {
        // Used through its set and reset alone, it holds its state.
        const [tick, ...pins] = [clock, ...inputs].map((bits) =>
          given(clock) || !(given(set) ?? given(reset)) ? bits : sheet.constant(0),
        );
        const bitsOn = flipFlop(sheet, type, pins, {
          clock: tick!,
          trigger,
          label,
          enable: given(enable),
          set: given(set),
          reset: given(reset),
        });
        return [bitsOn(), () => bitsOn('inverse')];
      },
    };
  };

const CLASSIC_REGISTER = {
  out: [0, 0],
  in: [-30, 0],
  clock: [-20, 20],
  reset: [-10, 20],
  enable: [-30, 10],
} as const;

function counterOf(site: Site): Plan {
  const { part, sheet, label, isEvolution, given } = site;
  const width = part.number('width', 8);
  const [right, row] = [190 + 10 * Math.trunc((width - 8) / 5), width > 1 ? 110 : 120];
  const at = pinsOf(
    site,
    { ...CLASSIC_REGISTER, load: [-30, -10], up: [-20, -20], carry: [0, 10] },
    {
      out: [right, row],
      in: [0, row],
      clock: [0, 80],
      reset: [0, 20],
      enable: [0, 70],
      load: [0, 30],
      up: [0, 50],
      carry: [right, 50],
    },
  );
  const [data, clock, reset, enable, load] = [
    at('in', width),
    at('clock'),
    at('reset'),
    at('enable'),
    at('load'),
  ];
  const up = isEvolution ? at('up') : undefined;
  const settings = {
    label,
    top: part.word('max', 2 ** width - 1, width),
    atGoal: part.choice('ongoal', ['wrap', 'stay', 'continue', 'load']),
    trigger: part.choice('trigger', ['rising', 'falling']),
  };
  return {
    outputs: [at('out', width), at('carry')],
    build() {
      const [counts, loads, clears] = [given(enable), given(load), given(reset)];
      // In Logisim 2.7, "load" together with "count" counts down.
      const mode = isEvolution
        ? { load: loads, down: given(up) && not(sheet, up!) }
        : {
            load: loads && counts && gate(sheet, 'and', [loads, not(sheet, counts)]),
            down: loads && masked(sheet, loads, counts),
          };
      const value = given(data) ?? sheet.constant(0, width);
      const [state, isAtGoal] = counter(sheet, {
        ...settings,
        ...mode,
        data: value,
        clock,
        enable: counts,
        reset: clears,
      });
      return [state, () => masked(sheet, isAtGoal(), clears && not(sheet, clears))];
    },
  };
}

export const MEMORY: Kinds = {
  'D Flip-Flop': flipFlopOf('d'),
  'T Flip-Flop': flipFlopOf('t'),
  'J-K Flip-Flop': flipFlopOf('jk'),
  'S-R Flip-Flop': flipFlopOf('rs'),
  Counter: counterOf,
  Register(site) {
    const { part, sheet, label, given } = site;
    const width = part.number('width', 8);
    const at = pinsOf(site, CLASSIC_REGISTER, {
      out: [60, 30],
      in: [0, 30],
      clock: [0, 70],
      reset: [30, 90],
      enable: [0, 50],
    });
    const [data, clock, reset, enable] = [at('in', width), at('clock'), at('reset'), at('enable')];
    const trigger = part.choice('trigger', TRIGGERS);
    return {
      outputs: [at('out', width)],
      build: () => [
        register(sheet, data, { clock, trigger, label, enable: given(enable), reset: given(reset) }),
      ],
    };
  },
  ROM({ part, drawing, sheet, label, isEvolution, pin, given }) {
    const [bits, width] = [part.number('addrWidth', 8, MAX_ROM_ADDRESS), part.number('dataWidth', 8)];
    const words = part.words('contents', 2 ** bits, width);
    part.choice('line', ['single']);
    const address = pin(isEvolution ? [0, 10] : [-140, 0], bits);
    const chosen = isEvolution ? undefined : pin([-90, 40]);
    const [output] = drawing.fittest<[Point]>(part, isEvolution ? [[[240, 60]], [[240, 70]]] : [[[0, 0]]]);
    return {
      outputs: [pin(output, width)],
      enable: () => given(chosen),
      build: () => [masked(sheet, rom(sheet, address, width, words, label), given(chosen))],
    };
  },
};
