import { groupBy } from '../../collections/groups.ts';
import type { Place } from '../../derivation/diagnostic.ts';
import type { Message } from '../../derivation/message.ts';
import type { Diagram } from '../../diagram/diagram.ts';
import { gate, joined } from '../gates.ts';
import { messages } from '../messages.ts';
import type { Reading } from '../reading.ts';
import { Sheet, type Bits } from '../sheet.ts';
import { LeftOut, type Component } from './component.ts';
import type { Nets, Point } from './nets.ts';

/** What an output gives. A function is called only if something reads that output. */
export type Drive = Bits | (() => Bits);

export interface Plan {
  outputs: readonly Bits[];
  /** Called once all parts are placed, and it is known which inputs are driven. Returns one drive for each output. */
  build(): readonly Drive[];
  /** Called after `build`. If it returns a bit, the outputs are 0 and let go of their wires while that bit is 0. */
  enable?(): Bits | undefined;
  /** It only gives this level to a wire that nothing else drives. */
  pull?: 0 | 1;
}

interface Driver {
  component: Component;
  net: number;
  bit: number;
  enable?: Bits;
  pull?: 0 | 1;
}

/** Turns parts whose pins meet by their coordinates into a diagram. */
export class Drawing {
  readonly sheet: Sheet;
  readonly nets: Nets;
  readonly warn: (message: Message, place: Place) => void;
  private readonly reading: Reading;
  private readonly buses = new Map<number, number[]>();
  private readonly plans: (Plan & { component: Component })[] = [];
  private readonly pins: Bits[] = [];
  private readonly wired = new Set<Bits>();
  private driven = new Set<number>();
  private hasGaps = false;

  constructor(reading: Reading, nets: Nets, warn: Drawing['warn']) {
    this.sheet = new Sheet(reading);
    this.reading = reading;
    this.nets = nets;
    this.warn = warn;
  }

  /** The bits at a pin. Those of a splitter do not count as `used`, since they only pass through. */
  pin(component: Component, [dx, dy]: Point, width: number, used = true): Bits {
    const point: Point = [component.origin[0] + dx, component.origin[1] + dy];
    this.reading.grow(width);
    const net = this.nets.at(point);
    const bus = this.buses.get(net) ?? this.buses.set(net, []).get(net)!;
    if (bus.length && bus.length !== width)
      this.warn(messages.widths({ ...component.where, own: width, other: bus.length }), component.place());
    bus.push(...this.sheet.fresh(Math.max(0, width - bus.length)));
    const bits = bus.slice(0, width);
    if (used) this.pins.push(bits);
    if (this.nets.endsAt(point)) this.wired.add(bits);
    return bits;
  }

  /** For a part whose shape changed between releases of its tool: the first shape with the most pins on wires. */
  fittest<Shape extends readonly Point[]>({ origin: [x, y] }: Component, shapes: readonly Shape[]): Shape {
    const fits = shapes.map(
      (shape) => shape.filter(([dx, dy]) => (dx || dy) && this.nets.endsAt([x + dx, y + dy])).length,
    );
    return shapes[fits.indexOf(Math.max(...fits))]!;
  }

  /** The bits of a pin, unless nothing drives them. A wire that may come from a part left out stays an open input. */
  given(bits: Bits | undefined): Bits | undefined {
    const isDriven = bits?.some((bit) => this.driven.has(this.sheet.netOf(bit)));
    return isDriven || (bits && this.hasGaps && this.wired.has(bits)) ? bits : undefined;
  }

  place(component: Component, planOf: () => Plan | undefined): void {
    try {
      const plan = planOf();
      if (plan) this.plans.push({ ...plan, component });
    } catch (error) {
      if (!(error instanceof LeftOut)) throw error;
      this.hasGaps = true;
      this.warn(error.reason, component.place());
    }
  }

  finish(): Diagram {
    const { sheet } = this;
    const netOf = (bit: number) => sheet.netOf(bit);
    this.driven = new Set(this.plans.flatMap(({ outputs }) => outputs.flat().map(netOf)));
    const pinsOn = groupBy(this.pins.flat(), netOf);
    const drivers = this.plans.flatMap(({ component, outputs, build, enable: enableOf, pull }) => {
      const drives = build();
      const enable = enableOf?.();
      if (enable) this.warn(messages.threeState(component.where), component.place());
      return drives.flatMap((drive, index): Driver[] => {
        const nets = outputs[index]!.map(netOf);
        if (typeof drive === 'function' && nets.every((net) => pinsOn.get(net)!.length < 2)) return [];
        return (typeof drive === 'function' ? drive() : drive).map((bit, at) => ({
          component,
          net: nets[at]!,
          bit,
          enable,
          pull,
        }));
      });
    });

    const clashing = new Set<Component>();
    for (const [net, all] of groupBy(drivers, (driver) => driver.net)) {
      const strong = all.filter(({ pull }) => pull === undefined);
      if (!strong.length) sheet.tie([net], [all[0]!.bit]);
      else if (strong.every(({ enable }) => enable)) {
        const idle = all.some(({ pull }) => pull)
          ? gate(
              sheet,
              'nor',
              strong.map(({ enable }) => enable!),
            )
          : undefined;
        sheet.tie([net], joined(sheet, 'or', [...strong.map(({ bit }) => [bit]), idle]));
      } else {
        sheet.tie([net], [strong[0]!.bit]);
        for (const { component } of strong.slice(1)) clashing.add(component);
      }
    }
    for (const { where, place } of clashing) this.warn(messages.clash(where), place());
    return sheet.finish();
  }
}
