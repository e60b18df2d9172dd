/** What a worker posts: once when it has loaded, then any number of parts for each input, then that it is done. */
export type WorkerReply<Part> = { ready: true } | { part: Part } | { done: true };

/** Work that has run this long is not worth waiting for once a newer input is there. */
const PATIENCE_MILLISECONDS = 400;

/** Runs only the latest input. Short work is left to finish, and long work is ended by replacing the worker. */
export class LatestWorker<Input, Part> {
  private worker?: Worker;
  private phase: 'loading' | 'idle' | 'busy' | 'overdue' = 'loading';
  private waiting?: { input: Input };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly create: () => Worker,
    private readonly onPart: (part: Part) => void,
    private readonly onFault: () => void,
  ) {}

  run(input: Input): void {
    this.waiting = { input };
    this.advance();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    this.worker = undefined;
  }

  private advance(): void {
    if (!this.waiting) return;
    if (!this.worker || this.phase === 'overdue') return this.replace();
    if (this.phase !== 'idle') return;
    this.worker.postMessage(this.waiting.input);
    this.waiting = undefined;
    this.phase = 'busy';
    this.timer = setTimeout(() => this.enter('overdue'), PATIENCE_MILLISECONDS);
  }

  private enter(phase: 'idle' | 'overdue'): void {
    clearTimeout(this.timer);
    this.phase = phase;
    this.advance();
  }

  private replace(): void {
    this.stop();
    this.phase = 'loading';
    const worker = (this.worker = this.create());
    worker.onmessage = ({ data }: MessageEvent<WorkerReply<Part>>) => {
      if (worker !== this.worker) return;
      if ('part' in data) this.onPart(data.part);
      else this.enter('idle');
    };
    worker.onerror = () => {
      const overtaken = this.waiting && this.phase !== 'loading';
      this.stop();
      if (overtaken) this.advance();
      else this.onFault();
    };
  }
}
