import type { FlipFlop } from '../../circuit/circuit.ts';
import { MAX_ROM_ADDRESS } from '../../diagram/diagram.ts';
import { counter, rom } from '../drawings/blocks.ts';
import type { Plan } from '../drawings/drawing.ts';
import { masked, not } from '../gates.ts';
import { flipFlop, register } from '../memory.ts';
import type { Bits } from '../sheet.ts';
import { bitsOf, box, type Kinds, type Site } from './site.ts';

/** `names` are its inputs from the top down. */
function flipFlopOf(site: Site, type: FlipFlop['type'], names: string[]): Plan {
  const { part, sheet, label } = site;
  const width = type === 'd' ? bitsOf(site) : 1;
  const initial = part.word('Default', 0, width);
  const widths = Object.fromEntries(names.map((name) => [name, name === 'D' ? width : 1]));
  return box(site, widths, [width, width], (pins) => {
    // Here set wins over reset, unlike in ours.
    const reset = pins.Clr && masked(sheet, pins.Clr, not(sheet, pins.Set!));
    // With no clock it is a latch, which is all set and reset.
    const controls = pins.C
      ? { clock: pins.C, set: pins.Set, reset, initial, label }
      : { clock: sheet.constant(0), set: pins.S, reset: pins.R, initial, label };
    if (width > 1) {
      const state = register(sheet, pins.D!, controls);
      return [state, () => not(sheet, state)];
    }
    const inputs = [...type.toUpperCase()].map((name) =>
      pins.C ? (pins[name] ?? sheet.constant(1)) : controls.clock,
    );
    const bitsOn = flipFlop(sheet, type, inputs, controls);
    return [bitsOn(), () => bitsOn('inverse')];
  });
}

function counterOf(site: Site, inputs: Record<string, number>): Plan {
  const { part, sheet, label } = site;
  const width = bitsOf(site);
  const top = part.word('maxValue', 0, width) || 2 ** width - 1;
  return box(site, inputs, [width, 1], ({ en, C, dir, in: data = sheet.fresh(width), ld, clr }) => {
    const [state, isAtGoal] = counter(sheet, {
      data,
      clock: C!,
      enable: en,
      down: dir,
      load: ld,
      clear: clr,
      top,
      atGoal: 'wrap',
      label,
    });
    return [state, () => masked(sheet, isAtGoal(), en)];
  });
}

export const MEMORY: Kinds = {
  D_FF: (site) => flipFlopOf(site, 'd', ['D', 'C']),
  D_FF_AS: (site) => flipFlopOf(site, 'd', ['Set', 'D', 'C', 'Clr']),
  JK_FF: (site) => flipFlopOf(site, 'jk', ['J', 'C', 'K']),
  JK_FF_AS: (site) => flipFlopOf(site, 'jk', ['Set', 'J', 'C', 'K', 'Clr']),
  RS_FF: (site) => flipFlopOf(site, 'rs', ['S', 'C', 'R']),
  RS_FF_AS: (site) => flipFlopOf(site, 'rs', ['S', 'R']),
  T_FF: (site) => flipFlopOf(site, 't', site.part.flag('withEnable', true) ? ['T', 'C'] : ['C']),
  Counter: (site) => counterOf(site, { en: 1, C: 1, clr: 1 }),
  CounterPreset: (site) => counterOf(site, { en: 1, C: 1, dir: 1, in: bitsOf(site), ld: 1, clr: 1 }),
  Register: (site) =>
    box(site, { D: bitsOf(site), C: 1, en: 1 }, [bitsOf(site)], ({ D, C, en }) => [
      register(site.sheet, D, { clock: C, enable: en, label: site.label }),
    ]),
  ROM(site) {
    const { part, sheet, label } = site;
    const [bits, width] = [part.number('AddrBits', 2, MAX_ROM_ADDRESS), bitsOf(site)];
    part.choice('autoReload', ['false']);
    const words = part.words('Data', 2 ** bits, width);
    let chosen: Bits | undefined;
    const plan = box(site, { A: bits, sel: 1 }, [width], ({ A, sel }) => [
      masked(sheet, rom(sheet, A, width, words, label), (chosen = sel)),
    ]);
    return { ...plan, enable: () => chosen };
  },
};
