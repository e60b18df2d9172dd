import assert from 'node:assert/strict';
import { decodeText } from '@sintez/core/formats';
import { checkAttempt, TEMPLATES } from '@sintez/coursework/worksheet';
import { automatonEdits, circuitEdits, DOCUMENT_KINDS, gsaEdits, kindOf } from '@sintez/documents';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import * as Y from 'yjs';
import { damagedBytes, damagedJson, damagedText } from './damage.ts';
import { openAsDocument, readDocument, seeded } from './documents.ts';
import { outcomeOf, readable } from './outcome.ts';
import { READERS, samplesOf, solved } from './readers.ts';
import { NETLIST, ROSTER } from './samples.ts';
import { ENCODINGS } from './savings.ts';
import { PROJECT, SNAPSHOTS } from './snapshots.ts';

interface Target {
  name: string;
  inputs(): fc.Arbitrary<unknown> | Promise<fc.Arbitrary<unknown>>;
  /** Throws on any outcome but a value or a plain refusal. It says whether the input was read. */
  check(input): Promise<boolean>;
}

/** These speak of a file as a whole, or name their field, row or signal in the sentence. */
const UNPLACED = new RegExp(
  [
    /\.(too[A-Z]\w+|long[A-Z]\w+|largeTable|manyRows|noRows|noAddresses|notText|format|empty)$/,
    /^(projectFile|roster)\.|^circuitFile\.(jsonField|undefined|twice|arity)$|^sketch\.(repeatedSignal|noStates)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const readerOf = (name) => READERS.find((reader) => reader.name === name);

const textTarget = (reader): Target => ({
  name: reader.name,
  inputs: () => damagedText(samplesOf(reader)),
  async check(text) {
    const { value, refusal } = await outcomeOf(() => reader.read(text), text);
    for (const { message, place } of refusal ?? [])
      assert(place || UNPLACED.test(message.key), `${message.key} has no place`);
    if (!refusal) await outcomeOf(() => reader.use?.(text, value));
    return !refusal;
  },
});

const isRead = async (work) => !(await outcomeOf(work)).refusal;

const jsonTarget = (name, sample): Target => ({
  ...textTarget(readerOf(name)),
  name: `values in ${name}`,
  inputs: () => damagedJson(JSON.parse(sample)),
});

const workbookTarget: Target = {
  name: 'roster as a workbook',
  async inputs() {
    const parts = unzipSync(await writeXlsxFile(ROSTER).toBuffer());
    const zipped = (files) => zipSync(files, { level: 0, mtime: '2026-01-01' });
    return fc.oneof(
      damagedBytes(zipped(parts)),
      ...Object.keys(parts).map((name) =>
        damagedText([strFromU8(parts[name])]).map((xml) => zipped({ ...parts, [name]: strToU8(xml) })),
      ),
    );
  },
  check: (bytes) => isRead(() => readerOf('roster').readBytes(bytes)),
};

const bytesTarget: Target = {
  name: 'bytes',
  inputs: () =>
    fc.oneof(
      fc.uint8Array(),
      ...Object.values(ENCODINGS).map((encode) => damagedBytes(encode(ROSTER.join('\n')))),
    ),
  check: (bytes) => isRead(() => assert.doesNotMatch(decodeText(bytes), /^\ufeff|[\r\0]/)),
};

/** One step's answer is damaged and the rest are right, so later steps take it as their premise. */
function answersTarget(template): Target {
  let [task, right] = [];
  return {
    name: `answers to ${template}`,
    inputs() {
      ({ task, right } = solved(template));
      const damaged = Object.entries(right).flatMap(([step, { text, fields }]) => [
        ...(text ? [damagedText([text]).map((own) => ({ [step]: { text: own, fields } }))] : []),
        ...(Object.keys(fields).length
          ? [damagedJson(fields).map((json) => ({ [step]: { text, fields: asFields(json) } }))]
          : []),
      ]);
      return fc.oneof(...damaged);
    },
    async check(changed) {
      const [[step, { text }]] = Object.entries(changed);
      const attempt = { task, answers: { ...right, ...changed }, library: new Map() };
      const verdicts = checkAttempt(attempt);
      readable(Object.values(verdicts));
      if (text) readable([verdicts[step]], text);
      return verdicts[step].status !== 'unreadable';
    },
  };
}

const asFields = (json) =>
  Object.fromEntries(Object.entries(JSON.parse(json)).filter(([, value]) => typeof value === 'string'));

/** A document's shared types as JSON: a text is a string, and a map is an object. */
const sharedIn = (doc) => Object.fromEntries([...doc.share].map(([name, type]) => [name, type.toJSON()]));

/** As a client may write it, with any type under any name, and as the server then loads it. */
function documentOf(json) {
  const [client, server] = [new Y.Doc(), new Y.Doc()];
  for (const [name, content] of Object.entries(JSON.parse(json))) {
    if (typeof content === 'string') client.getText(name).insert(0, content);
    else if (Array.isArray(content)) client.getArray(name).push([{ content }]);
    else
      for (const [key, value] of Object.entries(content ?? {})) {
        // Yjs tells a plain object by its `constructor`, and takes none that has a key of that name.
        if (!Object.hasOwn(Object(value), 'constructor')) client.getMap(name).set(key, value);
      }
  }
  Y.applyUpdate(server, Y.encodeStateAsUpdate(client));
  return server;
}

const snapshotsOf = (kind) => SNAPSHOTS.filter((snapshot) => snapshot.kind === kind);
const PASTES = { CIRCUIT: circuitEdits.paste, AUTOMATON: automatonEdits.paste, GSA: gsaEdits.paste };

const documentTargets = (kind): Target[] => [
  {
    name: `records of ${kind}`,
    inputs: () => fc.oneof(...snapshotsOf(kind).map((snapshot) => damagedJson(sharedIn(seeded(snapshot))))),
    check: async (json) => (readDocument(kind, documentOf(json)), true),
  },
  {
    name: `snapshot of ${kind}`,
    inputs: () => fc.oneof(...snapshotsOf(kind).map(damagedJson)),
    check: (json) =>
      isRead(() => {
        const snapshot = kindOf(kind).parse(JSON.parse(json));
        PASTES[kind]?.(seeded(snapshotsOf(kind)[0]), snapshot, { x: 20, y: 20 });
        openAsDocument(snapshot);
      }),
  },
];

export const TARGETS: Target[] = [
  bytesTarget,
  ...READERS.map(textTarget),
  jsonTarget('circuit JSON', NETLIST),
  jsonTarget('project file', PROJECT),
  workbookTarget,
  ...TEMPLATES.map(answersTarget),
  ...DOCUMENT_KINDS.flatMap(documentTargets),
];
