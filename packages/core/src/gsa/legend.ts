import { byNaturalOrder } from '../formats/column-names.ts';
import { lookalikeKey } from '../formats/function-text/spellings.ts';
import { numberingOrder } from './arcs.ts';
import type { Chart, Vertex } from './chart.ts';

export interface LegendEntry {
  code: string;
  /** As it is first written, or the code itself. */
  label: string;
  vertices: string[];
}

/** In the order of the automaton's bits. */
export interface Legend {
  conditions: LegendEntry[];
  operations: LegendEntry[];
}

/** Spellings of one label have one key. */
export const labelKey = (label: string): string =>
  lookalikeKey(label.normalize().toUpperCase())
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/\s/g, '')
    .replace(/^([XPYA])_?0*(\d{1,9})$/, '$1$2');

const CONDITION_CODE = /^[XP]\d{1,9}$/;
const OPERATION_CODE = /^[YA]\d{1,9}$/;

export const codeOfKey = (key: string): string => (key.startsWith('A') ? key : key.toLowerCase());

/** Without blank lines. A line of codes, such as `y1, y2`, is several operations. */
export function operationsOf(vertex: Vertex): string[] {
  if (vertex.kind !== 'operator') return [];
  return vertex.operations.flatMap((line) => {
    const words = line.split(/[\s,;]+|(?<=[\d₀-₉])(?=\p{L})/u).filter(Boolean);
    return words.every((word) => OPERATION_CODE.test(labelKey(word))) ? words : line.trim();
  });
}

const conditionsOf = (vertex: Vertex) =>
  vertex.kind === 'condition' && vertex.condition.trim() ? [vertex.condition.trim()] : [];

function entriesOf(order: Vertex[], labelsOf: typeof operationsOf, isCode: RegExp, stem: string) {
  const found = new Map<string, { label: string; vertices: Set<string> }>();
  for (const vertex of order)
    for (const label of labelsOf(vertex)) {
      const key = labelKey(label);
      if (!found.has(key)) found.set(key, { label, vertices: new Set() });
      found.get(key)!.vertices.add(vertex.id);
    }
  let number = 0;
  const entries = [...found].map(([key, { label, vertices }]): LegendEntry => {
    if (isCode.test(key)) return { code: codeOfKey(key), label: codeOfKey(key), vertices: [...vertices] };
    do number++;
    while (found.has(stem + number));
    return { code: codeOfKey(stem + number), label, vertices: [...vertices] };
  });
  return entries.sort((a, b) => byNaturalOrder(a.code, b.code));
}

/** Labels that are codes keep them, and the others take the free numbers from the top down. */
export function legendOf(chart: Chart): Legend {
  const order = numberingOrder(chart, 'one');
  return {
    conditions: entriesOf(order, conditionsOf, CONDITION_CODE, 'X'),
    operations: entriesOf(order, operationsOf, OPERATION_CODE, 'Y'),
  };
}

const lookUps = new WeakMap<readonly LegendEntry[], Map<string, string>>();

export function codeOf(entries: readonly LegendEntry[], label: string): string | undefined {
  if (!lookUps.has(entries))
    lookUps.set(entries, new Map(entries.map((entry) => [labelKey(entry.label), entry.code])));
  return lookUps.get(entries)!.get(labelKey(label));
}

export const isCoded = ({ conditions, operations }: Legend): boolean =>
  [...conditions, ...operations].every(({ code, label }) => code === label);

/** The same vertices with codes for labels. Shifts of labels that no vertex has are left out. */
export function codedChart(chart: Chart, { conditions, operations } = legendOf(chart)): Chart {
  const codes = (entries: LegendEntry[], labels: string[]) =>
    [...new Set(labels.flatMap((label) => codeOf(entries, label) ?? []))].sort(byNaturalOrder);
  return {
    vertices: chart.vertices.map((vertex) => {
      if (vertex.kind === 'operator')
        return { ...vertex, operations: codes(operations, operationsOf(vertex)) };
      if (vertex.kind !== 'condition') return vertex;
      return { ...vertex, condition: codeOf(conditions, vertex.condition) ?? '' };
    }),
    shifts: chart.shifts.flatMap((shift) =>
      codes(operations, [shift.operation]).map((operation) => ({
        operation,
        conditions: codes(conditions, shift.conditions),
      })),
    ),
  };
}
