import { Interpreter, resume, type Outcome, type Program, type RunOptions } from '@sintez/core/microcode';

/** The waveforms hold this many of the latest ticks. */
export const KEPT_TICKS = 2000;
const SLICE_MILLISECONDS = 15;
const SHOW_MILLISECONDS = 250;
const BATCH = 200;

type Values = readonly (number | null)[];
type Options = Required<RunOptions> & { breakpoints: ReadonlySet<number> };

export interface State {
  /** The block that the next tick runs, and each variable during that tick. */
  block: number;
  values: Values;
  /** Before the last step or run. */
  earlier: Values;
  ticks: number;
  stack: readonly number[];
  /** The latest ticks, of which the last is the present. */
  samples: readonly Values[];
  running: boolean;
  outcome?: Outcome;
}

/** A program that someone is stepping through. A run goes in slices, so the page stays alive. */
export class Session {
  state!: State;
  private machine!: Interpreter;
  private samples: Values[] = [];
  private earlier?: Values;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly program: Program,
    private options: Options,
  ) {
    this.reset();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** They hold from the next tick, even in the middle of a run. */
  configure(options: Options): void {
    const isSame = JSON.stringify(options.inputs) === JSON.stringify(this.options.inputs);
    this.options = options;
    if (!isSame) this.show();
  }

  reset(): void {
    this.machine = new Interpreter(this.program);
    this.samples = [];
    this.earlier = undefined;
    this.end();
  }

  step(): void {
    this.earlier = this.state.values;
    const outcome = this.advance(1);
    this.end(outcome === 'limit' ? undefined : outcome);
  }

  run(): void {
    if (this.timer) return;
    this.earlier = this.state.values;
    const last = this.machine.ticks + this.options.limit;
    // A batch must be long enough for the interpreter to see empty ticks go round.
    const batch = BATCH + this.program.blocks.length;
    let shown = performance.now();
    const slice = () => {
      const start = performance.now();
      do {
        const outcome = this.advance(Math.min(batch, last - this.machine.ticks));
        if (outcome !== 'limit' || this.machine.ticks === last) return this.end(outcome);
      } while (performance.now() - start < SLICE_MILLISECONDS);
      this.timer = setTimeout(slice);
      if (this.state.running && start - shown < SHOW_MILLISECONDS) return;
      shown = start;
      this.show();
    };
    slice();
  }

  pause(): void {
    if (this.timer) this.end();
  }

  private advance(limit: number): Outcome {
    const { machine, samples } = this;
    const before = () => void samples.push(machine.look());
    const { outcome } = resume(machine, { ...this.options, limit, before });
    // A fault of the stack undoes its tick.
    if (outcome === 'overflow' || outcome === 'underflow') samples.pop();
    samples.splice(0, samples.length - KEPT_TICKS + 1);
    return outcome;
  }

  private end(outcome?: Outcome): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.show(outcome);
  }

  private show(outcome?: Outcome): void {
    const { machine } = this;
    for (const [name, value] of Object.entries(this.options.inputs)) machine.set(name, value);
    const values = machine.look();
    this.state = {
      block: machine.block,
      ticks: machine.ticks,
      stack: [...machine.stack],
      values,
      earlier: this.earlier ?? values,
      samples: [...this.samples, values],
      running: Boolean(this.timer),
      outcome,
    };
    for (const listener of this.listeners) listener();
  }
}
