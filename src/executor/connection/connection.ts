import type { Statement } from '../../sql';
import type { TypedValue } from '../../values';
import { EarlierReads } from '../anomalies';
import type { Instance } from '../instance';
import type { LockedTables } from '../locks/lock-tables';
import type { SessionState } from '../step';
import { atOnce } from '../stepwise';
import type { SystemVariables } from './system-variables';
import { Transactions } from './transactions';

export interface PreparedStatement {
  readonly statement: Statement;
  readonly sql: string;
  readonly placeholders: number;
}

/** What the server remembers of one client between its statements. */
export class Connection {
  readonly variables: SystemVariables;
  readonly transactions: Transactions;
  readonly earlierReads = new EarlierReads();
  readonly prepared = new Map<string, PreparedStatement>();
  database: string | undefined;
  /** While LOCK TABLES is in force. */
  lockedTables: LockedTables | undefined;
  /** Whether FLUSH TABLES WITH READ LOCK is in force. */
  globalReadLock = false;
  lastInsertId = 0n;
  rowCount = -1;
  foundRows = 0;

  private readonly userVariables: Map<string, TypedValue>;
  /** Those that a statement which was not run has assigned. */
  private readonly unknownVariables = new Set<string>();
  /** A copy of `userVariables`, shared by the states that are read while none changes. */
  private publishedVariables: ReadonlyMap<string, TypedValue> | undefined;

  constructor(
    readonly instance: Instance,
    readonly name: string,
    state?: SessionState,
  ) {
    this.database = state ? state.database : instance.defaultDatabase;
    this.variables = instance.globals.forSession(state);
    this.userVariables = new Map(state?.userVariables);
    this.transactions = new Transactions(this, state);
  }

  /** Makes the shared catalog read names as this connection does. */
  activate(): void {
    this.instance.catalog.database = this.database;
    this.instance.catalog.connection = this.name;
  }

  userVariable(name: string): TypedValue | 'unknown' | undefined {
    return this.unknownVariables.has(name) ? 'unknown' : this.userVariables.get(name);
  }

  setUserVariable(name: string, value: TypedValue | 'unknown'): void {
    this.publishedVariables = undefined;
    if (value === 'unknown') {
      this.userVariables.delete(name);
      this.unknownVariables.add(name);
    } else {
      this.userVariables.set(name, value);
      this.unknownVariables.delete(name);
    }
  }

  state(): SessionState {
    const { variables, transactions } = this;
    const { isolation, isolationSetBy, readOnly } = transactions.characteristics;
    return {
      isolation,
      isolationSetBy,
      readOnly,
      transaction: transactions.openedBy,
      autocommit: variables.flag('autocommit'),
      foreignKeyChecks: variables.flag('foreign_key_checks'),
      binlogFormat: variables.binlogFormat,
      database: this.database,
      systemVariables: variables.assigned,
      userVariables: (this.publishedVariables ??= new Map(this.userVariables)),
    };
  }

  /** Commits, and gives back every lock. */
  close(): void {
    atOnce(this.instance.scheduler.timeOut(this.name));
    this.transactions.end('commit');
    this.instance.metadata.releaseAll(this.name, 'explicit');
  }
}
