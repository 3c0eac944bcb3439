/** What reading needs from the session around it, and what it tells afterwards. */
import type { Table } from '../../catalog';
import type { Row, StoredRow, Task, Transaction, World as PlantingWorld } from '../../innodb';
import type { DictatedAccess, Statistics, TableAccess } from '../../planner';
import type { Input, SessionCall, TableSource } from '../../resolver';
import type { TypedValue } from '../../values';
import type { Effort } from '../effort';

export interface ReadContext {
  /** Asked for only when a table is read. */
  transaction(): Transaction;
  /** SERIALIZABLE outside autocommit. */
  readonly plainReadsLock: boolean;
  /** By the session's own LOCK TABLES. */
  isWriteLocked(source: TableSource): boolean;

  /** A division by zero, or a string that is no number where one is needed, is an error and not a warning. */
  readonly strict: boolean;
  /** `sql_safe_updates` */
  readonly safeUpdates: boolean;
  /** `cte_max_recursion_depth` */
  recursionLimit(): number;
  readonly statistics: Statistics;
  dictatedAccess?(source: TableSource): DictatedAccess | undefined;
  readonly world?: World;

  /** Converted to the input's type afterwards. */
  valueOf(input: Input): TypedValue;
  assign(userVariable: string, value: TypedValue): void;
  /** Throws `Declined` for a function that is not modelled. */
  call(call: SessionCall, args: readonly TypedValue[]): Task<TypedValue>;

  /** Is told of each row that is read or joined. */
  readonly effort: Pick<Effort, 'countRows'>;
  /** A reader that only evaluates, as thousands do in a loop, never calls this and has nothing to tell. */
  onPlanning(): void;
}

/** Stands in for the rows of tables that we have none of. The tag of each search is its `TableAccess`. */
export interface World extends PlantingWorld {
  /**
   * Decides a table's conditions in place of their evaluation; asked only where there are some. `join` is
   * for the residual conditions that also read other tables.
   */
  matches(table: Table, row: Row, access: TableAccess, conditions: 'pushed' | 'residual' | 'join'): boolean;
  /**
   * Whether a row was made up after the access began its search. It is locked but not passed on: in a table
   * that is joined to itself, each such row would call for another.
   */
  isLatecomer(access: TableAccess, row: Row): boolean;
}

/** What became of one table access of a plan. */
export interface AccessReport {
  readonly access: TableAccess;
  /** The rows are sorted after they are read, so a LIMIT does not end the reading. */
  readonly sorts: boolean;
  /** The number of result rows, offset included, after which the reading stops. */
  readonly stopsAfter?: number;
  /** It leaves out some of the table's partitions. */
  readonly isPruned: boolean;
  /** How many rows InnoDB handed over. */
  readonly read: number;
  /** Those of them that met the table's conditions. */
  readonly matched: readonly StoredRow[];
}

/** A row that an UPDATE or DELETE is to change. */
export interface TargetRow {
  readonly source: TableSource;
  readonly access: TableAccess;
  readonly stored: StoredRow;
  /**
   * Each assignment sees the ones before it. False where a multi-table UPDATE computes all of a row's new
   * values from the old ones, sets them aside, and writes them after the join.
   */
  readonly inPlace: boolean;
}
