/** The server of MYSQL_URL, and the means to set things up on it. */
import { afterAll, beforeAll } from 'vitest';
import { parseAddress, publicUrl, withPasswordFrom, type Address } from '../../src/live';
import { Connection } from '../../src/live/connect/connection';

export const root: Address = withPasswordFrom(process.env, parseAddress(process.env['MYSQL_URL'] ?? ''));

export const urlOf = (address: Address): string =>
  publicUrl(address).replace('@', address.password ? `:${encodeURIComponent(address.password)}@` : '@');

export async function withConnection<T>(
  address: Address,
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const connection = await Connection.open(address);
  try {
    return await work(connection);
  } finally {
    await connection.reset().catch(() => {});
    connection.close();
  }
}

/** Runs the statements on a connection of their own, and gives the rows of the last. */
export const execute = (address: Address, ...statements: string[]) =>
  withConnection(address, async (connection) => {
    let rows;
    for (const sql of statements) rows = await connection.rows(sql);
    return rows;
  });

/** A database for the tests of one file. */
export function useDatabase(database: string, statements: string[]): Address {
  beforeAll(() =>
    execute(
      root,
      `DROP DATABASE IF EXISTS ${database}`,
      `CREATE DATABASE ${database}`,
      `USE ${database}`,
      ...statements,
    ),
  );
  afterAll(() => execute(root, `DROP DATABASE ${database}`));
  return { ...root, database };
}

/** An account that may do nothing but SELECT from one database. */
export function useReader(user: string, address: Address, requirement = ''): Address {
  const password = 'p@ss/w?rd#1%';
  beforeAll(() =>
    execute(
      root,
      `DROP USER IF EXISTS ${user}`,
      `CREATE USER ${user} IDENTIFIED WITH caching_sha2_password BY '${password}' ${requirement}`,
      `GRANT SELECT ON ${address.database}.* TO ${user}`,
    ),
  );
  afterAll(() => execute(root, `DROP USER ${user}`));
  return { ...address, user, password };
}

export const scratchDatabases = () => execute(root, "SHOW DATABASES LIKE 'locklens\\_scratch%'");
