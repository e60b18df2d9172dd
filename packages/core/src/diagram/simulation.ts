import type { Signal } from '../circuit/circuit.ts';
import { chooseLevel, gateLevel, inverseLevel, nextLevel, X, type Level } from '../circuit/levels.ts';
import { append } from '../collections/groups.ts';
import type { Diagnostic } from '../derivation/diagnostic.ts';
import { UNKNOWN, type Logic } from './logic.ts';
import { messages } from './messages.ts';

/**
 * Runs any logic. Each gate takes one unit of time, so loops behave as latches do. Flip-flops look at their
 * clocks once the gates have settled, and all change together, as in an HDL.
 */
export class Simulation {
  private readonly logic: Logic;
  private readonly levels = new Map<Signal, Level>([
    ['0', 0],
    ['1', 1],
    [UNKNOWN, X],
  ]);
  /** By signal: the places of the gates that read it. */
  private readonly readers = new Map<Signal, number[]>();
  private readonly looped: Set<Signal>;
  private readonly clocks: Level[];
  /** By flip-flop: whether a set or a reset held it in the last round. It takes no edge until it has recovered. */
  private readonly held: Level[] = [];
  private due = new Set<number>();
  private unsettled = new Set<Signal>();

  /** All inputs start at 0 but for those in `inputs`, by the name of the bit. */
  constructor(logic: Logic, inputs: ReadonlyMap<Signal, 0 | 1> = new Map()) {
    this.logic = logic;
    this.looped = new Set(logic.looped);
    logic.gates.forEach(({ id, inputs: pins }, place) => {
      this.levels.set(id, X);
      this.due.add(place);
      for (const pin of pins) append(this.readers, pin, place);
    });
    for (const bit of logic.inputs.flatMap(({ bits }) => bits)) this.set(bit, inputs.get(bit) ?? 0);
    for (const { id, initial } of logic.flipFlops) this.set(id, initial);
    this.settleGates();
    this.decideLoops();
    this.clocks = logic.flipFlops.map(({ clock }) => this.read(clock));
    this.settle();
  }

  read(signal: Signal): Level {
    return this.levels.get(signal) ?? X;
  }

  /** The number on a bus, top bit first; undefined if any bit is unknown. */
  readBus(bits: readonly Signal[]): number | undefined {
    const levels = bits.map((bit) => this.read(bit));
    return levels.includes(X) ? undefined : levels.reduce<number>((value, level) => 2 * value + level, 0);
  }

  /** Changes an input or a flip-flop. Nothing follows until `settle`. */
  set(source: Signal, level: Level): void {
    this.change(source, level);
    this.change(`!${source}`, inverseLevel(level));
  }

  setBus(bits: readonly Signal[], value: number): void {
    bits.forEach((bit, at) => this.set(bit, (Math.floor(value / 2 ** (bits.length - 1 - at)) % 2) as Level));
  }

  /** Lets all changes take their course. */
  settle(): void {
    const { flipFlops } = this.logic;
    for (let round = 0; ; round++) {
      this.settleGates();
      const changes = flipFlops
        .map((_, place) => this.nextOf(place))
        .flatMap((level, place) =>
          level === this.read(flipFlops[place]!.id) ? [] : { id: flipFlops[place]!.id, level },
        );
      if (!changes.length) return;
      // A ripple passes each flip-flop a few times at the most. Past that they clock or reset each other for ever.
      const isEndless = round > 4 * flipFlops.length + 16;
      for (const { id, level } of changes) this.set(id, isEndless ? X : level);
      if (isEndless) for (const { id } of changes) this.unsettled.add(id);
      if (round > 5 * flipFlops.length + 32) return this.settleGates();
    }
  }

  /** Present while some signals are unknown because they would not settle. */
  get oscillation(): Diagnostic | undefined {
    this.unsettled = new Set([...this.unsettled].filter((signal) => this.read(signal) === X));
    const parts = [...new Set([...this.unsettled].map((signal) => this.logic.owners.get(signal)!))];
    return parts.length ? { severity: 'warning', message: messages.oscillation(), parts } : undefined;
  }

  private nextOf(place: number): Level {
    const { id, type, inputs, clock, set, reset } = this.logic.flipFlops[place]!;
    const [state, before, now] = [this.read(id), this.clocks[place]!, this.read(clock)];
    this.clocks[place] = now;
    const recovered = inverseLevel(this.held[place] ?? 0);
    this.held[place] = gateLevel('or', [this.read(set), this.read(reset)]);
    const edge = before === now ? 0 : gateLevel('and', [inverseLevel(before), now, recovered]);
    const clocked = chooseLevel(
      edge,
      state,
      nextLevel(
        type,
        state,
        inputs.map((input) => this.read(input)),
      ),
    );
    return chooseLevel(this.read(reset), chooseLevel(this.read(set), clocked, 1), 0);
  }

  private change(signal: Signal, level: Level): boolean {
    if (this.levels.get(signal) === level) return false;
    this.levels.set(signal, level);
    for (const place of this.readers.get(signal) ?? []) this.due.add(place);
    return true;
  }

  /** One unit of time. With `blur`, a gate that would change becomes unknown, and is noted as oscillating. */
  private tick(blur: boolean): void {
    const results = [...this.due].map((place) => {
      const { id, type, inputs } = this.logic.gates[place]!;
      return {
        id,
        level: gateLevel(
          type,
          inputs.map((input) => this.read(input)),
        ),
      };
    });
    this.due = new Set();
    for (const { id, level } of results) {
      if (!blur) this.change(id, level);
      else if (level !== this.read(id) && this.change(id, X) && this.looped.has(id)) this.unsettled.add(id);
    }
  }

  private settleGates(): void {
    const { gates, looped } = this.logic;
    const patience = gates.length + 8 * looped.length + 8;
    for (let time = 0; this.due.size && time < patience; time++) this.tick(false);
    if (!this.due.size) return;
    while (this.due.size) this.tick(true);
    // Blurring also reaches gates that their other inputs decide.
    this.due = new Set(gates.keys());
    while (this.due.size) this.tick(false);
  }

  /** A real latch comes up in one of its states, so each loop that nothing decides is given one. */
  private decideLoops(): void {
    const places = new Map(this.logic.gates.map(({ id }, place) => [id, place]));
    for (const id of this.logic.looped) {
      if (this.read(id) !== X || this.unsettled.has(id)) continue;
      const place = places.get(id)!;
      // The gate is held at 0 while the rest of its loop follows, and is then let go.
      this.change(id, 0);
      for (let time = 0; this.due.size && time < places.size; time++) {
        this.due.delete(place);
        this.tick(false);
      }
      this.due.add(place);
      this.settleGates();
    }
  }
}
