/** Reads from `performance_schema` who holds and who awaits what. */
import type { DataLock } from '../../analysis';
import { quoteText, type Connection } from '../connect/connection';

export interface Watched {
  name: string;
  /** Its `THREAD_ID` in `performance_schema`. */
  thread: string;
}

/** The waiting transaction, and one that it waits for. */
export type WaitEdge = readonly [string, string];

export class Monitor {
  constructor(
    private readonly connection: Connection,
    private readonly database: string,
  ) {}

  async dataLocks(sessions: readonly Watched[]): Promise<DataLock[]> {
    const rows = await this.connection.rows(
      `SELECT ENGINE_TRANSACTION_ID, THREAD_ID, OBJECT_NAME, INDEX_NAME, LOCK_MODE, LOCK_STATUS, LOCK_DATA
       FROM performance_schema.data_locks WHERE OBJECT_SCHEMA = ${quoteText(this.database)}`,
    );
    // A record lock carries the thread that last created or moved it, so only table locks tell the owner.
    const owners = new Map(
      rows
        .filter(([, , , index]) => index === null)
        .map(([transaction, thread]) => [transaction, sessions.find((one) => one.thread === thread)?.name]),
    );
    return rows.map(([transaction, , table, index = null, mode, status, data = null]) => ({
      session: owners.get(transaction) ?? '',
      table: table ?? '',
      index,
      mode: mode ?? '',
      status: status === 'WAITING' ? status : 'GRANTED',
      data,
    }));
  }

  async waitEdges(): Promise<WaitEdge[]> {
    const rows = await this.connection.rows(
      `SELECT DISTINCT REQUESTING_ENGINE_TRANSACTION_ID, BLOCKING_ENGINE_TRANSACTION_ID
       FROM performance_schema.data_lock_waits ORDER BY 1, 2`,
    );
    return rows.map(([waiter, blocker]) => [waiter ?? '', blocker ?? '']);
  }

  /** The threads that wait for a metadata, table, global or named lock. */
  async waitingAboveInnodb(): Promise<Set<string>> {
    const rows = await this.connection.rows(
      `SELECT THREAD_ID FROM performance_schema.threads
       WHERE PROCESSLIST_STATE LIKE 'Waiting for % lock' OR PROCESSLIST_STATE IN ('User lock', 'Waiting for table flush')`,
    );
    return new Set(rows.map(([thread]) => thread ?? ''));
  }
}
