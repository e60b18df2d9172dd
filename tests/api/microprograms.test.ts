import { sourceOf } from '@sintez/documents';
import { beforeAll, describe, expect, it } from 'vitest';
import { FIVE_BLOCKS, GCD } from '../../packages/core/src/microcode/testing/programs.ts';
import { account, codeOf, courseOf, example, submit } from './client.ts';
import { LSA, useTeam } from './control.ts';

const team = useTeam();
const { server, create, read, answer, edit, reportText } = team;

const inputs = [
  { name: 'I1', value: 48 },
  { name: 'I2', value: 18 },
];
const INPUTS = 'inputs: [{ name: "I1", value: 48 }, { name: "I2", value: 18 }]';

const write = (source, project) => create('MICROPROGRAM', source, project);
const ask = async (id, fields) => (await read(id, `microprogram { ${fields} }`)).microprogram;

let gcd;
beforeAll(async () => void (gcd = await write(GCD)));

it('runs the example: the GCD, its control table, its ROM and all schemes', async () => {
  const { microprogram } = await team.viewer.ask(example('microprogram'), {
    id: gcd,
    inputs,
    scheme: 'ADDRESS_ROM',
  });
  const { run, unit, device, comparison } = microprogram;
  expect(run.outcome).toBe('REACHED');
  expect(run.values).toContainEqual({ name: 'D', value: 6 });

  expect(unit.merged.length).toBeLessThan(unit.signals.length);
  for (const { name, column } of unit.signals) {
    expect(column).toHaveLength(unit.rows.length + 1);
    const bit = unit.merged.find(({ members }) => members.some(({ signal }) => signal === name));
    const { inverted } = bit.members.find(({ signal }) => signal === name);
    const driven = inverted ? bit.column.replace(/[01]/g, (value) => 1 - value) : bit.column;
    expect(driven).toMatch(new RegExp(column.replaceAll('x', '.')));
  }

  const { roms, ...figures } = device;
  expect(roms).toHaveLength(2);
  for (const { words, formats, hex, width } of roms)
    for (const { address, format, cells } of words) {
      expect(cells.map((cell) => cell.length)).toEqual(formats[format].map((field) => field.width));
      const bits = cells.join('').replaceAll('x', '0').padEnd(width, '0');
      expect(parseInt(hex.split('\n')[address], 16)).toBe(parseInt(bits, 2));
    }
  expect(comparison.rows).toHaveLength(12);
  expect(comparison.rows).toContainEqual({ ...figures, cycles: expect.any(Number) });
  for (const { cycles } of comparison.rows) expect(cycles).toBeGreaterThanOrEqual(comparison.microblocks);
});

