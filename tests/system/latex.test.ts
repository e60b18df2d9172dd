import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFunctionText } from '@sintez/core/formats';
import { assembleReport, EXAMPLES } from '@sintez/coursework';
import { writeReport } from '@sintez/render/report';
import { extractText } from 'unpdf';
import { afterAll, describe, expect, it } from 'vitest';
import {
  AWKWARD,
  OVERSIZED,
  PLACES,
  reportSaying,
  squeezed,
} from '../../packages/render/src/report/testing/samples.ts';

const root = mkdtempSync(join(tmpdir(), 'sintez-latex-'));
afterAll(() => rmSync(root, { recursive: true }));

async function compiledText(report, locale) {
  const folder = mkdtempSync(join(root, 'run-'));
  writeFileSync(
    join(folder, 'report.tex'),
    await writeReport(report, { format: 'tex', locale, symbols: 'ansi' }),
  );
  execFileSync('pdflatex', ['-halt-on-error', '-interaction=batchmode', 'report.tex'], {
    cwd: folder,
    stdio: 'ignore',
  });
  return squeezed(
    (await extractText(new Uint8Array(readFileSync(join(folder, 'report.pdf'))))).text.join(''),
  );
}

// TeX Live is too large to install for every run of the checks.
describe.skipIf(spawnSync('pdflatex', ['--version']).error)('pdflatex', () => {
  it('sets markup as text', async () => {
    const text = await compiledText(reportSaying(AWKWARD), 'ru');
    expect(PLACES.filter((place) => !text.includes(squeezed(place + AWKWARD)))).toEqual([]);
  });

  it('compiles split tables and turned pages', async () => {
    expect(await compiledText(OVERSIZED, 'en')).toMatch(/Table1,continued.*Figure2,sheet2/);
  });

  it('compiles a coursework, with a glyph for each of its signs', async () => {
    const report = assembleReport(readFunctionText(EXAMPLES[0].source), { mark: 3, locale: 'ru' });
    const text = await compiledText(report, 'ru');
    expect(text).toMatch(/Таблица1—.*Таблица2—.*Таблица3—.*Рисунок1—/);
    expect(text).not.toContain('[U+');
  });
});
