import { plainText } from '../../derivation/index.ts';
import { elaborate } from '../../diagram/index.ts';
import { runVectorTest } from '../../waveforms/index.ts';
import { readCircuitFile } from '../index.ts';

export function open(text, fileName, siblings = {}) {
  const { main, library, warnings } = readCircuitFile(text, fileName, (name) =>
    new Map(Object.entries<string>(siblings)).get(name),
  );
  const { diagram } = library.get(main)!;
  const logic = elaborate(diagram, library, main);
  for (const { message } of warnings) plainText(message, 'ru');
  return {
    library,
    diagram,
    logic,
    warnings: warnings.map(({ message, place }) => `${place?.line} ${plainText(message, 'en')}`),
    /** Sets `inputs` to each row in turn, and returns the values of `outputs` after each. */
    run(inputs, outputs, rows) {
      const read = outputs.split(' ');
      const result = runVectorTest(logic, {
        columns: [...inputs.split(' '), ...read],
        rows: rows.split(',').map((row) => [...row.trim().split(' '), ...read.map(() => 'X')]),
      });
      if (!result.rows.length) throw new Error(plainText(result.diagnostics[0]!.message, 'en'));
      return result.rows.map((row) => row.outputs.map(({ actual }) => actual ?? '?').join(' ')).join(', ');
    },
  };
}

export const logisim = {
  part: (name, x, y, attributes = {}, lib = 'lib="0"') =>
    `<comp ${lib} loc="(${x},${y})" name="${name}">${Object.entries(attributes)
      .map(([key, value]) => `<a name="${key}" val="${value}"/>`)
      .join('')}</comp>`,
  input: (label, x, y, width = 1) => logisim.part('Pin', x, y, { label, width }),
  output: (label, x, y, width = 1) =>
    logisim.part('Pin', x, y, { label, width, output: true, facing: 'west' }),
  wire: (x1, y1, x2, y2) => `<wire from="(${x1},${y1})" to="(${x2},${y2})"/>`,
  file: (source, circuits) =>
    `<project source="${source}"><main name="main"/>\n${Object.entries<string[]>(circuits)
      .map(([name, items]) => `<circuit name="${name}">${items.join('\n')}</circuit>`)
      .join('\n')}</project>`,
};

const entries = (attributes) =>
  Object.entries(attributes)
    .map(
      ([key, value]) =>
        `<entry><string>${key}</string>${`${value}`.startsWith('<') ? value : `<v>${value}</v>`}</entry>`,
    )
    .join('');

export const digital = {
  part: (name, x, y, attributes = {}) =>
    `<visualElement><elementName>${name}</elementName><elementAttributes>${entries(attributes)}</elementAttributes><pos x="${x}" y="${y}"/></visualElement>`,
  input: (Label, x, y, Bits = 1) => digital.part('In', x, y, { Label, Bits }),
  output: (Label, x, y, Bits = 1) => digital.part('Out', x, y, { Label, Bits }),
  test: (rows) =>
    digital.part('Testcase', 900, 900, { Testdata: `<testData><dataString>${rows}</dataString></testData>` }),
  file: (parts, wires: number[][] = [], settings = {}) =>
    `<circuit><version>2</version><attributes>${entries(settings)}</attributes><visualElements>\n${parts.join('\n')}</visualElements><wires>${wires
      .map(([x1, y1, x2, y2]) => `<wire><p1 x="${x1}" y="${y1}"/><p2 x="${x2}" y="${y2}"/></wire>`)
      .join('')}</wires></circuit>`,
};
