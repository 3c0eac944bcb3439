/** Turns the values of a statement into rows that a table accepts. */
import type { Column, Table } from '../../catalog';
import type { Row, Task } from '../../innodb';
import { bindTable, evaluateOnRow, type BoundTable, type Expression } from '../../resolver';
import { Declined, ServerError } from '../../sql';
import { sampleValue, store, truthOf, zeroValue, type SqlType, type Value } from '../../values';
import type { Reader } from '../read';
import type { Scope } from '../scope';

/** Errors that end a statement whatever its values are. */
const LOCK_ERRORS = new Set([1205, 1213, 3058, 3572]);

const BLANK_ROWS = new WeakMap<Table, Row>();

export class RowBuilder {
  private readonly bound: BoundTable;
  /** With made-up rows, a value that does not fit says nothing about the statement. */
  private readonly isMadeUp: boolean;
  /** Whether a value that does not fit is refused, not adjusted. */
  readonly strict: boolean;

  constructor(
    readonly table: Table,
    private readonly reader: Reader,
    private readonly ignore: boolean,
    { execution }: Scope,
  ) {
    this.bound = bindTable(table);
    this.isMadeUp = execution.instance.world !== undefined;
    this.strict = execution.connection.variables.strict && !ignore && !this.isMadeUp;
  }

  /** What an inserted row holds before its values are assigned. */
  blank(): Row {
    const row =
      BLANK_ROWS.get(this.table) ??
      this.table.columns.map((column) => {
        const given = this.bound.defaults[column.position];
        if (given?.kind === 'constant') return store(given.value, given.type, column.type, column.name).value;
        return column.nullable || isComputed(column) ? null : zeroValue(column.type);
      });
    BLANK_ROWS.set(this.table, row);
    return row;
  }

  /** Whether `blank` has already put the column's final default in place. */
  hasFixedDefault(column: Column): boolean {
    const given = this.bound.defaults[column.position];
    return given ? given.kind === 'constant' : !this.lacksDefault(column);
  }

  *valueFor(column: Column, expression: Expression | 'default', row: Row): Task<Value> {
    if (expression === 'default') return yield* this.defaultOf(column, row);
    if (expression.kind === 'constant') return this.fit(expression.value, expression.type, column);
    try {
      return this.fit(yield* this.reader.evaluate(expression), expression.type, column);
    } catch (error) {
      return this.standIn(column, error);
    }
  }

  fit(value: Value, type: SqlType, column: Column): Value {
    const { value: stored, problem } = store(value, type, column.type, column.name);
    if (problem && this.strict) throw new ServerError(problem.code, problem.message);
    return stored;
  }

  generate(row: Value[]): void {
    for (const { column, expression } of this.bound.generated) {
      try {
        row[column.position] = this.fit(evaluateOnRow(expression, row), expression.type, column);
      } catch (error) {
        row[column.position] = this.standIn(column, error);
      }
    }
  }

  /** Outside strict mode NULL becomes the type's zero, except in an INSERT of one row. */
  settleNulls(row: Value[], purpose: 'lone-insert' | 'insert' | 'update'): void {
    for (const column of this.table.columns) {
      if (row[column.position] !== null || column.nullable || column.hidden) continue;
      if (column.autoIncrement && purpose !== 'update') continue;
      const refuses = this.strict || (purpose === 'lone-insert' && !this.ignore && !this.isMadeUp);
      if (refuses) throw new ServerError(1048, `Column '${column.name}' cannot be null`);
      row[column.position] = zeroValue(column.type);
    }
  }

  /** A CHECK passes on NULL; the condition of a view does not. The row must be bound for the latter. */
  *check(row: Row, viewChecks: readonly Expression[]): Task<void> {
    if (this.isMadeUp) return;
    for (const condition of viewChecks)
      if (!truthOf(yield* this.reader.evaluate(condition), condition.type))
        throw new ServerError(1369, 'CHECK OPTION failed');
    for (const { name, expression } of this.bound.checks)
      if (truthOf(evaluateOnRow(expression, row), expression.type) === false)
        throw new ServerError(3819, `Check constraint '${name}' is violated.`);
  }

  /** Throws if a column that a statement leaves out must be given a value. */
  requireDefault(column: Column): void {
    if (this.strict && this.lacksDefault(column))
      throw new ServerError(1364, `Field '${column.name}' doesn't have a default value`);
  }

  private *defaultOf(column: Column, row: Row): Task<Value> {
    const given = this.bound.defaults[column.position];
    if (given) {
      this.reader.bind(this.bound.source, row);
      return yield* this.valueFor(column, given, row);
    }
    this.requireDefault(column);
    return column.nullable || isComputed(column) ? null : zeroValue(column.type);
  }

  /** An ENUM falls back on its first member. */
  private lacksDefault(column: Column): boolean {
    return !column.default && !column.nullable && !isComputed(column) && column.type.kind !== 'enum';
  }

  private standIn(column: Column, error: unknown): Value {
    const isAboutValues =
      error instanceof Declined || (error instanceof ServerError && !LOCK_ERRORS.has(error.code));
    if (!this.isMadeUp || !isAboutValues) throw error;
    return sampleValue(column.type, 0) ?? zeroValue(column.type);
  }
}

/** For rows that no statement builds: those of a cascade, or of an ALTER. */
export function withGeneratedColumns(table: Table, row: Row): Row {
  const values = [...row];
  for (const { column, expression } of bindTable(table).generated)
    values[column.position] = store(
      evaluateOnRow(expression, values),
      expression.type,
      column.type,
      column.name,
    ).value;
  return values;
}

function isComputed(column: Column): boolean {
  return column.autoIncrement || column.generated !== undefined || column.hidden !== undefined;
}
