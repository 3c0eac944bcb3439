import type { Column, Table } from '../../catalog';
import type { Row, Task } from '../../innodb';
import { ServerError } from '../../sql';
import type { Value } from '../../values';
import type { Execution } from '../execution';

const LARGEST_RESERVATION = 65_535n;

/** Each table's next value. A counter never goes back, not even on a rollback. */
export class AutoIncrementCounters {
  private readonly counters = new Map<number, bigint>();

  constructor(
    readonly lockMode: 0 | 1 | 2,
    /** Made-up rows stand for a table's old ones, so new values must lie above them all. */
    private readonly startsHigh: boolean,
  ) {}

  next(table: Table): bigint {
    const counter = this.counters.get(table.id) ?? table.autoIncrementStart;
    const column = this.startsHigh ? countedColumn(table) : undefined;
    const floor = column ? (largestValue(column) / 4n) * 3n : 0n;
    return counter > floor ? counter : floor;
  }

  raise(table: Table, next: bigint): void {
    if (next > this.next(table)) this.reset(table, next);
  }

  reset(table: Table, next: bigint): void {
    this.counters.set(table.id, next);
  }

  /** Keeps the counter above the value that a row has. */
  passOver(table: Table, row: Row): void {
    const column = countedColumn(table);
    const value = column && wholeValue(row[column.position]);
    if (value !== undefined) this.raise(table, value + 1n);
  }
}

/**
 * Numbers the rows of one INSERT. Values are reserved ahead: all at once where the number of rows is known,
 * and otherwise in batches of 1, 2, 4 and so on. What is left over becomes a hole in the sequence.
 */
export class RowNumbering {
  /** The value generated for the present row. */
  generated: bigint | undefined;

  private readonly counters: AutoIncrementCounters;
  private readonly step: bigint;
  private readonly offset: bigint;
  private next: bigint | undefined;
  private nextBeforeRow: bigint | undefined;
  private reservedStart = 0n;
  private reservedEnd = 0n;
  private reservations = 0n;
  /** `SET insert_id` chose the first value, so nothing was reserved. */
  private isForced = false;
  /** How many more rows the last reservation was meant for, those with a value of their own included. */
  private rowsExpected = 0n;

  constructor(
    private readonly table: Table,
    private readonly column: Column,
    /** Undefined for INSERT … SELECT. */
    private readonly rowCount: number | undefined,
    private readonly execution: Execution,
  ) {
    const { variables } = execution.connection;
    this.counters = execution.instance.autoIncrement;
    this.step = variables.number('auto_increment_increment');
    const offset = variables.number('auto_increment_offset');
    this.offset = offset > this.step ? 1n : offset;
  }

  /** NULL, and normally 0, ask for the next value. */
  *number(row: Value[]): Task<void> {
    const { position, type } = this.column;
    const given = wholeValue(row[position]);
    const keepsZero = given === 0n && this.execution.connection.variables.hasSqlMode('NO_AUTO_VALUE_ON_ZERO');
    this.nextBeforeRow = this.next;
    this.generated = undefined;
    if (given !== undefined && (given !== 0n || keepsZero)) {
      if (this.next !== undefined && given >= this.next) this.next = this.atOrAbove(given + 1n);
    } else {
      const value =
        this.next !== undefined && this.next < this.reservedEnd ? this.next : yield* this.reserve();
      // A counter that has run out repeats its last value, and the insert fails as a duplicate.
      const largest = largestValue(this.column);
      this.generated = value < largest ? value : largest;
      this.next = value + this.step;
      row[position] = type.kind === 'float' ? Number(this.generated) : this.generated;
    }
    if (this.rowsExpected > 0n) this.rowsExpected--;
  }

  /** After an insert, a value that is not below the counter moves it; that too needs the table's lock. */
  *confirm(row: Row): Task<void> {
    const value = wholeValue(row[this.column.position]);
    const reservesAhead = this.counters.lockMode !== 0 && !this.isForced;
    if (value === undefined || value < 0n || (reservesAhead && value < this.reservedEnd)) return;
    yield* this.lock();
    this.counters.raise(this.table, this.atOrAbove(value + 1n));
  }

  /** The row was not inserted after all, so the statement's next row may have its value. */
  giveBack(): void {
    this.next = this.nextBeforeRow ?? this.generated;
  }

  /**
   * ON DUPLICATE KEY UPDATE has updated a row instead. If it set this column, then it either used up the value
   * that was generated, or must keep clear of the others that the statement has reserved.
   */
  settleUpdate(updated: Row, assigned: readonly Column[]): void {
    const isSet = this.generated !== undefined && assigned.includes(this.column);
    const value = isSet ? wholeValue(updated[this.column.position]) : undefined;
    if (value !== undefined && value === this.generated) return;
    if (value !== undefined && value >= this.reservedStart && value < this.reservedEnd)
      throw new ServerError(
        1869,
        'Auto-increment value in UPDATE conflicts with internally generated values',
      );
    this.giveBack();
  }

  private *reserve(): Task<bigint> {
    const forced = this.execution.connection.variables.takeInsertId();
    if (forced !== undefined) {
      this.reservedStart = forced;
      this.reservedEnd = largestValue(this.column);
      this.isForced = true;
      return forced;
    }
    yield* this.lock();
    const counter = this.counters.next(this.table);
    const first = this.atOrAbove(this.next !== undefined && this.next > counter ? this.next : counter);
    if (this.rowsExpected === 0n) this.rowsExpected = this.batchSize();
    this.reservations++;
    this.reservedStart = first;
    // The traditional mode holds the lock throughout, so it can take the values one at a time.
    this.reservedEnd = first + this.step * (this.counters.lockMode === 0 ? 1n : this.rowsExpected);
    if (this.counters.lockMode !== 0) this.counters.raise(this.table, this.reservedEnd);
    return first;
  }

  private batchSize(): bigint {
    if (this.reservations === 0n && this.rowCount !== undefined) return BigInt(this.rowCount);
    return this.reservations < 16n ? 1n << this.reservations : LARGEST_RESERVATION;
  }

  /**
   * Mode 0 locks the table's counter to the end of the statement, and mode 2 never does. Mode 1 does for a
   * statement with an unknown number of rows, and for any other that finds such a lock held or awaited.
   */
  private *lock(): Task<void> {
    const { lockMode } = this.counters;
    if (lockMode === 2 || this.table.engine !== 'InnoDB') return;
    const transaction = this.execution.connection.transactions.join(this.execution);
    if (lockMode === 0 || this.rowCount === undefined || transaction.isAutoIncrementContended(this.table))
      yield* transaction.lockTable(this.table, 'AUTO_INC');
  }

  private atOrAbove(least: bigint): bigint {
    if (least <= this.offset) return this.offset;
    return this.offset + ((least - this.offset + this.step - 1n) / this.step) * this.step;
  }
}

function wholeValue(value: Value | undefined): bigint | undefined {
  if (typeof value === 'number') return BigInt(Math.round(value));
  return typeof value === 'bigint' ? value : undefined;
}

export function countedColumn(table: Table): Column | undefined {
  return table.columns.find(({ autoIncrement }) => autoIncrement);
}

function largestValue({ type }: Column): bigint {
  if (type.kind !== 'integer') return BigInt(Number.MAX_SAFE_INTEGER);
  return (1n << BigInt(type.bytes * 8 - (type.unsigned ? 0 : 1))) - 1n;
}
