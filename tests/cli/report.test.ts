import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { expect, it } from 'vitest';
import { useCommand } from './sintez.ts';

const { folder, sintez } = useCommand({ stdin: 'f = x1x2 ∨ x1x3' });
const report = (words, ...more) => sintez(['report', ...words.split(' '), ...more]);
const bytesOf = (name) => new Uint8Array(readFileSync(join(folder, name)));

it('takes the format from the ending, and fills the title page', () => {
  const names = ['--student', 'Student 1', '--student', 'Student #2'];
  expect(report('- --mark 3 --effort 0 --group P1 -o out.DOCX', ...names)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  const text = strFromU8(unzipSync(bytesOf('out.DOCX'))['word/document.xml']).replace(/<[^>]*>/g, '');
  expect(text).toContain(
    'Synthesis of combinational circuitsCourseworkStudents:Student 1Student #2Group: P1',
  );
});

it('writes a variant in Russian, with its task', async () => {
  expect(report('--variant itmo-1/15 --mark 3 --effort 0 --lang ru --to pdf -o out').status).toBe(0);
  const { text } = await extractText(bytesOf('out'));
  expect(text[0]).toMatch(/Курсовая работа\s.*вариант 15/);
  expect(text[2]).toMatch(/^1\s+Задание/);
});

it('compares the bases unless the effort is 0, and shows the chosen vectors', () => {
  const [plain, searched] = ['0', '0.01'].map(
    (effort) => report(`- --to tex --mark 3 --vectors 110,011 --effort ${effort}`).stdout,
  );
  expect(plain).toContain('110, 011');
  expect(plain).not.toContain('Zhegalkin');
  expect(searched).toContain('Zhegalkin');
});

it.each([
  ['-o bad.txt', 'Name the format'],
  ['--to docx -o bad.pdf', '--to docx cannot be used with --output bad.pdf'],
  ['-o bad.pdf --mark 2', 'Choose from: 3, 4, 5'],
  ['-o bad.pdf --year 26', 'four digits'],
  ['-o bad.pdf --vectors 10', '10'],
  ['-o no/bad.tex --effort 0', 'Cannot write no/bad.tex'],
])('refuses %s', (words, message) => {
  expect(report(`- ${words}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(join(folder, 'bad.pdf'))).toBe(false);
});
