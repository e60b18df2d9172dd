// With INSTALL_FROM=git, the same checks run on an install of the last commit from a git URL. That takes minutes.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkCircuit } from '@sintez/core/circuit';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { projectPath } from '../../apps/server/src/paths.ts';
import { installInto, run } from '../install/installed.ts';
import { openEditor } from '../support/editor.ts';
import { ask, createFunction, sourceAt } from '../support/graphql.ts';
import { startProcess } from '../support/process.ts';
import { scratchFolder } from '../support/scratch.ts';
import { until } from '../support/until.ts';

const SOURCE = 'f = ∨(3, 5, 6, 7)\n';
const scratch = scratchFolder();
let project;
let home;
let command;

beforeAll(async () => {
  project = await installInto(scratch.path, process.env.INSTALL_FROM ?? 'pack');
  home = join(project, 'node_modules/sintez');
  command = join(project, 'node_modules/.bin/sintez');
}, 1_800_000);
afterAll(() => scratch.remove());

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ parentPath, name }) => join(parentPath, name).slice(folder.length + 1));

describe('the package', () => {
  it('holds no sources, tests, caches or paths of the machine that built it', () => {
    const files = filesUnder(home).filter((file) => !file.startsWith('node_modules/'));
    const stray =
      /(?<!\.d)\.tsx?$|\.(map|tsbuildinfo)$|\.test\.|(^|\/)(cache|\.cache|src|tests|node_modules)\//;
    // Turbopack puts the entry of each browser worker among the assets.
    expect(files.filter((file) => stray.test(file) && !file.includes('/static/media/'))).toEqual([]);
    const paths = [
      `${projectPath('apps')}/`,
      `${projectPath('node_modules')}/`,
      `"${projectPath()}"`,
      '_cacache',
    ];
    const holdsPath = (bytes) => paths.some((path) => bytes.includes(path));
    expect(files.filter((file) => holdsPath(readFileSync(join(home, file))))).toEqual([]);
  });

  it("brings one Yjs, one GraphQL and nothing of Prisma's engines", () => {
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    const watched = Object.keys(packages)
      .map((path) => path.split('node_modules/').at(-1))
      .filter((name) => ['graphql', 'yjs', 'prisma', '@prisma/engines'].includes(name));
    expect(watched.sort()).toEqual(['graphql', 'yjs']);
  });
});

describe('the command', () => {
  it('solves and draws', async () => {
    writeFileSync(join(project, 'f.fn'), SOURCE);
    const sintez = (words) => run(command, words.split(' '), project);
    expect(JSON.parse(await sintez('faults f.fn --json'))).toMatchObject({ redundant: 0 });
    await sintez('synthesize f.fn --effort 0 --to png --output f.png');
    expect(readFileSync(join(project, 'f.png'), 'latin1')).toMatch(/^\x89PNG/);
  });

  it('runs the main job, and writes nothing into the package', async () => {
    const before = filesUnder(home);
    const settings = { SINTEZ_DATA: join(scratch.path, 'data') };
    const server = await startProcess(settings, [command, 'start']);
    onTestFinished(() => server.stop('SIGTERM'));
    const { url } = server;
    const token = (await run(command, ['admin', 'token', 'owner@example.test'], project, settings)).trim();
    const get = (path) => fetch(url + path, { headers: { authorization: `Bearer ${token}` } });

    const { projectId, id } = await createFunction(url, token);
    const [first, second] = [await openEditor(url, token, id), await openEditor(url, token, id)];
    first.type(SOURCE);
    await until(() => second.source() === SOURCE);
    expect(await sourceAt(url, token, id)).toBe(SOURCE);

    async function finished(mutation, query) {
      const job = await ask(url, token, `mutation($id: ID!) { ${mutation} { id } }`, { id });
      const result = await until(async () => {
        await sleep(250);
        const own = await ask(url, token, `query($id: ID!) { ${query} }`, job);
        return !['QUEUED', 'RUNNING'].includes(own.status) && own;
      }, 200);
      expect(result).toMatchObject({ status: 'DONE', error: null });
      return result;
    }

    const { circuit } = await finished(
      'synthesize(documentId: $id)',
      'synthesis(id: $id) { status error circuit { inputs outputs { name signal } gates { id type inputs } } }',
    );
    const gates = circuit.gates.map((gate) => ({ ...gate, type: gate.type.toLowerCase() }));
    const wanted = { inputs: circuit.inputs, outputs: [{ name: 'f', table: '00010111' }] };
    expect(checkCircuit({ ...circuit, gates, flipFlops: [] }, wanted)).toEqual({ verdict: 'equal' });

    const { file } = await finished(
      'createReport(documentId: $id, input: { format: PDF, language: RU })',
      'job(id: $id) { status error ... on Report { file { path } } }',
    );
    const pdf = new Uint8Array(await (await get(file.path)).arrayBuffer());
    expect((await extractText(pdf, { mergePages: true })).text).toContain('Таблица истинности');

    // The page of a document imports Yjs on the server.
    for (const path of ['/sign-in', `/projects/${projectId}/documents/${id}`]) {
      const page = await get(path);
      expect(page.status, path).toBe(200);
      const assets = new Set((await page.text()).match(/\/_next\/static\/[^"\\]+/g));
      expect([...assets].filter((asset) => asset.endsWith('.js')).length).toBeGreaterThan(3);
      for (const asset of assets) {
        const reply = await get(asset);
        expect([reply.status, (await reply.arrayBuffer()).byteLength > 0], asset).toEqual([200, true]);
      }
    }
    expect(filesUnder(home)).toEqual(before);
  });

  it('refuses to keep its data where npm would delete it', async () => {
    const started = run(command, ['--lang=en', 'start'], project, {
      SINTEZ_DATA: join(home, 'data'),
      PORT: '0',
    });
    await expect(started).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringContaining('npm may delete'),
    });
  });
});

describe('the library', () => {
  it("compiles the manual's examples strictly, and they print what their comments say", async () => {
    const manual = readFileSync(join(home, 'docs/library.md'), 'utf8');
    const examples = [...manual.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
    expect(examples.length).toBeGreaterThan(3);
    examples.forEach((code, at) => writeFileSync(join(project, `example${at}.ts`), code));
    // The types of the browser or of Node.js would take ten times as long to check as all the rest.
    writeFileSync(
      join(project, 'console.d.ts'),
      'declare const console: { log(...values: unknown[]): void };',
    );
    const compilerOptions = {
      ...{ module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [], skipLibCheck: false },
      ...{ strict: true, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true },
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const errors = await run(
      process.execPath,
      [projectPath('node_modules/typescript/bin/tsc')],
      project,
    ).catch(({ stdout, message }) => stdout || message);
    expect(errors).toBe('');
    for (const [at, code] of examples.entries()) {
      const said = [...code.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join('');
      expect(await run(process.execPath, [`example${at}.js`], project)).toBe(said);
    }
  });

  it('loads no library of the server, and can be required', async () => {
    const code = readFileSync(join(home, 'apps/library/dist/index.js'), 'utf8');
    const imports = [...code.matchAll(/(?:^import .*from |\bimport\(|\b__require\()"([^"]+)"/gm)];
    const names = imports.map(([, name]) => name).filter((name) => !/^(\.|node:)/.test(name));
    expect(new Set(names)).toEqual(new Set(['cadical-wasm', 'papaparse']));
    const script = "require('sintez').readFunction('f = ¬x1').outputs[0].table";
    expect(await run(process.execPath, ['--input-type=commonjs', '-p', script], project)).toBe('10\n');
  });
});
