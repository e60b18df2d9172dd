/** What a stretch pays for running along another net's wire, and for crossing a node. */
const CLASH = 400;
const BLOCKED = 1000;
const OBSTACLE = -1;

/** What lies on the grid lines of one direction. */
export class Tracks {
  /** By line: the start, the end and the net of each stretch. */
  private readonly lines = new Map<number, number[]>();

  take(line: number, a: number, b: number, net = OBSTACLE): void {
    const stretch = [Math.min(a, b), Math.max(a, b), net];
    if (!this.lines.get(line)?.push(...stretch)) this.lines.set(line, stretch);
  }

  /** The length of a stretch, less most of what its own net has there already, plus the price of what is in its way. */
  cost(line: number, a: number, b: number, net: number): number {
    const from = Math.min(a, b);
    const to = Math.max(a, b);
    const taken = this.lines.get(line);
    let price = to - from;
    if (!taken) return price;
    let shared = 0;
    for (let at = 0; at < taken.length; at += 3) {
      const overlap = Math.min(to, taken[at + 1]!) - Math.max(from, taken[at]!);
      if (overlap < 0) continue;
      if (taken[at + 2] === net) shared = Math.max(shared, overlap);
      else price += taken[at + 2] === OBSTACLE ? BLOCKED : CLASH;
    }
    return price - 0.9 * shared;
  }

  isFree(line: number, a: number, b: number, net: number): boolean {
    return this.cost(line, a, b, net) <= Math.abs(a - b);
  }
}
