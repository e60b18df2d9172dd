import { refuse } from '@sintez/core/derivation';
import { legendOf, type Chart } from '@sintez/core/gsa';
import { listOf } from '../options.ts';
import { controlMessages } from './messages.ts';

/** The charts under a distribution such as `y1:x1,x2;y3:x2`. Each name must be on at least one of them. */
export function withShifts(charts: Chart[], text: string | undefined): Chart[] {
  if (text === undefined) return charts;
  const legends = charts.map(legendOf);
  const labelOf = (name: string, kind: 'conditions' | 'operations') =>
    legends.flatMap((legend) => legend[kind]).find(({ label }) => label.toLowerCase() === name.toLowerCase())
      ?.label ??
    refuse(
      controlMessages.unknownLabel({ name: name.slice(0, 40), isCondition: String(kind === 'conditions') }),
    );
  const entries = text.split(';').filter((entry) => entry.trim());
  const shifts = (entries.length ? entries : [text]).flatMap((entry) => {
    const [operations = [], conditions, more] = entry.split(':').map(listOf);
    if (!operations.length || !conditions || more)
      refuse(controlMessages.shifts({ text: entry.slice(0, 40) }));
    return operations.map((name) => ({
      operation: labelOf(name, 'operations'),
      conditions: conditions.map((own) => labelOf(own, 'conditions')),
    }));
  });
  return charts.map((chart) => ({ ...chart, shifts }));
}
