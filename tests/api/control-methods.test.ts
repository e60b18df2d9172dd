import { describe, expect, it } from 'vitest';
import { account, codeOf, example, projectOf } from './client.ts';
import { KISS, LSA, TABLE, useTeam } from './control.ts';

const team = useTeam();
const { create, read, answer } = team;
const WORKING = 'derivation { sections { id } }';
const worked = { sections: expect.arrayContaining([expect.anything()]) };

describe('an automaton', () => {
  it('gives its transitions, runs a word and is minimised', async () => {
    const id = await create('AUTOMATON', TABLE);
    const { automaton } = await team.viewer.ask(example('automaton'), { id, word: 'z2 z2 z1' });
    expect(automaton).toMatchObject({ model: 'MEALY', whole: true, initial: 'a1' });
    expect(automaton.transitions).toContainEqual({ from: 'a2', input: 'z1', to: 'a1', output: 'w2' });
    expect(automaton.run.ticks.map(({ to, output }) => `${to}/${output}`)).toEqual([
      'a3/w1',
      'a2/w1',
      'a1/w2',
    ]);
    expect(automaton.minimized).toMatchObject({ classes: [['a1'], ['a2', 'a3']], proven: true });
    expect(automaton.minimized.automaton.export).toContain('.s 2');
    expect(codeOf(await answer(id, 'automaton { run(word: "z9") { ticks { to } } }'))).toBe('BAD_USER_INPUT');
  });

  it('is equivalent to its Moore form, and a shortest word tells it from another', async () => {
    const id = await create('AUTOMATON', TABLE);
    const { automaton } = await read(
      id,
      `automaton { ${WORKING} run(word: "z1") { ${WORKING} } minimized { ${WORKING} }
        converted(model: MOORE) { ${WORKING} automaton { model content states { mark } } } }`,
    );
    const { converted, run, minimized } = automaton;
    for (const { derivation } of [automaton, converted, run, minimized]) expect(derivation).toEqual(worked);
    expect(converted.automaton).toMatchObject({
      model: 'MOORE',
      states: expect.arrayContaining([{ mark: 'w2' }]),
    });
    const compare = async (other) =>
      (await read(id, `automaton { compareWith(documentId: "${other}") { verdict word covers ${WORKING} } }`))
        .automaton.compareWith;
    expect(await compare(await create('AUTOMATON', converted.automaton.content))).toMatchObject({
      verdict: 'EQUAL',
      word: null,
      covers: true,
    });
    expect(await compare(await create('AUTOMATON', TABLE.replace('a2/w1\n', 'a2/w2\n')))).toEqual({
      verdict: 'DIFFERENT',
      word: ['z2', 'z2'],
      covers: false,
      derivation: worked,
    });
  });

  it('is not compared with a function, or with a document of a stranger', async () => {
    const id = await create('AUTOMATON', KISS);
    const refusal = async (other) =>
      codeOf(await answer(id, `automaton { compareWith(documentId: "${other}") { verdict } }`));
    expect(await refusal(team.project.documentId)).toBe('BAD_USER_INPUT');
    expect(await refusal((await projectOf(await account(team.server))).documentId)).toBe('NOT_FOUND');
  });

  it('is drawn and exported, and its files read back', async () => {
    const id = await create('AUTOMATON', KISS);
    const formats = ['KISS2', 'CSV', 'TSV', 'DOT', 'VERILOG', 'VHDL'].map(
      (format) => `${format}: export(format: ${format})`,
    );
    const { source, automaton } = await read(
      id,
      `source automaton { svg png ${formats} bench: export(format: VHDL, testBench: true) }`,
    );
    const signs = {
      svg: '<svg',
      png: 'iVBOR',
      DOT: 'digraph',
      VERILOG: 'module',
      VHDL: 'entity',
      bench: '_tb',
    };
    for (const [field, sign] of Object.entries(signs)) expect(automaton[field], field).toContain(sign);
    for (const text of [source, automaton.KISS2, automaton.CSV, automaton.TSV])
      expect(
        await read(
          await create('AUTOMATON', text),
          `automaton { compareWith(documentId: "${id}") { verdict } }`,
        ),
      ).toEqual({ automaton: { compareWith: { verdict: 'EQUAL' } } });
    expect(codeOf(await answer(id, 'automaton { export(format: DOT, testBench: true) }'))).toBe(
      'BAD_USER_INPUT',
    );
  });

  it('finds the best codes, with their PLA, working and circuit', async () => {
    const { automaton, structure } = await read(
      await create('AUTOMATON', TABLE),
      `automaton { encoded(encoding: BEST) { codes { code } pla ${WORKING} } } structure(options: { encoding: BEST }) { encoding }`,
    );
    expect(new Set(automaton.encoded.codes.map(({ code }) => code)).size).toBe(3);
    expect(automaton.encoded).toMatchObject({ pla: expect.stringContaining('.i 3'), derivation: worked });
    expect(structure.encoding).toBe('BEST');
  });

  it('shows the races of given codes, and why a triangle has no adjacent ones', async () => {
    const id = await create('AUTOMATON', TABLE);
    const codes = '[{ state: "a1", code: "00" }, { state: "a2", code: "11" }, { state: "a3", code: "01" }]';
    const { automaton } = await read(
      id,
      `automaton { encoded(codes: ${codes}) { switches pla races { from input to bits through } ${WORKING} } }`,
    );
    expect(automaton.encoded).toMatchObject({
      switches: 8,
      pla: expect.stringContaining('.i 3'),
      races: [
        { from: 'a1', input: 'z1', to: 'a2', bits: [0, 1], through: ['a3'] },
        { from: 'a2', input: 'z1', to: 'a1' },
      ],
      derivation: worked,
    });
    const blocks = 'blocks { ... on GraphBlock { svg } }';
    const impossible = await answer(
      id,
      `automaton { encoded(encoding: ADJACENT) { codes { code } derivation { sections { ${blocks} sections { ${blocks} } } } } }`,
    );
    expect(codeOf(impossible)).toBe('BAD_USER_INPUT');
    expect(JSON.stringify(impossible.data.document.automaton.encoded.derivation)).toContain('<svg');
  });
});

