import { groupBy } from '../../collections/groups.ts';
import { Unions } from '../unions.ts';
import { lastFrom } from './xml.ts';

export type Point = readonly [x: number, y: number];
export type Segment = readonly [Point, Point];

interface Stretch {
  from: number;
  to: number;
  net: number;
}

/** Which points of a drawing its wires and tunnels make one. */
export class Nets {
  private readonly unions = new Unions();
  private readonly members = new Map<string, number>();
  private readonly ends = new Set<string>();
  /** For each axis, by the other coordinate: the stretches that wires cover, in order. */
  private readonly lines = [new Map<number, Stretch[]>(), new Map<number, Stretch[]>()];

  /** With `joinsMidway`, an end of a wire or a pin also joins a wire that only passes through it. */
  constructor(segments: readonly Segment[], joinsMidway: boolean) {
    for (const axis of joinsMidway ? [0, 1] : []) {
      const straight = segments.filter(([a, b]) => a[1 - axis] === b[1 - axis]);
      for (const [line, own] of groupBy(straight, ([a]) => a[1 - axis]!)) {
        const spans = own.map(
          ([a, b]) => [Math.min(a[axis]!, b[axis]!), Math.max(a[axis]!, b[axis]!)] as const,
        );
        const stretches: Stretch[] = [];
        for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
          const last = stretches.at(-1);
          if (last && from <= last.to) last.to = Math.max(last.to, to);
          else stretches.push({ from, to, net: this.unions.add() });
        }
        this.lines[axis]!.set(line, stretches);
      }
    }
    for (const [a, b] of segments) {
      this.unions.join(this.at(a), this.at(b));
      this.ends.add(`${a}`).add(`${b}`);
    }
  }

  at(point: Point): number {
    const own = this.member(`${point}`);
    this.lines.forEach((lines, axis) => {
      const stretches = lines.get(point[1 - axis]!) ?? [];
      const stretch = stretches[lastFrom(stretches, point[axis]!)];
      if (stretch && point[axis]! <= stretch.to) this.unions.join(own, stretch.net);
    });
    return this.unions.find(own);
  }

  tunnel(point: Point, name: string): void {
    this.unions.join(this.at(point), this.member(`tunnel ${name}`));
  }

  /** Notes a point at which a part stands, as a pin may lie on it with no wire between. */
  mark(point: Point): void {
    this.ends.add(`${point}`);
  }

  endsAt(point: Point): boolean {
    return this.ends.has(`${point}`);
  }

  private member(key: string): number {
    return this.members.get(key) ?? this.members.set(key, this.unions.add()).get(key)!;
  }
}

/** By quarter turns anticlockwise, with `y` running down. */
export const rotated = ([x, y]: Point, turns: number): Point =>
  turns & 3 ? rotated([y, -x], turns - 1) : [x, y];
