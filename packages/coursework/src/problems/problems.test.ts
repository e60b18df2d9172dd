import { readAutomaton } from '@sintez/core/automaton-files';
import { plainText } from '@sintez/core/derivation';
import { readFunctionText } from '@sintez/core/formats';
import { readLsa } from '@sintez/core/gsa';
import { Random } from '@sintez/core/search';
import { describe, expect, it } from 'vitest';
import { auditSource, sourceAsTable } from './audit.ts';
import { canonicalRows } from './canonical-function.ts';
import { fingerprintOf } from './fingerprint.ts';
import { checkSource, drawProblems } from './sources.ts';
import { readTable } from './table/read.ts';

const draw = (source, template, count, taken = []) => drawProblems(source, template, { count, taken });
const prints = (drawn) => drawn.map(({ fingerprint }) => fingerprint);

describe('fingerprints', () => {
  it('finds the 22 NP classes of the functions of three inputs', () => {
    const tables = Array.from({ length: 256 }, (_, at) => [...at.toString(2).padStart(8, '0')]);
    expect(new Set(tables.map(canonicalRows)).size).toBe(22);
  });

  it('survives any order and polarity of the inputs', () => {
    const random = new Random(1);
    for (let round = 0; round < 40; round++) {
      const count = 4 + random.below(3);
      const rows = Array.from({ length: 2 ** count }, () => '01d'[random.below(3)]);
      const [order, mask] = [random.shuffle([...Array(count).keys()]), random.below(rows.length)];
      const moved = rows.map(
        (_, row) => rows[order.reduce((to, bit) => 2 * to + ((row >> bit) & 1), 0) ^ mask],
      );
      expect(canonicalRows(moved)).toBe(canonicalRows(rows));
    }
  });

  it('ignores the names in an automaton, but not its moves', () => {
    const of = (text) => fingerprintOf({ kind: 'automaton', machine: readAutomaton(text).machine });
    const given = of(',a1,a2,a3\nz1,a2/w1,a3/w1,a1/w2\nz2,a1/w2,a1/w1,a2/w1');
    expect(of(',a1,a2,a3\nz1,a1/w1,a3/w2,a1/w2\nz2,a3/w2,a1/w1,a2/w2')).toBe(given);
    expect(of(',a1,a2,a3\nz1,a2/w1,a3/w1,a1/w2\nz2,a1/w2,a1/w1,a3/w1')).not.toBe(given);
  });

  it('ignores the names and polarities in a GSA, but not which operations repeat', () => {
    const of = (text) => fingerprintOf({ kind: 'gsa', chart: readLsa(text) });
    const given = of('Yн x1↑1 (y1 y2) ω↑2 ↓1 y3 ↓2 y1 Yк');
    expect(of('Yн x4↑1 y1 ω↑2 ↓1 (y2 y3) ↓2 y3 Yк')).toBe(given);
    expect(of('Yн x1↑1 (y1 y2) ω↑2 ↓1 y3 ↓2 y3 Yк')).not.toBe(given);
  });
});

describe('banks', () => {
  const bank = { kind: 'bank', bank: 'itmo-1' };

  it('audits the bank of functions', () => {
    const { entries, different, duplicates, difficulty } = auditSource(bank, 'part-1', 'en');
    expect([entries.length, different]).toEqual([140, 128]);
    expect(entries.filter(({ trivial }) => trivial)).toMatchObject([
      { number: 114, trivial: expect.stringContaining('f = x1') },
    ]);
    expect(duplicates).toContainEqual({ numbers: [2, 116], identical: true });
    expect(difficulty.histogram.reduce((sum, { count }) => sum + count, 0)).toBe(140);
  });

  it('gives a duplicate only when the distinct ones have run out, and a trivial one only by number', () => {
    const { usable } = auditSource(bank, 'part-1', 'en');
    const first = draw(bank, 'part-1', usable);
    expect(new Set(prints(first)).size).toBe(usable);
    const origins = [...first, ...draw(bank, 'part-1', 2, prints(first))].map(
      ({ problem }) => problem.origin,
    );
    expect(origins).not.toContain('itmo-1/114');
    expect(origins.slice(-2)).toEqual(['itmo-1/1', 'itmo-1/116']);
    expect(draw({ ...bank, numbers: [114, 3] }, 'part-1', 1)[0].problem.origin).toBe('itmo-1/114');
  });

  it('refuses a bank that does not suit the template', () => {
    expect(() => checkSource(bank, 'part-2', {})).toThrow('Choose from: itmo-2');
  });
});

it.each(['part-1', 'part-2', 'analysis', 'automaton', 'gsa', 'microprogram'])(
  'generates %s alike in any batches, and writes a table that reads back',
  (template) => {
    const source = { kind: 'generated', seed: 5 };
    const all = draw(source, template, 4);
    expect(new Set(prints(all)).size).toBe(4);
    expect(draw(source, template, 1, prints(all).slice(0, 3))).toEqual(all.slice(3));
    expect(prints(all)).not.toContain(prints(draw(source, template, 1, [prints(all)[1]]))[0]);
    const text = sourceAsTable(source, template, 'ru', 4);
    expect(prints(draw({ kind: 'table', text }, template, 4))).toEqual(prints(all));
  },
);

describe('tables', () => {
  const [ONES, FREE] = ['(x4x5+x1x2x3)=0,5,8,10', '(x1x2x4)=1'];
  const wanted = readFunctionText(`f = 1 when ${ONES}\nf = d when ${FREE}`).outputs;

  it.each([
    `Варианты 2026;;\n№;Условие f=1;Условие f=d\n1;${ONES};${FREE}\n\nВсего: 1;;`,
    `\ufeff1,"${ONES}",${FREE}\r\n`,
    `Student\tNo\tf = d\tf = 1\nA. Student\t1.\t${FREE}\t${ONES}`,
    `${ONES};${FREE}`,
    `1,"f = 1 when ${ONES}\nf = d when ${FREE}"`,
    `number,f(x1..x5)\n1,'${wanted[0].table}`,
  ])('reads %j', (text) => {
    const read = readTable(text, 'part-1');
    expect(read.map(({ number }) => number)).toEqual([1]);
    expect(readFunctionText(read[0].problem.subject.source).outputs).toEqual(wanted);
  });

  it.each([
    ['1;x1x2=1\n2;x1x2>1;x1x2 ? 3', 2, 15, '?'],
    ['1;x1x2=1\n1;x1x2=2', 2, 1, 'already a variant 1'],
    ['1;x1x2=1\n2;x1x2=2\n;x1x2=3', 3, 1, 'no variant number'],
    ['1;x1x2=1;x1=0\n2;;x1x2=3', 2, 1, 'no task'],
    ['1;01101001\n2;1011', 2, 3, 'leading zeros'],
    ['1;x1x2=1\n2;"x1x2=2', 2, 1, 'quotation marks'],
    ['1,x1x2x3=1,2', 1, 12, 'one too many'],
    ['1;x1x9=1', 1, 1, '6'],
  ])('places the fault of %j', (text, line, column, words) => {
    expect.assertions(2);
    try {
      readTable(text, 'part-1');
    } catch ({ diagnostics: [{ message, place }] }) {
      expect(place).toMatchObject({ line, column });
      expect(plainText(message, 'en')).toContain(words);
    }
  });

  it('keeps a list whole in a table of one column', () => {
    expect(readTable('x1x2=0,2', 'part-1')[0].problem.subject.source).toBe('f = 1 when x1x2=0,2');
  });

  it('says what a row needs when there is none', () => {
    expect(() => readTable('Name;Group\nA;B', 'gsa')).toThrow('an LSA');
  });
});
