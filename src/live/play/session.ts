import type { Isolation } from '../../analysis';
import { quoteIdentifier } from '../../sql';
import type { Address } from '../connect/address';
import { Connection } from '../connect/connection';
import type { Fault } from '../fault';
import type { Result } from './transcript';

const DEADLOCKS = new Set([1213, 3058]);
const QUERY_INTERRUPTED = 1317;
/** The mode that the prediction assumes, and under which the scenario was checked for its reach. */
const DEFAULT_SQL_MODE =
  'ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION';

/** A statement that was sent to the server. */
export interface Run {
  /** Resolves when the statement has ended, however it did. */
  ended: Promise<void>;
  result?: Result;
  /** The connection failed, which is no outcome of the statement. */
  failure?: Fault;
}

const returnsRows = (sql: string): boolean => /^[\s(]*(SELECT|WITH|TABLE|VALUES)\b/i.test(sql);

/** A connection that plays statements. It outlives a scenario, because a reset is cheaper than a login. */
export class Session {
  running: Run | undefined;

  private constructor(
    readonly connection: Connection,
    readonly thread: string,
  ) {}

  static async open(address: Address): Promise<Session> {
    const connection = await Connection.open({ ...address, database: undefined });
    const thread = await connection.value('SELECT PS_CURRENT_THREAD_ID()');
    return new Session(connection, thread ?? '');
  }

  /** Only the player decides when a wait has lasted long enough. */
  async enter(database: string, isolation: Isolation): Promise<void> {
    await this.connection.rows(`USE ${quoteIdentifier(database)}`);
    await this.connection.rows(
      `SET NAMES utf8mb4, autocommit = 1, innodb_lock_wait_timeout = 86400, lock_wait_timeout = 86400,
       transaction_isolation = '${isolation.replace(' ', '-')}', time_zone = '+00:00', sql_mode = '${DEFAULT_SQL_MODE}'`,
    );
  }

  start(sql: string): Run {
    const run: Run = {
      ended: this.connection
        .rowsWheneverDone(sql)
        .then((rows) => void (run.result = returnsRows(sql) ? { outcome: 'ok', rows } : { outcome: 'ok' }))
        .catch((fault: Fault) => {
          if (isOutcome(fault)) run.result = resultOf(fault);
          else run.failure = fault;
        })
        .finally(() => (this.running = undefined)),
    };
    return (this.running = run);
  }

  /** Like a lock wait timeout, an interruption rolls back the statement and keeps the transaction. */
  async interrupt(control: Connection): Promise<void> {
    const run = this.running;
    if (!run) return;
    await control.rows(`KILL QUERY ${this.connection.id}`);
    await run.ended;
  }
}

/** A missing privilege says something of the account and nothing of locks. */
const isOutcome = ({ kind }: Fault): boolean => kind === 'statement';

function resultOf({ errorCode = 0, message }: Fault): Result {
  if (DEADLOCKS.has(errorCode)) return { outcome: 'deadlock' };
  if (errorCode === QUERY_INTERRUPTED) return { outcome: 'timeout' };
  return { outcome: 'error', errorCode, reason: message };
}
