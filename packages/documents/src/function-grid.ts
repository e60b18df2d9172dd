import type { Specification } from '@sintez/core/boolean';
import { InputError } from '@sintez/core/derivation';
import { readFunctionText, writeRowLine } from '@sintez/core/formats';
import type * as Y from 'yjs';
import { sourceOf } from './source.ts';

/** What the grid shows while the text is empty. */
export const EMPTY_GRID: Specification = {
  inputs: ['x1', 'x2', 'x3'],
  outputs: [{ name: 'f', table: '00000000' }],
};

const LINE_END = Symbol('line end');

/** Whether the text gives a row this value by its rules, which no click of anyone else's can remove. */
function followsFromRules(source: string, inputCount: number, output: string, row: number, value: string) {
  try {
    const { inputs, outputs, statements } = readFunctionText(source);
    const own = statements.filter(({ name }) => name === output);
    return (
      inputs.length === inputCount &&
      own.some(({ body }) => body.kind !== 'row' && body.kind !== 'otherwise') &&
      outputs.find(({ name }) => name === output)?.table[row] === value
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Sets one cell of the truth table by a line such as `f(01101) = d` at the end of the text.
 * Lines are only added and removed whole, so clicks made at once always merge into readable text.
 */
export function setRow(
  doc: Y.Doc,
  design: Specification | undefined,
  output: string,
  row: number,
  value: '0' | '1' | 'd',
  origin?: unknown,
): void {
  const inputCount = (design ?? EMPTY_GRID).inputs.length;
  const line = writeRowLine(output, row, inputCount, value);
  const text = sourceOf(doc);
  // Not under `origin`: undoing the click must not join a teammate's later line to the one above.
  if (/[^\n]$/.test(text.toString())) doc.transact(() => text.insert(text.length, '\n'), LINE_END);
  doc.transact(() => {
    const earlier = [...text.toString().matchAll(/^(.*)[01d]\n/gm)].filter(
      ([, start]) => start === line.slice(0, -1),
    );
    for (const { index, 0: whole } of earlier.reverse()) text.delete(index, whole.length);
    if (earlier.length && followsFromRules(text.toString(), inputCount, output, row, value)) return;
    text.insert(text.length, `${line}\n`);
  }, origin);
}
