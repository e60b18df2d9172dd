import { bitsFor, concat, constant, net, Numbering, select, type Expression } from '../rtl/expression.ts';
import { OWN, type Module } from '../rtl/module.ts';
import type { ControlSignal } from './signals.ts';

/** Makes the control signals, and the multiplexers that they switch. Whatever is given is by row of the control table. */
export class Switches {
  readonly signals: ControlSignal[] = [];
  readonly numbering = new Numbering();
  private readonly module: Module;
  private readonly names = new Set<string>();

  constructor(module: Module) {
    this.module = module;
  }

  /** A name that nothing else of ours has. */
  fresh(wanted: string): string {
    let name = wanted;
    while (this.names.has(name)) name += "'";
    this.names.add(name);
    return name;
  }

  /** One that is the same wherever it matters is a constant. */
  signal(wanted: string, values: readonly (boolean | undefined)[]): Expression {
    if (!values.includes(true) || !values.includes(false)) return constant(Number(values.includes(true)), 1);
    const name = this.fresh(wanted);
    this.signals.push({
      name,
      column: values.map((value) => (value === undefined ? 'x' : Number(value))).join(''),
    });
    return net(OWN + name, 1);
  }

  /** Brings each row's source to one place. A bit that is only ever a constant is the control signal itself. */
  multiplexer(place: string, width: number, sources: readonly (Expression | undefined)[]): Expression {
    if (width === 1 && sources.every((own) => !own || own.op === 'constant'))
      return this.signal(
        `u${place}`,
        sources.map((own) => (own?.op === 'constant' ? own.value > 0 : undefined)),
      );
    const numbers = new Map<number, number>();
    const choices: Expression[] = [];
    const chosen = sources.map((source) => {
      if (!source) return undefined;
      const key = this.numbering.of(source);
      if (!numbers.has(key)) numbers.set(key, choices.push(source) - 1);
      return numbers.get(key)!;
    });
    if (choices.length < 2) return choices[0] ?? constant(0, width);
    const bits = bitsFor(choices.length);
    const address = Array.from({ length: bits }, (_, at) => bits - 1 - at).map((bit) =>
      this.signal(
        `um${place}${bits > 1 ? `.${bit}` : ''}`,
        chosen.map((own) => (own === undefined ? undefined : Boolean((own >> bit) & 1))),
      ),
    );
    return this.module.drive(OWN + this.fresh(`MUX_${place}`), select(concat(address), choices));
  }
}
