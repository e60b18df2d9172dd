import { plainText } from '@sintez/core/derivation';
import { readProgram } from '@sintez/core/microcode';
import { expect, it } from 'vitest';
import { deriveMicroprogram } from './derive.ts';
import { assembleMicroprogramReport } from './report.ts';

it('reports the text, its GSA, the unit, the chosen device, the run and the comparison', () => {
  const program = readProgram('I[3..0], A[3..0]:\nload{A:=I} down{A:=A-1} <<GO(A[0];down,e)>> e<<STOP>>');
  const settings = { choice: { scheme: 'natural' }, run: { inputs: { I: 6 } }, name: 'Down', locale: 'ru' };
  const { titlePage, derivation } = assembleMicroprogramReport(program, settings);
  const { sections } = derivation;
  expect(titlePage.subtitle).toBe('Down');
  expect(sections.map(({ id }) => id)).toEqual(['microprogram', 'unit', 'sequencer', 'run', 'schemes']);
  expect(sections[0].blocks.at(-1).kind).toBe('flowchart');
  expect(sections[0].blocks[1].rows[1].cells).toEqual(['down', 'A:=A-1', 'GO(A[0]; down, STOP)']);
  expect(plainText(sections[2].title, 'ru')).toContain('Естественная адресация');
  expect(plainText(sections[3].blocks.at(-1).message, 'en')).toBe('At the end: A = 4.');
});

it('does without a GSA for a recursive program, and warns of its overflow', () => {
  const { sections } = deriveMicroprogram(readProgram('m{y1} <<CALL m>> <<RETURN>>'));
  expect(sections[0].blocks.at(-1).kind).toBe('message');
  expect(plainText(sections[3].blocks.find(({ tone }) => tone === 'warning').message, 'en')).toContain(
    'overflow',
  );
});
