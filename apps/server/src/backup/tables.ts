import pg from 'pg';

export const quoted = pg.escapeIdentifier;

/** Neither the way values are written nor how long the work may take depends on how a database is set up. */
export const SESSION_SETTINGS = `
  set datestyle = 'ISO'; set intervalstyle = 'postgres'; set extra_float_digits = 3; set bytea_output = 'hex';
  set statement_timeout = 0; set idle_in_transaction_session_timeout = 0`;

export const OWN_SCHEMA = '(select oid from pg_namespace where nspname = current_schema())';

export const notOfExtension = (oid: string) =>
  `not exists (select from pg_depend where objid = ${oid} and deptype = 'e')`;

export interface Table {
  name: string;
  columns: string[];
}

/** Asked of Postgres, so that no table is forgotten, and a database of any release is described as it is. */
export async function tablesOf(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    select relname as name, array(
      select attname::text from pg_attribute
      where attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
    ) as columns
    from pg_class
    where relnamespace = ${OWN_SCHEMA} and relkind = 'r' and relname <> '_prisma_migrations'
      and ${notOfExtension('pg_class.oid')}
    order by relname`);
  return rows;
}

export const namesOf = (tables: { name: string }[]): string => tables.map(({ name }) => quoted(name)).join();

export const withColumns = ({ name, columns }: Table): string =>
  `${quoted(name)} (${columns.map(quoted).join()})`;
