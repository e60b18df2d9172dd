import { coveredValue, cubeFormula } from '../../boolean/cube.ts';
import { notationOf } from '../../boolean/formula-notation.ts';
import { say, type Block, type Section } from '../../derivation/blocks.ts';
import { symbol } from '../../derivation/notation.ts';
import type { CoverAnalysis } from '../cover-analysis.ts';
import { messages } from './messages.ts';
import { coverBlock, prices, termRef } from './notation.ts';

/** The minimal covers as loops on maps. There is no section outside 2 to 6 inputs. */
export function deriveMaps(
  inputs: readonly string[],
  name: string,
  covers: readonly CoverAnalysis[],
  id: string,
): Section[] {
  if (inputs.length < 2 || inputs.length > 6) return [];
  const blocks = covers.flatMap(({ table, form, minimal: { cubes } }): Block[] => {
    const subject = { name, inputs, form };
    const loops = cubes.map((cube) => ({
      cube,
      label: notationOf(cubeFormula(cube, inputs, form)),
      ref: termRef(subject, cube),
    }));
    const caption = messages.map({ form, name: symbol(name) });
    return [
      { kind: 'map', caption, inputs, table, covers: coveredValue(form), loops },
      coverBlock(subject, cubes, prices(cubes)),
    ];
  });
  return [{ id, title: messages.maps(), blocks: [say(messages.mapRule()), ...blocks] }];
}
