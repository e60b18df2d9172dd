import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@sintez/core/formats';
import { checkStep, TEMPLATES } from '@sintez/coursework/worksheet';
import { afterAll, expect, it, vi } from 'vitest';
import { loadDesign } from '../../apps/cli/src/designs/load.ts';
import { importTasks } from '../../apps/server/src/circuits/import-tasks.ts';
import { planImport } from '../../apps/web/src/workspace/documents/import/importers.ts';
import { scratchFolder } from '../support/scratch.ts';
import { READERS, samplesOf, solved } from './readers.ts';
import { ENCODINGS, savingsOf } from './savings.ts';

const folder = scratchFolder();
afterAll(folder.remove);

const DESIGNS = READERS.filter(({ extension }) => extension);

/** Names keep their case and their spaces, so both are left out of the comparison. */
const gistOf = async (read) =>
  JSON.stringify(await read(), (_, own) => (typeof own === 'bigint' ? `${own}` : own))
    .toLowerCase()
    .replaceAll('\u00a0', ' ');

/** The names of the savings that read otherwise than the clean text. */
async function misread(clean, savings, read) {
  const wanted = await gistOf(() => read(clean));
  const faults = [];
  for (const [name, ...saved] of savings) {
    const found = await gistOf(() => read(...saved)).catch((error) => error);
    if (found !== wanted) faults.push(`${name}: ${found.message ?? 'another value'}`);
  }
  return faults;
}

it.each(READERS)('$name reads the same however it is saved', async (reader) => {
  const [sample] = samplesOf(reader);
  const files = Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(sample)]);
  const readBytes = reader.readBytes ?? ((bytes) => reader.read(decodeText(bytes)));
  expect([
    ...(await misread(sample, savingsOf(reader, sample), reader.read)),
    ...(await misread(
      Buffer.from(sample),
      files.filter(([, bytes]) => bytes),
      readBytes,
    )),
  ]).toEqual([]);
});

it.each(TEMPLATES)('right answers to %s stay right however they are pasted', (template) => {
  const { task, right } = solved(template);
  const faults = task.steps.flatMap((step) =>
    (right[step.id].text ? savingsOf({ takes: ['spaces'] }, right[step.id].text) : []).flatMap(
      ([name, text]) => {
        const answers = { ...right, [step.id]: { ...right[step.id], text } };
        const { status, message } = checkStep(step, { task, answers, library: new Map() });
        return status === 'correct' ? [] : `${step.id}, ${name}: ${message.key}`;
      },
    ),
  );
  expect(faults).toEqual([]);
});

/** An ending in capitals, and each saving under an ending that says nothing, as standard input does. */
const namedSavings = ({ extension, samples: [sample], ...traits }) => [
  ['an ending in capitals', sample, extension.toUpperCase()],
  ...savingsOf(traits, sample).map((saving) => [...saving, 'TXT']),
];

it.each(DESIGNS)('the command line knows $name by its ending and by its look', async (reader) => {
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  async function load(text, extension = reader.extension) {
    const file = join(folder.path, `a.${extension}`);
    writeFileSync(file, ENCODINGS['UTF-16LE with a mark'](text.replace(/\r\n/g, '\n')));
    const { microprogram, control, drawing, functions } = await loadDesign(file, 'en');
    return (
      microprogram?.program.variables.length ?? control?.subject ?? drawing?.diagram ?? functions().outputs
    );
  }
  expect(await misread(reader.samples[0], namedSavings(reader), load)).toEqual([]);
});

it.each(DESIGNS)('an upload knows $name by its ending and by its look', async (reader) => {
  const importerOf = (text, extension = reader.extension) =>
    planImport([{ fileName: `a.${extension}`, text }])[0].importer.extensions;
  const [sample] = reader.samples;
  expect(await misread(sample, namedSavings(reader), importerOf)).toEqual([]);
  if (importerOf(sample).includes('.fn')) return;

  async function imported(text, extension = reader.extension) {
    const { drawings } = await importTasks.importFile({ fileName: `a.${extension}`, text, siblings: [] });
    return drawings.map(({ snapshot }) => snapshot.source?.replaceAll('\r', '') ?? snapshot);
  }
  const saved = `\ufeff${sample.replaceAll('\n', '\r\n')}`;
  expect(await misread(sample, [['the server', saved, 'TXT']], imported)).toEqual([]);
});