it('lists variables and blocks, and traces a run', async () => {
  const { variables, blocks, run } = await ask(
    gcd,
    `variables { name width role } blocks { name assignments conditions successors place { line } }
     run(${INPUTS}, traced: 3) { trace { block values } vcd }`,
  );
  expect(variables).toContainEqual({ name: 'A', width: 8, role: 'MEMORY' });
  const compare = blocks.find(({ name }) => name === 'compare');
  expect(compare).toMatchObject({
    assignments: ['(p, S) = A - B'],
    conditions: ['z', 'p'],
    place: { line: 7 },
  });
  expect(compare.successors.map((at) => blocks[at].name).sort()).toEqual(['done', 'lessA', 'lessB']);
  expect(run.trace.map(({ block }) => block)).toEqual(['idle', 'load', 'compare']);
  expect(run.trace[2].values[variables.findIndex(({ name }) => name === 'S')]).toBe(30);
  expect(run.vcd).toMatch(/^#2$[^#]*^b11110 /m);
});

it('carries values of 32 bits, and says why a run ended', async () => {
  const id = await write('I[31..0], A[31..0]:\nload { A := I }\nup { A := A + 1 } <<GO up>>');
  const run = (rest) =>
    `run(inputs: [{ name: "I", value: 4294967290 }], ${rest}) { outcome values { value } }`;
  expect(await ask(id, `long: ${run('limit: 6')} round: ${run('until: "A == 2"')}`)).toEqual({
    long: { outcome: 'LIMIT', values: [{ value: 4294967290 }, { value: 2 ** 32 - 1 }] },
    round: { outcome: 'REACHED', values: [{ value: 4294967290 }, { value: 2 }] },
  });
  expect(await ask(await write('deep { y1 } <<CALL deep>> { y2 }'), 'run { outcome }')).toEqual({
    run: { outcome: 'OVERFLOW' },
  });
});

it.each([
  ['run(inputs: [{ name: "A", value: 1 }]) { ticks }', /I1, I2/],
  ['run(inputs: [{ name: "I1", value: 256 }]) { ticks }', /255/],
  ['run(inputs: [{ name: "I1", value: 1.5 }]) { ticks }', /255/],
  ['run(inputs: [{ name: "I1", value: 1 }, { name: "I1", value: 2 }]) { ticks }', /two values/],
  ['run(until: "Q == 1") { ticks }', /Q/],
  ['run(limit: 0) { ticks }', /10,000,000/],
  ['run(traced: 1001) { ticks }', /1,000/],
  ['device(scheme: NATURAL, pipelined: true) { words }', /Natural/],
])('refuses %s', async (field, message) => {
  const result = await answer(gcd, `microprogram { ${field} }`);
  expect([codeOf(result), result.errors[0].message]).toEqual([
    'BAD_USER_INPUT',
    expect.stringMatching(message),
  ]);
});

it('gives the place of an error, and nothing that follows from the text', async () => {
  const fields = 'microprogram { __typename } flowchart { lsa } automaton { initial } derivation { json }';
  const nothing = { microprogram: null, flowchart: null, automaton: null, derivation: null };
  const id = await write('n1 { y1 }\n<<GO nowhere>>');
  expect(await read(id, `diagnostics { severity place { line column } } ${fields}`)).toEqual({
    diagnostics: [{ severity: 'ERROR', place: { line: 2, column: 6 } }],
    ...nothing,
  });
  const compared = await answer(gcd, `flowchart { compareWith(documentId: "${id}") { equivalent } }`);
  expect(compared.errors[0].message).toContain('nowhere');
  expect(await read(await create('MICROPROGRAM'), fields)).toEqual(nothing);
  expect(await read(team.project.documentId, 'microprogram { __typename }')).toEqual({ microprogram: null });
});

it('writes Verilog with a bench, and opens the unit as a circuit', async () => {
  const { device, unit } = await ask(
    gcd,
    `device(scheme: REGULAR, pipelined: true) { verilog testBench(${INPUTS}) } unit { content }`,
  );
  expect(device.verilog.match(/^endmodule/gm).length).toBeGreaterThanOrEqual(3);
  expect(device.testBench).toContain('$finish');
  const { diagnostics } = await read(await create('CIRCUIT', unit.content), 'diagnostics { severity }');
  expect(diagnostics).not.toContainEqual({ severity: 'ERROR' });
  expect(new Set(unit.content.parts.map(({ x, y }) => `${x} ${y}`)).size).toBe(unit.content.parts.length);
});

it('goes to a GSA and back, and answers as its GSA does', async () => {
  const id = await write(FIVE_BLOCKS);
  const chart = await create('GSA', (await ask(id, 'chartContent')).chartContent);
  const fields =
    'automaton { transitions { input output } } structure { textbook { cost { total } } } flowchart { lsa }';
  expect(await read(id, fields)).toEqual(await read(chart, fields));
  for (const gsa of [chart, await create('GSA', LSA)]) {
    const back = await write((await read(gsa, 'flowchart { blockText }')).flowchart.blockText);
    const { flowchart } = await read(gsa, `flowchart { compareWith(documentId: "${back}") { equivalent } }`);
    expect(flowchart.compareWith.equivalent).toBe(true);
  }
});

it('shows the working, and writes a report on the chosen scheme', async () => {
  const blocks = 'blocks { ... on StructureBlock { svg } }';
  const working = `derivation { sections { title ${blocks} sections { ${blocks} } } }`;
  const parts = await ask(
    gcd,
    `unit { ${working} } device { ${working} } run { ${working} } comparison { ${working} }`,
  );
  for (const { derivation } of Object.values(parts)) expect(derivation.sections).not.toEqual([]);
  for (const part of [parts.unit, parts.device]) expect(JSON.stringify(part)).toContain('<svg');
  expect(JSON.stringify(await read(gcd, 'derivation { json }'))).toContain('"kind":"structure"');

  const report = (scheme) => reportText(gcd, { microprogram: { scheme, inputs } });
  const natural = await report('NATURAL');
  expect(natural).toContain('Natural addressing');
  expect(await report('PARTIAL')).not.toBe(natural);
  for (const microprogram of [{ scheme: 'NATURAL', pipelined: true }, { until: 'Q ==' }])
    expect(
      await team.viewer.refusal(example('create-report'), {
        documentId: gcd,
        input: { format: 'TEX', microprogram },
      }),
    ).toBe('BAD_USER_INPUT');
});

describe('as a document', () => {
  it.each(['dir/gcd.mp', 'gcd.txt'])('is imported from %s', async (fileName) => {
    const text = `\uFEFF${GCD.replaceAll('\n', '\r\n')}`;
    const { documents } = await team.owner.ask(example('import-file'), {
      projectId: team.project.id,
      fileName,
      text,
    });
    expect(await read(documents[0].id, 'kind title source')).toEqual({
      kind: 'MICROPROGRAM',
      title: 'gcd',
      source: GCD,
    });
  });

  it('has versions and threads on lines, and is restored and duplicated', async () => {
    const { owner } = team;
    const id = await write(GCD);
    const thread = await team.viewer.ask(example('start-thread'), { documentId: id, body: 'Why?', line: 3 });
    expect(thread.quote).toBe('D = A');
    await edit(id, (doc) => sourceOf(doc).insert(0, 'T[1..0]:\n'));
    expect(await owner.ask(`{ thread(id: "${thread.id}") { line } }`)).toEqual({ line: 4 });
    await owner.ask(`mutation { createVersion(documentId: "${id}", name: "More") { id } }`);
    const [more, first] = (await owner.ask(example('versions'), { id })).versions.nodes;
    expect(more.changes.lines).toContainEqual({ type: 'ADDED', text: 'T[1..0]:' });
    await owner.ask(`mutation { restoreVersion(id: "${first.id}") { id } }`);
    expect(await owner.ask(`mutation { duplicateDocument(id: "${id}") { kind source } }`)).toEqual({
      kind: 'MICROPROGRAM',
      source: GCD,
    });
  });

  it('travels in a project file, and is handed in as it was', async () => {
    const { owner } = team;
    const instructor = await account(server, 'INSTRUCTOR');
    const project = await owner.ask('mutation { createProject(name: "Device") { id } }');
    const id = await write(GCD, project.id);
    const fields = `content microprogram { run(${INPUTS}) { ticks } device { roms { hex } } }`;
    const documents = [await owner.ask(`{ document(id: "${id}") { ${fields} } }`)];
    const file = await owner.ask(`{ exportProject(id: "${project.id}") }`);
    const IMPORT = `mutation($file: String!) { importProject(file: $file) { documents { ${fields} } } }`;
    expect(await owner.ask(IMPORT, { file })).toEqual({ documents });

    const submission = await submit(owner, await courseOf(instructor, [owner]), project);
    await edit(id, (doc) => sourceOf(doc).insert(0, '{'));
    expect(
      await instructor.ask(`{ submission(id: "${submission.id}") { documents { ${fields} } } }`),
    ).toEqual({ documents });
  });
});
