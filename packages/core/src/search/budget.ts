/** Effort counted in steps, not seconds, so that a search stops at the same place on any machine. */
export class Budget {
  spent = 0;
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  get exhausted(): boolean {
    return this.spent >= this.limit;
  }

  spend(steps: number): void {
    this.spent += steps;
  }
}
