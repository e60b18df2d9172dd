import { cubeContains, vectorOf } from '@sintez/core/boolean';
import { plainNotation, type MapBlock } from '@sintez/core/derivation';
import { grid, printable } from './layout.ts';

const grayCodes = (width: number) =>
  Array.from({ length: 2 ** width }, (_, at) => vectorOf(at ^ (at >> 1), width));

const letterOf = (loop: number) => String.fromCharCode(65 + (loop % 26)) + '′'.repeat(Math.floor(loop / 26));

/** A Karnaugh map. A terminal cannot draw loops, so each cell lists the letters of those that it is in. */
export function mapText({ inputs, table, loops }: MapBlock): string {
  const down = inputs.length >> 1;
  const across = grayCodes(inputs.length - down);
  const cell = (vector: string) =>
    `${table[parseInt(vector, 2)]} ${loops.map(({ cube }, at) => (cubeContains(cube, vector) ? letterOf(at) : '')).join('')}`;
  const corner = `${inputs.slice(0, down).join(' ')} \\ ${inputs.slice(down).join(' ')}`;
  const map = grid(
    [{ title: [corner] }, ...across.map((code) => ({ title: [code], divider: true, left: true }))],
    grayCodes(down).map((code) => ({ cells: [code, ...across.map((rest) => cell(code + rest))] })),
  );
  const legend = loops.map(({ cube, label }, at) =>
    printable(`  ${letterOf(at)}: ${cube}  ${plainNotation(label)}`),
  );
  return [map, ...legend].join('\n');
}
