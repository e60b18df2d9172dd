import { bitsOf, net, type Expression } from './expression.ts';

/** A program's variables keep their names in hardware. Every other name starts with this, which theirs cannot. */
export const OWN = '$';

export const shownName = (name: string): string => name.replaceAll(OWN, '');

export interface Register {
  name: string;
  width: number;
  next: Expression;
  enable: Expression;
}

/** Synchronous logic. A reset zeroes its registers. Whatever it reads and does not drive is an input. */
export class Module {
  readonly nets = new Map<string, Expression>();
  readonly registers: Register[] = [];

  drive(name: string, value: Expression): Expression {
    if (value.width) this.nets.set(name, value);
    return net(name, value.width);
  }

  /** Like `drive`, but plain wiring gets no name. */
  name(name: string, value: Expression): Expression {
    return value.op === 'constant' || bitsOf(value) ? value : this.drive(name, value);
  }

  store(name: string, next: Expression, enable: Expression): void {
    if (next.width) this.registers.push({ name, width: next.width, next, enable });
  }
}
