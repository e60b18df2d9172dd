import { expect, it } from 'vitest';
import { outlineOf } from './outline.ts';

it('numbers sections by depth, and tables and figures apart, in reading order', () => {
  const [table, map, circuit] = ['table', 'map', 'circuit'].map((kind) => ({ kind, caption: {} }));
  const outline = outlineOf(
    [
      { id: 'a', blocks: [table, map], sections: [{ id: 'b', blocks: [{ kind: 'formula' }, table] }] },
      { id: 'c', blocks: [circuit, table] },
    ],
    'best-',
  );
  const flat = outline.flatMap((section) => [section, ...section.sections]);
  expect(flat.map(({ id, number, blocks }) => [id, number, blocks.map((block) => block.number)])).toEqual([
    ['best-a', '1', [1, 1]],
    ['best-b', '1.1', [0, 2]],
    ['best-c', '2', [2, 3]],
  ]);
});
