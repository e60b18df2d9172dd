import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { closure } from '../../gsa/arcs.ts';
import type { Chart } from '../../gsa/chart.ts';
import { labelKey } from '../../gsa/legend.ts';
import type { Assignment, Microblock, Program } from '../program.ts';
import { bitsOf, overlap, readsOf, type Bits, type Expression } from '../rtl/expression.ts';

/** A GSA's condition sees what the operator before it has written. One with this ending sees the old memory. */
export const OLD = ' (t−1)';

export const meet = (some: readonly Bits[], others: readonly Bits[]): boolean =>
  some.some((own) => others.some((other) => overlap(own, other)));

export const storedBy = (assignments: readonly Assignment[]): Bits[] =>
  assignments.flatMap(({ targets }) => targets.filter(({ stores }) => stores));

/** All that a value reads, with what `drivers` read to make its wires. */
function sourcesOf(value: Expression, drivers: readonly Assignment[]): Bits[] {
  const values = closure([value], (own) => {
    const reads = readsOf(own);
    const drives = ({ targets }: Assignment) =>
      meet(
        targets.filter(({ stores }) => !stores),
        reads,
      );
    return drivers.filter(drives).map((driver) => driver.value);
  });
  return [...values].flatMap(readsOf);
}

/** A GSA's legend ignores letter case, so a comment keeps `a` apart from `A`. */
function distinctLabels(): (text: string) => string {
  const labels = new Map<string, string>();
  const counts = new Map<string, number>();
  return (text) => {
    const spelling = lookalikeKey(text).replace(/\s/g, '');
    if (!labels.has(spelling)) {
      const count = (counts.get(labelKey(text)) ?? 0) + 1;
      counts.set(labelKey(text), count);
      labels.set(spelling, count > 1 ? `${text} --${count}` : text);
    }
    return labels.get(spelling)!;
  };
}

/** The words on the vertices of a program's GSA, and the shifts between those that were asked for. */
export class Labels {
  private readonly program: Program;
  private readonly operationLabel = distinctLabels();
  private readonly conditionLabel = distinctLabels();
  private readonly written = new Map<string, Assignment>();
  private readonly tested = new Map<string, Expression>();
  private readonly reads: Bits[][];

  constructor(program: Program) {
    this.program = program;
    this.reads = program.conditions.map(({ value }) => sourcesOf(value, program.wires));
  }

  operations({ assignments }: Microblock): string[] {
    return assignments.map((assignment) => {
      const label = this.operationLabel(assignment.text);
      this.written.set(label, assignment);
      return label;
    });
  }

  /** Whether a condition reads memory that the block is just writing. */
  isOld(condition: number, { assignments }: Microblock): boolean {
    return meet(this.reads[condition]!, storedBy(assignments));
  }

  condition(number: number, isOld: boolean): string {
    const { value, text } = this.program.conditions[number]!;
    // A GSA has no place for `z = S == 0`, so the vertex says what z is.
    const bits = bitsOf(value);
    const wire = this.program.wires.find((own) => bits && own.value.width === 1 && meet(own.targets, [bits]));
    const label = this.conditionLabel((wire?.text.replace(/^[^=]*=\s*/, '') ?? text) + (isOld ? OLD : ''));
    this.tested.set(label, value);
    return label;
  }

  /** A condition that is none of the program's. */
  stop(): string {
    const taken = new Set(this.program.variables.map(({ name }) => labelKey(name)));
    let name = 'stop';
    while (taken.has(labelKey(name))) name += '_';
    return name;
  }

  shifts(): Chart['shifts'] {
    const drivers = [...this.program.wires, ...this.written.values()].filter(({ targets }) =>
      targets.some(({ stores }) => !stores),
    );
    const sources = [...this.tested].map(([label, value]) => ({ label, bits: sourcesOf(value, drivers) }));
    return [...this.written].map(([operation, { targets }]) => ({
      operation,
      conditions: sources.filter(({ bits }) => meet(bits, targets)).map(({ label }) => label),
    }));
  }
}
