import type { FlipFlop } from '../circuit/circuit.ts';
import { gate, joined, masked, not, select } from './gates.ts';
import type { Bits, Sheet } from './sheet.ts';

export const TRIGGERS = ['rising', 'falling', 'high', 'low'] as const;

export interface Controls {
  clock: Bits;
  trigger?: (typeof TRIGGERS)[number];
  enable?: Bits;
  /** These two need no clock. */
  set?: Bits;
  reset?: Bits;
  initial?: number;
  label?: string;
}

/** `inputs` are `[D]`, `[T]`, `[R, S]` or `[J, K]`. Returns a way to the pins `out` and `inverse`. */
export function flipFlop(
  sheet: Sheet,
  type: FlipFlop['type'],
  inputs: readonly Bits[],
  controls: Controls,
): (pin?: string) => Bits {
  const { trigger = 'rising', enable, initial, label } = controls;
  let { set, reset } = controls;
  let clock = trigger === 'falling' || trigger === 'low' ? not(sheet, controls.clock) : controls.clock;
  const state = sheet.fresh();
  let pins: Bits[];
  if (trigger === 'high' || trigger === 'low') {
    // A latch is a flip-flop that is never clocked, and is set and reset while it is open.
    const open = joined(sheet, 'and', [clock, enable, set && not(sheet, set)]);
    const [low, high] = type === 'rs' ? inputs : [not(sheet, inputs[0]!), inputs[0]];
    set = joined(sheet, 'or', [set, gate(sheet, 'and', [open, high!])]);
    reset = joined(sheet, 'or', [reset, gate(sheet, 'and', [open, low!])]);
    clock = sheet.constant(0);
    pins = inputs.map(() => clock);
  } else {
    pins = inputs.map((bits) =>
      enable && type === 'd' ? select(sheet, enable, [state, bits]) : masked(sheet, bits, enable),
    );
  }
  const outputs = sheet.add(
    { kind: 'flip-flop', type, initial: initial ? 1 : 0, direct: Boolean(set ?? reset) },
    { clock, set, reset, ...Object.fromEntries(pins.map((bits, index) => [type[index]!, bits])) },
    { label },
  );
  sheet.tie(state, outputs());
  return (pin = 'out') => (pin === 'out' ? state : outputs(pin));
}

/** Our register where it will do, and a row of flip-flops otherwise. */
export function register(sheet: Sheet, data: Bits, controls: Controls): Bits {
  const { trigger = 'rising', enable, set, reset, initial = 0, label } = controls;
  const clock = trigger === 'falling' || trigger === 'low' ? not(sheet, controls.clock) : controls.clock;
  const isLatch = trigger === 'high' || trigger === 'low';
  if (!isLatch && !set && !reset && !initial)
    return sheet.add({ kind: 'register', width: data.length }, { in: data, enable, clock }, { label })();
  return data.flatMap((bit, at) =>
    flipFlop(sheet, 'd', [[bit]], {
      ...controls,
      clock,
      trigger: isLatch ? 'high' : 'rising',
      initial: (initial >>> at) & 1,
      label: label && `${label}${at}`,
    })(),
  );
}
