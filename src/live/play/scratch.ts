/** The database in which a scenario is played. */
import { randomBytes } from 'node:crypto';
import { quoteIdentifier } from '../../sql';
import { quoteText, type Connection } from '../connect/connection';
import { Fault } from '../fault';
import { TURN_TIMEOUT_MS } from '../limits';

const SCRATCH_NAME = /^locklens_scratch_[0-9a-f]{16}$/;
const TURN = quoteText('locklens_scratch');

export const newScratchName = (): string => `locklens_scratch_${randomBytes(8).toString('hex')}`;

/**
 * Scenarios on one server take turns. Purge, named locks and the global read lock are shared by all
 * databases, so two at once would change each other's outcome.
 */
export async function takeTurn(control: Connection, signal: AbortSignal | undefined): Promise<void> {
  const deadline = performance.now() + TURN_TIMEOUT_MS;
  while ((await control.value(`SELECT GET_LOCK(${TURN}, 1)`)) !== '1') {
    signal?.throwIfAborted();
    if (performance.now() > deadline)
      throw new Fault('timeout', 'Another scenario is still being played on this server.');
  }
}

export async function endTurn(control: Connection): Promise<void> {
  await control.rows(`DO RELEASE_LOCK(${TURN})`);
}

export async function createScratch(control: Connection, name: string): Promise<void> {
  await control.rows(`CREATE DATABASE ${quoteIdentifier(name)} COLLATE utf8mb4_0900_ai_ci`);
}

export async function dropScratch(control: Connection, name: string): Promise<void> {
  await control.rows(`DROP DATABASE IF EXISTS ${quoteIdentifier(name)}`);
}

/** A scratch database exists only during its owner's turn, so one that we meet in ours was left by a killed process. */
export async function dropAbandoned(control: Connection): Promise<void> {
  for (const [name] of await control.rows("SHOW DATABASES LIKE 'locklens%'"))
    if (name && SCRATCH_NAME.test(name)) await dropScratch(control, name);
}

/** Gives the optimizer exact statistics. InnoDB leaves them alone for the next ten seconds. */
export async function analyseTables(control: Connection, name: string): Promise<void> {
  const rows = await control.rows(`SHOW FULL TABLES FROM ${quoteIdentifier(name)}`);
  const tables = rows.flatMap(([table, type]) =>
    table && type === 'BASE TABLE' ? [`${quoteIdentifier(name)}.${quoteIdentifier(table)}`] : [],
  );
  if (tables.length > 0) await control.rows(`ANALYZE TABLE ${tables.join(', ')}`);
}
