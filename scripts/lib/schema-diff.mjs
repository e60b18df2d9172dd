import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';

const EMPTY = 'datasource db {\n  provider = "postgresql"\n}\n';

// The engine insists on a connection, asks it for its version, and then has no use for it.
const driver = { provider: 'postgres', adapterName: 'none' };
const noConnection = {
  ...driver,
  queryRaw: async () => ({ columnNames: [], columnTypes: [], rows: [] }),
  executeRaw: async () => 0,
  executeScript: async () => {},
  startTransaction: async () => {},
  dispose: async () => {},
};
const connect = async () => noConnection;

// The package's own entry imports its .wasm file as a module, which Node.js 20 cannot.
const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
const wasm = readFileSync(entry.replace(/\.js$/, '_bg.wasm'));
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': glue });
glue.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start?.();
const engine = await glue.SchemaEngine.new(
  { datamodels: [['schema.prisma', EMPTY]] },
  () => {},
  bindMigrationAwareSqlAdapterFactory({ ...driver, connect, connectToShadowDb: connect }),
);

/** The SQL that turns one Prisma schema text, or an empty database, into another. */
export async function diffSchemas(from, to) {
  const side = (content) => ({ tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] });
  const { stdout } = await engine.diff({
    from: side(from ?? EMPTY),
    to: side(to),
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout;
}
