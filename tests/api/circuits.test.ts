import { MAX_PARTS } from '@sintez/core/diagram';
import { circuitEdits, circuitSnapshot } from '@sintez/documents';
import { beforeAll, describe, expect, it } from 'vitest';
import { draw, gate } from '../../packages/core/src/diagram/testing/draw.ts';
import { ADDER_BLIF, CONSENSUS_BENCH, TOGGLE_BENCH } from '../support/circuits.ts';
import { until } from '../support/until.ts';
import { account, courseOf, example, projectOf, submit, useServer } from './client.ts';

const server = useServer();
let owner, viewer, stranger, project;
beforeAll(async () => {
  [owner, viewer, stranger] = [await account(server), await account(server), await account(server)];
  project = await projectOf(owner, [[viewer, 'VIEWER']], 'inputs a b c\nf = a b ∨ ¬a c');
});

const CREATE =
  'mutation($project: ID!, $content: JSON, $source: String) { createDocument(projectId: $project, kind: CIRCUIT, title: "c", content: $content, source: $source) { id } }';
const create = async (diagram, { id } = project, person = owner) =>
  (await person.ask(CREATE, { project: id, content: circuitSnapshot(diagram) })).id;
const read = (id, fields, person = viewer) => person.ask(`{ document(id: "${id}") { ${fields} } }`);
const upload = (fileName, text) =>
  owner.ask(example('import-file'), { projectId: project.id, fileName, text });
const imported = async (text) => (await upload('my.bench', text)).documents[0].id;
const finished = (id, fields) =>
  until(async () => {
    const job = await viewer.ask(`{ job(id: "${id}") { status error finishedAt ${fields} } }`);
    return job.finishedAt && job;
  }, 300);

const NAND = draw({ a: 'input', b: 'input', g: gate('nand'), y: 'output' }, 'a > g.in0, b > g.in1, g > y');
const inverterOf = (document) =>
  draw({ x: 'input', s: { kind: 'subcircuit', document }, z: 'output' }, 'x > s.a, x > s.b, s.y > z');

