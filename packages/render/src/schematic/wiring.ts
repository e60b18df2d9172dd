import type { Signal } from '@sintez/core/circuit';
import type { Point } from '../svg/markup.ts';

export interface Net {
  /** Each runs rightwards or downwards. */
  segments: [from: Point, to: Point][];
  junctions: Point[];
}

/** Gathers the wires of each signal, joining a stretch to the one that it continues. */
export class Wiring {
  readonly nets = new Map<Signal, Net>();
  private readonly openEnds = new Map<string, Net['segments'][number]>();

  private net(signal: Signal): Net {
    let net = this.nets.get(signal);
    if (!net) this.nets.set(signal, (net = { segments: [], junctions: [] }));
    return net;
  }

  across(signal: Signal, y: number, left: number, right: number): void {
    let segment = this.openEnds.get(`${left} ${y} ${signal}`);
    if (segment) segment[1] = [right, y];
    else
      this.net(signal).segments.push(
        (segment = [
          [left, y],
          [right, y],
        ]),
      );
    this.openEnds.set(`${right} ${y} ${signal}`, segment);
  }

  down(signal: Signal, x: number, top: number, bottom: number): void {
    this.net(signal).segments.push([
      [x, top],
      [x, bottom],
    ]);
  }

  join(signal: Signal, point: Point): void {
    this.net(signal).junctions.push(point);
  }
}
