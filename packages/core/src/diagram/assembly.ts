import type { Gate, GateType, Signal } from '../circuit/circuit.ts';
import { gatePrefix } from '../circuit/names.ts';
import { refuse } from '../derivation/diagnostic.ts';
import { UNKNOWN, type ClockedFlipFlop } from './logic.ts';
import { messages } from './messages.ts';

const MAX_SIZE = 400_000;
export const MAX_NESTING = 32;

export const refuseSize = (): never => refuse(messages.tooLarge({ most: MAX_SIZE, depth: MAX_NESTING }));

/** Collects gates whose inputs may not exist yet: a wire is a name that is tied to its driver later. */
export class Assembly {
  readonly gates: Gate[] = [];
  readonly flipFlops: ClockedFlipFlop[] = [];
  readonly owners = new Map<Signal, string>();
  /** The owners of wires that turned out to be tied in a circle. */
  readonly circles = new Set<string>();
  /** The part of the outermost diagram that is being built. */
  owner = '';
  private readonly wires = new Map<Signal, { driver?: Signal; inverted: boolean; owner: string }>();
  private readonly inverses = new Map<Signal, Signal>([
    ['0', '1'],
    ['1', '0'],
    [UNKNOWN, UNKNOWN],
  ]);
  private readonly resolved = new Map<Signal, Signal>();
  private readonly prefix: string;
  private size = 0;

  constructor(inputs: readonly Signal[], otherNames: readonly string[]) {
    this.prefix = gatePrefix([...inputs, ...otherNames]);
    for (const input of inputs) this.addSource(input);
  }

  grow(by: number): void {
    if ((this.size += by) > MAX_SIZE) refuseSize();
  }

  /** No input's name starts with a space. */
  wire(driver?: Signal, inverted = false): Signal {
    this.grow(1);
    const name = ` ${this.wires.size}`;
    this.wires.set(name, { driver, inverted, owner: this.owner });
    return name;
  }

  tie(wire: Signal, driver: Signal): void {
    this.wires.get(wire)!.driver = driver;
  }

  invert(signal: Signal): Signal {
    return this.inverses.get(signal) ?? this.wire(signal, true);
  }

  gate(type: GateType, inputs: Signal[], owner = this.owner): Signal {
    this.grow(1 + inputs.length);
    const id = this.prefix + (this.gates.length + 1);
    this.gates.push({ id, type, inputs });
    this.owners.set(id, owner);
    return id;
  }

  flipFlop(flipFlop: Omit<ClockedFlipFlop, 'id'>): ClockedFlipFlop {
    this.grow(4);
    const made = { ...flipFlop, id: `${this.prefix}_q${this.flipFlops.length + 1}` };
    this.flipFlops.push(made);
    this.owners.set(made.id, this.owner);
    this.addSource(made.id);
    return made;
  }

  /** The gate, input, flip-flop or constant behind a signal, once all wires are tied. */
  resolve(signal: Signal): Signal {
    const path = new Set<Signal>();
    let at = signal;
    for (
      ;
      this.wires.has(at) && !this.resolved.has(at) && !path.has(at);
      at = this.wires.get(at)!.driver ?? UNKNOWN
    )
      path.add(at);
    if (path.has(at)) this.circles.add(this.wires.get(at)!.owner);
    let result = path.has(at) ? UNKNOWN : (this.resolved.get(at) ?? at);
    for (const name of [...path].reverse()) {
      const { inverted, owner } = this.wires.get(name)!;
      if (inverted && !this.inverses.has(result))
        this.inverses.set(result, this.gate('not', [result], owner));
      this.resolved.set(name, (result = inverted ? this.inverses.get(result)! : result));
    }
    return result;
  }

  private addSource(name: Signal): void {
    this.inverses.set(name, `!${name}`).set(`!${name}`, name);
  }
}