describe('a circuit document', () => {
  it('gives its content, parts, figures and functions, and null for what only a text has', async () => {
    const document = await read(
      await create(NAND),
      `source content coursework { json } truthTable { outputs { table } } minimalForms { cubes } derivation { sections { title } }
       diagram { cost delay parts { id kind gateType inputs { id } } wires { to { part pin } } inputs { name } circuit { cost }
         svg png export(format: VERILOG) }`,
    );
    expect(document).toMatchObject({
      source: null,
      coursework: null,
      content: {
        kind: 'CIRCUIT',
        parts: NAND.parts.toSorted((a, b) => a.id.localeCompare(b.id)).map(({ id }) => ({ id })),
      },
      truthTable: { outputs: [{ table: '1110' }] },
      diagram: { cost: 2, delay: 1, circuit: { cost: 2 }, inputs: [{ name: 'a' }, { name: 'b' }] },
    });
    const { parts, wires, svg, png, export: verilog } = document.diagram;
    expect(document.minimalForms[0].cubes.sort()).toEqual(['0X', 'X0']);
    expect(document.derivation.sections.length).toBeGreaterThan(3);
    expect(parts[2]).toEqual({
      id: 'g',
      kind: 'GATE',
      gateType: 'nand',
      inputs: [{ id: 'in0' }, { id: 'in1' }],
    });
    expect(wires).toHaveLength(3);
    expect([svg.slice(0, 4), atob(png).slice(1, 4)]).toEqual(['<svg', 'PNG']);
    expect(verilog).toContain('endmodule');
    expect(await read(project.documentId, 'diagram { cost }')).toEqual({ diagram: null });
  });

  it('names the parts at fault, and refuses work that needs a finished circuit', async () => {
    const id = await create({ ...NAND, wires: NAND.wires.slice(1) });
    expect(
      await read(
        id,
        'diagnostics { parts } truthTable { inputs } derivation { json } diagram { circuit { cost } }',
      ),
    ).toEqual({
      diagnostics: [{ parts: ['g'] }],
      truthTable: null,
      derivation: null,
      diagram: { circuit: null },
    });
    for (const name of ['synthesize', 'generateFaultTest'])
      expect(await owner.refusal(`mutation { ${name}(documentId: "${id}") { id } }`)).toBe('BAD_USER_INPUT');
  });

  it.each([
    [/not a saved document/, { content: { kind: 'FUNCTION', version: 1, source: '' } }],
    [/has no text/, { source: 'f = a' }],
    [/not both/, { source: '', content: circuitSnapshot(NAND) }],
    [/given twice/, { content: circuitSnapshot({ ...NAND, parts: [...NAND.parts, NAND.parts[0]] }) }],
    [/Two wires/, { content: circuitSnapshot({ ...NAND, wires: [...NAND.wires, NAND.wires[0]] }) }],
    [/no part has/, { content: circuitSnapshot({ ...NAND, parts: NAND.parts.slice(1) }) }],
    [
      /up to 5,000/,
      { content: circuitSnapshot({ ...NAND, parts: Array(MAX_PARTS + 1).fill(NAND.parts[0]) }) },
    ],
  ])('is refused content with the cause %s', (cause, given) =>
    expect(owner.ask(CREATE, { project: project.id, ...given })).rejects.toThrow(cause),
  );

  it('uses the undeleted circuits of its own project, and no others', async () => {
    const inner = await create(NAND);
    const fields = 'truthTable { outputs { table } } diagram { subcircuits { document } }';
    const outer = await create(inverterOf(inner));
    expect(await read(outer, fields)).toEqual({
      truthTable: { outputs: [{ table: '10' }] },
      diagram: { subcircuits: [{ document: inner }] },
    });
    const none = { truthTable: null, diagram: { subcircuits: [] } };
    const foreign = await create(inverterOf(inner), await projectOf(stranger), stranger);
    expect(await read(foreign, fields, stranger)).toEqual(none);
    expect(await read(outer, fields, stranger)).toBeNull();
    await owner.ask(`mutation { deleteDocument(id: "${inner}") }`);
    expect(await read(outer, fields)).toEqual(none);
  });

  it('says so when it contains itself', async () => {
    const inner = await create(NAND);
    const outer = await create(inverterOf(inner));
    await server.services.liveDocuments.edit(inner, (doc) =>
      circuitEdits.addPart(doc, { kind: 'subcircuit', document: outer, label: '' }, { x: 0, y: 0 }),
    );
    const { diagnostics } = await read(outer, 'diagnostics { parts }');
    expect(diagnostics).toEqual([{ parts: ['s'] }]);
  });

  it('is submitted with its subcircuits, which outlive the project', async () => {
    const instructor = await account(server, 'INSTRUCTOR');
    const own = await projectOf(owner);
    await create(inverterOf(await create(NAND, own)), own);
    const { id } = await submit(owner, await courseOf(instructor, [owner]), own);
    await server.services.prisma.project.delete({ where: { id: own.id } });
    const { documents } = await instructor.ask(
      `{ submission(id: "${id}") { documents { synthesis { id } truthTable { outputs { table } } } } }`,
    );
    expect(documents[2]).toEqual({ synthesis: null, truthTable: { outputs: [{ table: '10' }] } });
  });
});

describe('simulation', () => {
  it('runs saved tests, and writes their test bench', async () => {
    const test = (id, y) => ({ id, name: id, columns: ['a', 'b', 'y'], rows: [['1', '1', y]] });
    const id = await create({ ...NAND, tests: [test('right', '0'), test('wrong', '1')] });
    const { diagram } = await read(
      id,
      'diagram { tests { run { passed } } export(format: VHDL, testBench: true) }',
    );
    expect(diagram.tests.map(({ run }) => run.passed)).toEqual([true, false]);
    expect(diagram.export).toMatch(/entity \w+_tb/);
  });

  it('clocks a circuit with memory, which has no truth table and no analysis', async () => {
    const id = await imported(TOGGLE_BENCH);
    const { diagram, ...rest } = await read(
      id,
      'truthTable { inputs } diagnostics { key } diagram { inputs { name } }',
    );
    expect(rest).toEqual({ truthTable: null, diagnostics: [] });
    const vectors = `t ${diagram.inputs[1].name} q\n1 C 1\n0 C 1\n1 C 1`;
    const { simulate } = (await viewer.ask(example('simulate'), { id, vectors })).diagram;
    expect(simulate.rows.map(({ outputs }) => outputs[0].actual)).toEqual([1, 1, 0]);
    expect(simulate).toMatchObject({
      passed: false,
      waveform: { vcd: expect.stringContaining('$enddefinitions') },
    });
    expect(await viewer.refusal(`{ document(id: "${id}") { diagram { analysis { json } } } }`)).toBe(
      'BAD_USER_INPUT',
    );
  });
});

