import * as Y from 'yjs';
import { z } from 'zod';
import { parseSnapshot, stampVersion, type KindDefinition, type Migration } from './kind.ts';
import { recordId } from './records.ts';
import { replaceText, withPlainLineEnds } from './source.ts';

const migrations: Migration[] = [];
const version = migrations.length + 1;

const answer = z.object({
  step: recordId,
  text: z.string(),
  fields: z.array(z.tuple([z.string(), z.string()])),
});
const schema = z.object({ kind: z.literal('WORKSHEET'), version: z.number(), answers: z.array(answer) });

export type WorksheetSnapshot = z.infer<typeof schema>;

type Answers = Record<string, { text: string; fields: Record<string, string> }>;

const TEXT = 'answer:';

/** The text of an answer. It is named by its step, so two people who start one answer at once share it. */
export const answerText = (doc: Y.Doc, step: string): Y.Text => doc.getText(TEXT + step);

const fieldsIn = (doc: Y.Doc) => doc.getMap<unknown>('fields');

/** An empty value clears the field. */
export function setField(doc: Y.Doc, step: string, field: string, value: string): void {
  const key = `${step}/${field}`;
  if (!value) fieldsIn(doc).delete(key);
  else if (fieldsIn(doc).get(key) !== value) fieldsIn(doc).set(key, value);
}

export const setAnswerText = (doc: Y.Doc, step: string, text: string): void =>
  replaceText(answerText(doc, step), withPlainLineEnds(text));

export const worksheetSnapshot = (answers: Answers = {}): WorksheetSnapshot => ({
  kind: 'WORKSHEET',
  version,
  answers: Object.entries(answers).map(([step, { text, fields }]) => ({
    step,
    text,
    fields: Object.entries(fields),
  })),
});

const stepsWithText = (doc: Y.Doc) =>
  [...doc.share.keys()].flatMap((name) => (name.startsWith(TEXT) ? name.slice(TEXT.length) : []));

function snapshot(doc: Y.Doc): WorksheetSnapshot {
  const answers = new Map<string, WorksheetSnapshot['answers'][number]>();
  const answerTo = (step: string) =>
    answers.get(step) ?? answers.set(step, { step, text: '', fields: [] }).get(step)!;
  for (const step of stepsWithText(doc)) answerTo(step).text = answerText(doc, step).toString();
  for (const key of [...fieldsIn(doc).keys()].sort()) {
    const [cut, value] = [key.indexOf('/'), fieldsIn(doc).get(key)];
    if (cut > 0 && value && typeof value === 'string')
      answerTo(key.slice(0, cut)).fields.push([key.slice(cut + 1), value]);
  }
  const given = [...answers.values()].filter(
    ({ step, text, fields }) => (text || fields.length) && recordId.safeParse(step).success,
  );
  return { kind: 'WORKSHEET', version, answers: given.sort((a, b) => (a.step < b.step ? -1 : 1)) };
}

function restore(doc: Y.Doc, { answers }: WorksheetSnapshot, origin?: unknown): void {
  const texts = new Map(answers.map(({ step, text }) => [step, text]));
  const keys = new Set(answers.flatMap(({ step, fields }) => fields.map(([field]) => `${step}/${field}`)));
  doc.transact(() => {
    for (const step of new Set([...stepsWithText(doc), ...texts.keys()]))
      setAnswerText(doc, step, texts.get(step) ?? '');
    for (const key of [...fieldsIn(doc).keys()]) if (!keys.has(key)) fieldsIn(doc).delete(key);
    for (const { step, fields } of answers)
      for (const [field, value] of fields) setField(doc, step, field, value);
  }, origin);
}

/** Answers to steps: a `Y.Text` named `answer:STEP` for each, and the flat map `fields` keyed `STEP/FIELD`. */
export const worksheetDocument: KindDefinition<WorksheetSnapshot, Answers> = {
  version,
  seed(doc, content) {
    stampVersion(doc, version);
    if (content) restore(doc, content);
  },
  snapshot,
  parse: (json) => parseSnapshot(json, schema, migrations),
  restore,
  read: ({ answers }) =>
    Object.fromEntries(
      answers.map(({ step, text, fields }) => [step, { text, fields: Object.fromEntries(fields) }]),
    ),
};

/** What is left of each replica's writing: characters and fields by step, and the records of any other document. */
export function writingIn(doc: Y.Doc): { client: number; step?: string; size: number }[] {
  return [...doc.store.clients].flatMap(([client, structs]) =>
    structs.flatMap((item) => {
      if (!(item instanceof Y.Item) || item.deleted || !(item.parent instanceof Y.AbstractType)) return [];
      const name = item.parent._item ? 'meta' : Y.findRootTypeKey(item.parent);
      const step =
        name === 'fields'
          ? item.parentSub?.split('/')[0]
          : name.startsWith(TEXT)
            ? name.slice(TEXT.length)
            : undefined;
      return name === 'meta' || name === 'places' ? [] : { client, step, size: item.length };
    }),
  );
}
