import type { Table } from '../catalog';
import { ServerError } from '../values';
import type { Context } from './context';
import type { LockManager } from './locks/lock-manager';
import { Locker } from './locks/locker';
import { locksGaps } from './locks/modes';
import { ConsistentCursor } from './read/consistent-cursor';
import { LockingCursor } from './read/locking-cursor';
import { SEES_EVERYTHING, type CommitLog, type ReadView, type Snapshot } from './read/read-view';
import { Scan } from './read/scan';
import type { IndexRecord } from './storage/record';
import type { Tables } from './storage/tables';
import type {
  Cursor,
  Host,
  Isolation,
  LockRule,
  Row,
  Savepoint,
  Search,
  StoredRow,
  TableMode,
  Task,
  Transaction,
  WriteOptions,
  WriteResult,
} from './types';
import type { Change } from './write/change';
import { deleteRow, insertRow, recordOf, updateRow, type Written } from './write/row-writes';
import { UndoLog } from './write/undo-log';

/** What all transactions of an engine share. */
export interface Shared {
  readonly host: Host;
  readonly tables: Tables;
  readonly locks: LockManager;
  readonly commits: CommitLog;
}

const TABLE_LOCK_RULES: Record<TableMode, LockRule> = {
  IS: 'intention',
  IX: 'intention',
  S: 'lock-tables',
  X: 'lock-tables',
  AUTO_INC: 'auto-increment',
};

export class InnodbTransaction implements Transaction {
  state: Transaction['state'] = 'active';
  private statement = 0;
  private snapshot: Snapshot | undefined = undefined;
  private readonly context: Context;

  constructor(
    private readonly shared: Shared,
    readonly isolation: Isolation,
    readonly owner: string,
  ) {
    const { host, tables, locks } = shared;
    const undo = new UndoLog(locks);
    const lockOwner = locks.register(this, () => undo.changedRows);
    this.context = {
      transaction: this,
      host,
      tables,
      undo,
      locker: new Locker(locks, lockOwner),
      cause: (rule, tag) => ({ rule, statement: this.statement, tag }),
      announce: (search) => host.world?.beforeSearch(search, (table, row) => tables.plant(table, row)),
    };
  }

  get holdsLocks(): boolean {
    return this.context.locker.holdsLocks;
  }

  get requestCount(): number {
    return this.context.locker.requestCount;
  }

  startStatement(id: number): void {
    this.statement = id;
    this.context.locker.requestCount = 0;
  }

  endStatement(): void {
    this.context.locker.endStatement();
    if (this.isolation === 'READ COMMITTED') this.snapshot = undefined;
  }

  openReadView(): ReadView {
    if (this.isolation === 'READ UNCOMMITTED') return SEES_EVERYTHING;
    return (this.snapshot ??= this.shared.commits.snapshot(this)).view;
  }

  pauseBefore(n: number): void {
    this.context.locker.pauseBefore = n;
  }

  lockTable(table: Table, mode: TableMode, partition?: number): Task<void> {
    const { locker, tables } = this.context;
    return locker.lockTable(tables.store(table, partition), mode, this.context.cause(TABLE_LOCK_RULES[mode]));
  }

  isAutoIncrementContended(table: Table): boolean {
    const { locks } = this.context.tables.store(table);
    return locks.some((lock) => lock.mode === 'AUTO_INC' && lock.owner.transaction !== this);
  }

  search(search: Search): Cursor {
    const { table, index, range, direction = 'forward', locking, tag } = search;
    if (this.snapshot?.predates(table, index))
      throw new ServerError(1412, 'Table definition has changed, please retry transaction');
    const store = this.context.tables.store(table, search.partition);
    const scan = new Scan(store.index(index), range, direction === 'forward');
    const announce = (): void =>
      this.context.announce({ purpose: 'scan', table, index, range, direction, tag });
    if (locking) return new LockingCursor(this.context, search, locking, scan, announce);
    return new ConsistentCursor(search, scan, () => {
      announce();
      return store.transactional ? this.openReadView() : SEES_EVERYTHING;
    });
  }

  *insert(table: Table, values: Row, options: WriteOptions = {}): Task<WriteResult> {
    const { context } = this;
    const change: Change = { context, options, kind: 'insert', table };
    const row = context.tables.identify(table, values);
    return resultOf(
      yield* this.atomically(table, insertRow(change, context.tables.storeFor(table, row), row)),
    );
  }

  *update(row: StoredRow, values: Row, options: WriteOptions = {}): Task<WriteResult> {
    const change: Change = { context: this.context, options, kind: 'update', table: row.table };
    return resultOf(
      yield* this.atomically(row.table, updateAcrossPartitions(change, this.recordOf(row), values)),
    );
  }

  delete(row: StoredRow, options: WriteOptions = {}): Task<void> {
    const change: Change = { context: this.context, options, kind: 'delete', table: row.table };
    return this.atomically(row.table, deleteRow(change, this.recordOf(row)));
  }

  savepoint(): Savepoint {
    return this.context.undo.position;
  }

  /**
   * The transaction goes on, and may rely on what its undone inserts found: that their keys were free. So
   * where gaps are locked at all, their implicit locks are made explicit and kept.
   */
  rollbackTo(savepoint: Savepoint): void {
    this.context.undo.rollbackTo(savepoint, locksGaps(this.isolation));
  }

  commit(): void {
    this.shared.commits.add(this);
    this.context.undo.forget(0);
    this.end('committed');
  }

  rollback(): void {
    this.context.locker.cancelWait();
    this.context.undo.rollbackTo(0, false);
    this.end('rolled-back');
  }

  private end(state: Transaction['state']): void {
    this.state = state;
    this.context.locker.releaseAll();
  }

  private recordOf({ table, partition, values }: StoredRow): IndexRecord {
    return recordOf(this.context.tables.store(table, partition).clustered, values);
  }

  /** Undoes a write that fails halfway. One that succeeds in a table without transactions is final. */
  private *atomically<T extends Written | void>(table: Table, write: Task<T>): Task<T> {
    const start = this.savepoint();
    try {
      const result = yield* write;
      if (result?.kind === 'duplicate') this.rollbackTo(start);
      else if (table.engine !== 'InnoDB') this.context.undo.forget(start);
      return result;
    } catch (error) {
      this.rollbackTo(start);
      throw error;
    }
  }
}

/** A row that leaves its partition is inserted into the new one, and then deleted from the old. */
function* updateAcrossPartitions(change: Change, record: IndexRecord, row: Row): Task<Written> {
  const store = change.context.tables.storeFor(change.table, row);
  if (store === record.index.store) return yield* updateRow(change, record, row);
  const written = yield* insertRow(change, store, row);
  if (written.kind === 'record') yield* deleteRow(change, record);
  return written;
}

function resultOf(written: Written): WriteResult {
  if (written.kind === 'duplicate') return written;
  return { kind: 'written', row: written.index.store.storedRow(written.version) };
}