describe('analysis', () => {
  it('compares a circuit with a function or a circuit that the reader may read', async () => {
    const id = await imported(CONSENSUS_BENCH);
    const compare = async (other) =>
      (
        await read(
          id,
          `diagram { compareWith(documentId: "${other}") { verdict counterexample { vector actual } } }`,
        )
      ).diagram.compareWith;
    expect(await compare(project.documentId)).toEqual({ verdict: 'EQUAL', counterexample: null });
    expect(await compare(await imported(CONSENSUS_BENCH.replace('AND(a, b)', 'AND(a, b, c)')))).toEqual({
      verdict: 'DIFFERENT',
      counterexample: { vector: '110', actual: 1 },
    });
    await expect(compare((await projectOf(stranger)).documentId)).rejects.toThrow(/not exist|not found/i);
  });

  it('gives chosen methods, a fault test and a report', async () => {
    const id = await imported(CONSENSUS_BENCH);
    const { diagram } = await read(id, 'diagram { analysis(methods: [PI, HAZARDS]) { sections { title } } }');
    expect(diagram.analysis.sections).toHaveLength(2);

    const started = await owner.ask(`mutation { generateFaultTest(documentId: "${id}") { id } }`);
    const test = await finished(
      started.id,
      '... on FaultTest { current vectors redundant { value } derivation { json } }',
    );
    expect(test).toMatchObject({ status: 'DONE', current: true, redundant: [{ value: 0 }] });
    expect(test.vectors.length).toBeGreaterThan(3);
    expect(await stranger.ask(`{ job(id: "${started.id}") { id } }`)).toBeNull();

    const report = await viewer.ask(example('create-report'), { documentId: id, input: { format: 'TEX' } });
    const { file } = await finished(report.id, '... on Report { file { path } }');
    const response = await fetch(server.url + file.path, {
      headers: { authorization: `Bearer ${viewer.token}` },
    });
    expect(await response.text()).toMatch(/hazard/i);

    await server.services.liveDocuments.edit(id, (doc) =>
      circuitEdits.addPart(doc, { kind: 'input', width: 1, paraphase: false, label: 'd' }, { x: 0, y: 0 }),
    );
    expect(await read(id, 'latestFaultTest { current }')).toEqual({ latestFaultTest: { current: false } });
  });
});

describe('other tools’ circuits', () => {
  it('are refused with the place of a fault, and add nothing', async () => {
    const count = () => server.services.prisma.document.count();
    const before = await count();
    const variables = { projectId: project.id, fileName: 'a.bench', text: 'INPUT(a)\nOUTPUT(b)\nb = FOO(a)' };
    const { errors } = await server.graphql(owner.token, example('import-file'), variables);
    expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', place: { line: 3 } });
    expect(await count()).toBe(before);
  });

  it('include a synthesised netlist, which opens laid out with the same function and cost', async () => {
    const fields = 'inputs outputs { name signal } gates { id type inputs } cost';
    const { textbook, truthTable } = await read(
      project.documentId,
      `truthTable { inputs outputs { table } } textbook { circuit { ${fields} } }`,
    );
    const opened = await owner.ask(
      `mutation($circuit: JSON!) { openCircuit(projectId: "${project.id}", title: "f", circuit: $circuit) {
        truthTable { inputs outputs { table } } diagram { cost parts { x } } } }`,
      textbook,
    );
    expect(opened).toMatchObject({ truthTable, diagram: { cost: textbook.circuit.cost } });
    expect(new Set(opened.diagram.parts.map(({ x }) => x)).size).toBeGreaterThan(3);
  });

  it('become one document for each circuit of the file', async () => {
    const { documents } = await upload('adder.blif', ADDER_BLIF);
    expect(documents.map(({ title }) => title)).toEqual(['adder', 'half']);
    const { truthTable } = await read(documents[0].id, 'truthTable { outputs { table } }');
    expect(truthTable.outputs).toEqual([{ table: '01101001' }, { table: '00010111' }]);
  });
});