describe('a GSA', () => {
  it('gives its LSA, marks, matrix, run and automata', async () => {
    const id = await create('GSA', LSA);
    const { flowchart } = await team.viewer.ask(example('flowchart'), {
      id,
      vectors: ['00', '10', '00', '00'],
    });
    expect(flowchart.run).toEqual([
      { outcome: 'WAITING', operations: [] },
      { outcome: 'OPERATOR', operations: ['y1', 'y2'] },
      { outcome: 'OPERATOR', operations: ['y4'] },
      { outcome: 'END', operations: [] },
    ]);
    expect(new Set(flowchart.marks.map(({ name }) => name))).toEqual(new Set(['a1', 'a2', 'a3']));
    const more = await read(
      id,
      `source automaton(model: MOORE) { states { mark } }
       flowchart { vertices { kind } matrix { operators { vertex } functions } lsa(marking: {}) svg(marking: { model: MOORE }) png }`,
    );
    expect(more.source).toBe(flowchart.lsa);
    expect(more.automaton.states.map(({ mark }) => mark).sort()).toEqual(['0000', '0001', '0010', '1100']);
    expect(more.flowchart).toMatchObject({
      lsa: expect.stringContaining('a2'),
      svg: expect.stringContaining('<svg'),
    });
    expect(more.flowchart.matrix.functions[0]).toEqual([['1X'], [], [], []]);
    expect(more.flowchart.vertices.filter(({ kind }) => kind === 'CONDITION')).toHaveLength(2);
    expect(codeOf(await answer(id, 'flowchart { run(vectors: ["1"]) { outcome } }'))).toBe('BAD_USER_INPUT');
  });

  it('equals another only under a shift distribution that keeps its condition', async () => {
    const once = await create('GSA', 'Yн x1↑1 y1 y2 ↓1 Yк');
    const twice = await create('GSA', 'Yн x1↑1 y1 x1↑1 y2 ↓1 Yк');
    const compare = async (id) =>
      (
        await read(
          id,
          `flowchart { compareWith(documentId: "${once}") { equivalent difference { word first { outcome } second { operations } } ${WORKING} } }`,
        )
      ).flowchart.compareWith;
    expect(await compare(twice)).toEqual({
      equivalent: false,
      difference: { word: ['1', '0'], first: { outcome: 'END' }, second: { operations: ['y2'] } },
      derivation: worked,
    });
    const { content } = await read(twice, 'content');
    const shifted = (conditions) => create('GSA', { ...content, shifts: [{ operation: 'y1', conditions }] });
    expect(await compare(await shifted([]))).toMatchObject({ equivalent: true, difference: null });
    expect(await read(await shifted(['x1']), 'flowchart { dependences { operation condition } }')).toEqual({
      flowchart: { dependences: [{ operation: 'y1', condition: 'x1' }] },
    });
  });
});

describe('the structure', () => {
  it('follows the choices, and has a cost for each step', async () => {
    const id = await create('GSA', LSA);
    const options = { model: 'MOORE', flipFlop: 'jk', encoding: 'BINARY', method: 'TABLE' };
    const { structure } = await team.viewer.ask(example('structure'), { id, options });
    expect(structure).toMatchObject({ method: 'TABLE', flipFlop: 'jk', encoding: 'BINARY' });
    expect(structure.codes.map(({ code }) => code)).toEqual(['00', '01', '10', '11']);
    for (const { cost } of structure.steps)
      expect(cost.total).toBe(cost.logic + cost.inverters + cost.decoder + cost.memory);
    expect(structure.textbook.cost.total).toBe(structure.steps.findLast(({ kept }) => kept).cost.total);
    expect(structure.textbook.export).toContain('module control');
  });

  it('opens in the circuit editor, and its working has every figure', async () => {
    const blocks = 'blocks { __typename ... on FlowchartBlock { svg } }';
    const { structure } = await read(
      await create('GSA', LSA),
      `structure(options: { method: SHIFT_REGISTER }) { derivation { sections { ${blocks} sections { ${blocks} } } }
        textbook { circuit { inputs outputs { name signal } gates { id type inputs } flipFlops { id type inputs initial } } } }`,
    );
    expect(JSON.stringify(structure.derivation)).toContain('"FlowchartBlock","svg":"<svg');
    const opened = await team.owner.ask(
      `mutation($circuit: JSON!) { openCircuit(projectId: "${team.project.id}", title: "C", circuit: $circuit) { diagram { circuit { flipFlops { type } } } } }`,
      structure.textbook,
    );
    expect(opened.diagram.circuit.flipFlops).toHaveLength(3);
  });

  it.each([
    'model: COMBINED',
    'method: SHIFT_REGISTER, encoding: BINARY',
    'encoding: GIVEN',
    'encoding: BINARY, codes: []',
    'codes: [{ state: "on", code: "0" }, { state: "on", code: "1" }]',
    'codes: [{ state: "on", code: "0" }, { state: "off", code: "0" }]',
    'codes: [{ state: "on", code: "2" }, { state: "off", code: "0" }]',
    'target: { fanIn: 1 }',
  ])('refuses %s', async (options) => {
    const id = await create('AUTOMATON', KISS);
    expect(codeOf(await answer(id, `structure(options: { ${options} }) { method }`))).toBe('BAD_USER_INPUT');
  });
});
