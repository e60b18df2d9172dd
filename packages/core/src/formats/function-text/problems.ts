import { InputError, type Diagnostic } from '../../derivation/diagnostic.ts';

const MAX_ERRORS = 50;

/** Gathers the errors of separate lines, so that all are reported together. */
export class Problems {
  private readonly errors: Diagnostic[] = [];

  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [found] = error.diagnostics;
      if (!this.errors.some(({ place }) => place?.line === found.place?.line)) this.errors.push(found);
      if (this.errors.length >= MAX_ERRORS) this.raise();
      return undefined;
    }
  }

  /** For a step that the later ones cannot do without. */
  require<Result>(step: () => Result): Result {
    const result = this.attempt(step);
    if (result === undefined) this.raise();
    return result!;
  }

  /** Throws if there are any. */
  raise(): void {
    const [first, ...more] = this.errors.sort((a, b) => (a.place?.from ?? 0) - (b.place?.from ?? 0));
    if (first) throw new InputError(first, ...more);
  }
}
