import { coveredValue, type Cube } from '../../boolean/cube.ts';
import { display, say, type Block, type Section } from '../../derivation/blocks.ts';
import { commaList, equation, row, symbol, text } from '../../derivation/notation.ts';
import type { CoverAnalysis, Working } from '../cover-analysis.ts';
import { simplifyTable, type Reduction } from '../implicant-table.ts';
import { messages } from './messages.ts';
import { coverBlock, cubeSet, prices, type Subject } from './notation.ts';
import { petrickBlocks } from './petrick.ts';
import { complexesTable, implicantTableBlock, primeLetter } from './tables.ts';

const MAX_SHOWN_CUBES = 200;

const taken = ({ rule, reasons }: Reduction): Cube[] =>
  rule === 'essential' ? reasons.map(([prime]) => prime) : [];

function dominanceBlocks(subject: Subject, core: Reduction): Block[] {
  const steps = simplifyTable(core.rest);
  if (!steps.length) return [say(messages.nothingNeedless())];
  const lettered = core.rest.primes;
  const [prime, vertex] = [(cube: Cube) => primeLetter(lettered.indexOf(cube)), text];
  const sentences = steps.map(({ rule, reasons }) => {
    const pairs = reasons.map(([cube, because]) =>
      row([
        (rule === 'columns' ? vertex : prime)(cube),
        text(' ('),
        (rule === 'rows' ? prime : vertex)(because),
        text(')'),
      ]),
    );
    return say(messages[rule]({ pairs: commaList(pairs) }));
  });
  const { rest } = steps.at(-1)!;
  return [
    ...sentences,
    rest.vertices.length
      ? implicantTableBlock(subject, messages.cyclicTable(), rest, { lettered })
      : say(messages.allCovered({ cover: cubeSet(subject, [core, ...steps].flatMap(taken)) })),
  ];
}

function workingSections(subject: Subject, working: Working, id: string): Section[] {
  const { complexes, table, core } = working;
  const { form } = subject;
  const value = coveredValue(form);
  const coreSet = equation(symbol('T'), cubeSet(subject, taken(core)));
  const sections: Section[] = [
    {
      id: `${id}-primes`,
      title: messages.primes({ form }),
      blocks: [
        say(messages.merging({ value })),
        complexesTable(subject, complexes, table.primes),
        say(messages.reduced({ form, count: table.primes.length })),
        coverBlock(subject, table.primes),
      ],
    },
    {
      id: `${id}-core`,
      title: messages.core(),
      blocks: [
        say(messages.tableRule({ value })),
        implicantTableBlock(subject, messages.implicantTable(), table, { core }),
        say(core.reasons.length ? messages.coreIs({ core: coreSet }) : messages.noCore()),
        ...(core.rest.vertices.length ? [] : [say(messages.coreSuffices())]),
      ],
    },
  ];
  if (!core.rest.vertices.length) return sections;
  return [
    ...sections,
    { id: `${id}-petrick`, title: messages.petrick(), blocks: petrickBlocks(subject, working) },
    { id: `${id}-dominance`, title: messages.dominance(), blocks: dominanceBlocks(subject, core) },
  ];
}

/** The minimal cover, its form and its prices. */
function minimalFormBlocks(inputs: readonly string[], name: string, analysis: CoverAnalysis): Block[] {
  const { form, minimal, minimalCovers } = analysis;
  const { cubes, letters, proven } = minimal;
  const subject = { name, inputs, form };
  const figures = { form, letters, terms: cubes.length };
  const listed = cubes.length > 0 && cubes.length <= MAX_SHOWN_CUBES;
  return [
    ...(minimalCovers.length > 1 ? [say(messages.alternatives({ count: minimalCovers.length }))] : []),
    ...(listed ? [display(equation(symbol('C_min'), cubeSet(subject, cubes)), prices(cubes))] : []),
    coverBlock(subject, cubes),
    proven ? say(messages.proven(figures), 'result') : say(messages.unproven(figures), 'warning'),
  ];
}

export function deriveQuineMcCluskey(
  inputs: readonly string[],
  name: string,
  analysis: CoverAnalysis,
  id: string,
): Section {
  const { form, minimal, working } = analysis;
  const title = messages.method({ form });
  const result = minimalFormBlocks(inputs, name, analysis);
  if (!working || !minimal.cubes.length) {
    const reason = minimal.cubes.length
      ? messages.workingTooLong()
      : messages.nothingToCover({ value: coveredValue(form) });
    return { id, title, blocks: [say(reason), ...result] };
  }
  const sections = workingSections({ name, inputs, form }, working, id);
  return {
    id,
    title,
    blocks: [],
    sections: [...sections, { id: `${id}-result`, title: messages.result({ form }), blocks: result }],
  };
}
