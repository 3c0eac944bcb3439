import type { Address } from '../connect/address';
import { Connection } from '../connect/connection';
import { Fault } from '../fault';
import { PLAN_TIMEOUT_MS } from '../limits';
import { readProfile, type ServerProfile } from './profile';

type Work<T> = (connection: Connection, profile: ServerProfile) => Promise<T>;

const SAFEGUARDS = [
  "SET NAMES utf8mb4, autocommit = 1, sql_mode = '', sql_quote_show_create = 1, lock_wait_timeout = 1",
  // At this level no plain SELECT locks a row, nor holds up purge with a read view.
  'SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED, READ ONLY',
];

/** Not every server has these. */
const REFINEMENTS = [
  `SET max_execution_time = ${PLAN_TIMEOUT_MS / 2}`,
  // Otherwise statistics come from a day-old cache, which reading them writes to.
  'SET information_schema_stats_expiry = 0',
  "SET optimizer_trace = 'enabled=on'",
];

/** A connection that can change nothing. It does one piece of work at a time, and comes back after it was lost. */
export class Reader {
  private open: { connection: Connection; profile: ServerProfile } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(readonly address: Address) {}

  use<T>(work: Work<T>): Promise<T> {
    const done = this.queue.then(() => this.withRetry(work));
    this.queue = done.catch(() => {});
    return done;
  }

  /** The next piece of work logs in anew, and so sees the server's settings as they are then. */
  hangUp(): void {
    this.open?.connection.close();
    this.open = undefined;
  }

  close(): void {
    this.closed = true;
    this.hangUp();
  }

  /** Servers and proxies close idle connections, which is no cause for a message. */
  private async withRetry<T>(work: Work<T>): Promise<T> {
    const wasIdle = this.open !== undefined;
    try {
      const { connection, profile } = this.open ?? (await this.logIn());
      return await work(connection, profile);
    } catch (error) {
      const kind = error instanceof Fault ? error.kind : undefined;
      if (kind === 'dropped' || kind === 'timeout') this.hangUp();
      if (kind === 'dropped' && wasIdle && !this.closed) return this.withRetry(work);
      throw error;
    }
  }

  private async logIn(): Promise<NonNullable<Reader['open']>> {
    const connection = await Connection.open(this.address);
    try {
      if (this.closed) throw new Fault('dropped', 'The connection has been closed.');
      const profile = await readProfile(connection);
      for (const sql of SAFEGUARDS) await connection.rows(sql);
      for (const sql of REFINEMENTS) await connection.rows(sql).catch(() => {});
      return (this.open = { connection, profile });
    } catch (error) {
      connection.close();
      throw error;
    }
  }
}
