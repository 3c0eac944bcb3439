/** Writes single rows of one table for one statement, with the triggers and checks around each write. */
import type { Table } from '../../catalog';
import type { Duplicate, Row, StoredRow, Strength, Task, Transaction, WriteOptions } from '../../innodb';
import type { Assignment, Expression, TableSource } from '../../resolver';
import { ServerError } from '../../sql';
import { printCell, type Value } from '../../values';
import { fireTriggers } from '../programs/triggers';
import type { Reader } from '../read';
import type { Scope } from '../scope';
import { now } from '../session-functions';
import { RowBuilder } from './row-builder';

/** What IGNORE turns into a warning, skipping the row: duplicates, foreign keys, checks, partitions. */
const IGNORABLE = new Set([1062, 1369, 1451, 1452, 1526, 1748, 1761, 1762, 3819]);

export interface Manner {
  readonly ignore: boolean;
  readonly duplicateLock?: Strength;
  readonly viewChecks?: readonly Expression[];
}

export class TableWriter {
  readonly table: Table;
  readonly builder: RowBuilder;
  private readonly options: WriteOptions;

  constructor(
    private readonly target: TableSource,
    private readonly reader: Reader,
    private readonly manner: Manner,
    private readonly scope: Scope,
  ) {
    this.table = target.table;
    this.builder = new RowBuilder(this.table, reader, manner.ignore, scope);
    const foreignKeyChecks = scope.execution.connection.variables.flag('foreign_key_checks');
    this.options = { foreignKeyChecks, duplicateLock: manner.duplicateLock };
  }

  /** Runs one row's work; under IGNORE a row that breaks a constraint counts for nothing. */
  *attempt(work: Task<number>): Task<number> {
    yield* this.scope.execution.effort.countRows();
    try {
      return yield* work;
    } catch (error) {
      if (this.manner.ignore && error instanceof ServerError && IGNORABLE.has(error.code)) return 0;
      throw error;
    }
  }

  /** Everything between the statement's own values and the insert. */
  *prepareInsert(row: Value[], isLoneRow: boolean): Task<void> {
    this.builder.generate(row);
    if (yield* fireTriggers('before', 'insert', { table: this.table, NEW: row }, this.scope))
      this.builder.generate(row);
    this.builder.settleNulls(row, isLoneRow ? 'lone-insert' : 'insert');
    yield* this.check(row);
  }

  *insert(row: Row): Task<Duplicate | undefined> {
    const result = yield* this.transaction().insert(this.table, row, this.options);
    if (result.kind === 'duplicate') return result;
    this.count();
    return undefined;
  }

  /** Reads, and locks exclusively, the row that an insert collided with. */
  *readDuplicate({ index, key, partition }: Duplicate): Task<StoredRow | undefined> {
    const locking = { strength: 'X', onConflict: 'wait' } as const;
    const range = { kind: 'equal', key } as const;
    return yield* this.transaction().search({ table: this.table, partition, index, range, locking }).next();
  }

  /** With `inOrder` each assignment sees those before it. */
  *assign(old: Row, assignments: readonly Assignment[], inOrder: boolean): Task<Value[]> {
    const row = [...old];
    this.reader.bind(this.target, inOrder ? row : old);
    for (const { column, value } of assignments)
      row[column.position] = yield* this.builder.valueFor(column, value, row);
    return row;
  }

  /** Returns whether the row changed. One that does not is not written, though its triggers fire. */
  *update(stored: StoredRow, row: Value[], assignments: readonly Assignment[], tag?: unknown): Task<boolean> {
    const rows = { table: this.table, OLD: stored.values, NEW: row };
    this.builder.generate(row);
    if (yield* fireTriggers('before', 'update', rows, this.scope)) this.builder.generate(row);
    this.builder.settleNulls(row, 'update');
    const changes = differ(stored.values, row);
    if (changes) {
      this.touchTimestamps(row, assignments);
      yield* this.check(row);
      yield* this.overwrite(stored, row, tag);
    }
    yield* fireTriggers('after', 'update', rows, this.scope);
    return changes;
  }

  *overwrite(stored: StoredRow, row: Row, tag?: unknown): Task<void> {
    const result = yield* this.transaction().update(stored, row, { tag, ...this.options });
    if (result.kind === 'duplicate') throw duplicateError(this.table, result);
    this.scope.execution.instance.autoIncrement.passOver(this.table, row);
    this.count();
  }

  *delete(stored: StoredRow, tag?: unknown): Task<void> {
    const rows = { table: this.table, OLD: stored.values };
    yield* fireTriggers('before', 'delete', rows, this.scope);
    yield* this.transaction().delete(stored, { tag, ...this.options });
    this.count();
    yield* fireTriggers('after', 'delete', rows, this.scope);
  }

  private *check(row: Row): Task<void> {
    const { viewChecks = [] } = this.manner;
    if (viewChecks.length > 0) this.reader.bind(this.target, row);
    yield* this.builder.check(row, viewChecks);
  }

  /** ON UPDATE CURRENT_TIMESTAMP gives way to an assignment. */
  private touchTimestamps(row: Value[], assignments: readonly Assignment[]): void {
    for (const column of this.table.columns) {
      if (!column.onUpdateNow || assignments.some((assignment) => assignment.column === column)) continue;
      const { value, type } = now(this.scope.execution);
      row[column.position] = this.builder.fit(value, type, column);
      this.builder.generate(row);
    }
  }

  private transaction(): Transaction {
    const { execution } = this.scope;
    const { transactions } = execution.connection;
    transactions.hasWritten ||= this.table.engine === 'InnoDB' && !this.table.temporary;
    return transactions.join(execution);
  }

  private count(): void {
    const { changes } = this.scope.execution;
    changes.set(this.table, (changes.get(this.table) ?? 0) + 1);
  }
}

export function differ(a: Row, b: Row): boolean {
  return a.some((value, position) => value !== b[position]);
}

export function duplicateError(table: Table, { index, key }: Duplicate): ServerError {
  const entry = index.parts
    .map(({ column }, position) => printCell(key[position] ?? null, column.type))
    .join('-');
  return new ServerError(1062, `Duplicate entry '${entry}' for key '${table.name}.${index.name}'`);
}
