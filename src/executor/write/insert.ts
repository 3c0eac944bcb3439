/** INSERT and REPLACE, with what each form does about a duplicate. */
import type { Column, Index, Table } from '../../catalog';
import type { Duplicate, Row, StoredRow, Task } from '../../innodb';
import {
  partitionOf,
  type Assignment,
  type Expression,
  type Query,
  type ResolvedInsert,
} from '../../resolver';
import { ServerError } from '../../sql';
import type { Value } from '../../values';
import { readerFor } from '../evaluation';
import { fireTriggers } from '../programs/triggers';
import type { Reader } from '../read';
import type { Scope } from '../scope';
import { countedColumn, RowNumbering } from './auto-increment';
import { differ, duplicateError, TableWriter } from './table-writer';

export interface InsertForm {
  readonly ignore: boolean;
  readonly replace: boolean;
}

/** Returns the number of affected rows, in which a row that is replaced or updated counts twice. */
export function insertRows(statement: ResolvedInsert, form: InsertForm, scope: Scope): Task<number> {
  return new Insertion(statement, form, scope).run();
}

class Insertion {
  private readonly reader: Reader;
  private readonly writer: TableWriter;
  private readonly numbering: RowNumbering | undefined;
  private readonly blank: Row;
  private affected = 0;
  private firstGenerated: bigint | undefined;

  constructor(
    private readonly statement: ResolvedInsert,
    private readonly form: InsertForm,
    private readonly scope: Scope,
  ) {
    const { target, rows, viewChecks, onDuplicate } = statement;
    // A statement that may change the row in its way takes the exclusive lock at once. A REPLACE that must
    // fire delete triggers never does: it deletes and inserts.
    const duplicateLock = onDuplicate || (form.replace && !hasDeleteTriggers(target.table)) ? 'X' : 'S';
    this.reader = readerFor(scope, form);
    this.writer = new TableWriter(
      target,
      this.reader,
      { ignore: form.ignore, duplicateLock, viewChecks },
      scope,
    );
    this.blank = this.writer.builder.blank();
    const column = countedColumn(target.table);
    const rowCount = rows.kind === 'values' ? rows.rows.length : undefined;
    this.numbering = column && new RowNumbering(target.table, column, rowCount, scope.execution);
  }

  *run(): Task<number> {
    const { rows } = this.statement;
    if (rows.kind === 'values') yield* this.insertValues(rows.rows);
    else yield* this.insertSelected(rows.query, rows.buffered);
    if (this.firstGenerated !== undefined) this.scope.execution.connection.lastInsertId = this.firstGenerated;
    return this.affected;
  }

  private *insertValues(rows: readonly (readonly (Expression | 'default')[])[]): Task<void> {
    const columns = rows[0]?.length === 0 ? [] : this.statement.columns;
    const omitted = this.omittedColumns(columns);
    for (const expressions of rows) {
      const row = [...this.blank];
      this.reader.bind(this.statement.target, row);
      for (const [position, column] of columns.entries())
        row[column.position] = yield* this.writer.builder.valueFor(
          column,
          expressions[position] ?? 'default',
          row,
        );
      yield* this.insertRow(row, omitted, rows.length === 1);
    }
  }

  private *insertSelected(query: Query, buffered: boolean): Task<void> {
    const { columns } = this.statement;
    const omitted = this.omittedColumns(columns);
    const insert = (selected: Row): Task<void> => {
      const row = [...this.blank];
      for (const [position, { type }] of query.columns.entries()) {
        const column = columns[position];
        if (column) row[column.position] = this.writer.builder.fit(selected[position] ?? null, type, column);
      }
      return this.insertRow(row, omitted, false);
    };
    if (buffered) for (const selected of yield* this.reader.rows(query)) yield* insert(selected);
    else yield* this.reader.stream(query, insert);
  }

  /** Those whose default must be computed for each row. A trigger may yet give a value to one that has none. */
  private omittedColumns(given: readonly Column[]): Column[] {
    const { builder, table } = this.writer;
    const omitted = table.columns.filter(
      (column) => !given.includes(column) && !builder.hasFixedDefault(column),
    );
    if (!table.triggers.some(({ timing, event }) => timing === 'before' && event === 'insert'))
      for (const column of omitted) builder.requireDefault(column);
    return omitted.filter((column) => column.default);
  }

  private *insertRow(row: Value[], omitted: readonly Column[], isLoneRow: boolean): Task<void> {
    for (const column of omitted)
      row[column.position] = yield* this.writer.builder.valueFor(column, 'default', row);
    this.affected += yield* this.writer.attempt(this.write(row, isLoneRow));
  }

  private *write(row: Value[], isLoneRow: boolean): Task<number> {
    const { writer, numbering } = this;
    yield* writer.prepareInsert(row, isLoneRow);
    if (numbering) yield* numbering.number(row);
    try {
      this.checkPartition(row);
      const duplicate = yield* writer.insert(row);
      if (!duplicate) return yield* this.finish(row, 1);
      // An INSERT … SELECT moves the counter past a key of its own even if the row is a duplicate.
      if (numbering && this.statement.rows.kind !== 'values') yield* numbering.confirm(row);
      if (this.form.replace) return yield* this.replace(row, duplicate);
      const { onDuplicate } = this.statement;
      if (!onDuplicate) throw duplicateError(writer.table, duplicate);
      return yield* this.updateInstead(row, duplicate, onDuplicate);
    } catch (error) {
      numbering?.giveBack();
      throw error;
    }
  }

  private *finish(row: Value[], affected: number): Task<number> {
    if (this.numbering) yield* this.numbering.confirm(row);
    this.firstGenerated ??= this.numbering?.generated;
    yield* fireTriggers('after', 'insert', { table: this.writer.table, NEW: row }, this.scope);
    return affected;
  }

  private *updateInstead(
    proposed: Row,
    duplicate: Duplicate,
    assignments: readonly Assignment[],
  ): Task<number> {
    const existing = yield* this.rowInTheWay(duplicate);
    this.reader.bind(this.statement.proposed, proposed);
    const row = yield* this.writer.assign(existing.values, assignments, true);
    this.numbering?.settleUpdate(
      row,
      assignments.map(({ column }) => column),
    );
    return (yield* this.writer.update(existing, row, assignments)) ? 2 : 0;
  }

  /** Deletes the rows in the way, one for each unique index at most, and tries again after each. */
  private *replace(row: Value[], first: Duplicate): Task<number> {
    let affected = 1;
    for (
      let duplicate: Duplicate | undefined = first;
      duplicate;
      duplicate = yield* this.writer.insert(row)
    ) {
      const existing = yield* this.rowInTheWay(duplicate);
      if (this.mayOverwrite(duplicate.index)) {
        const values = this.writer.table.columns.map(
          ({ hidden, position }) => (hidden === 'row-id' ? existing.values : row)[position] ?? null,
        );
        const changes = differ(existing.values, values);
        if (changes) yield* this.writer.overwrite(existing, values);
        return yield* this.finish(row, affected + Number(changes));
      }
      yield* this.writer.delete(existing);
      affected++;
    }
    return yield* this.finish(row, affected);
  }

  /** At the last unique index no other row can be in the way, so REPLACE updates, if nothing could tell. */
  private mayOverwrite(index: Index): boolean {
    const { table } = this.writer;
    return (
      table.indexes.findLast(({ unique }) => unique) === index &&
      !hasDeleteTriggers(table) &&
      this.scope.execution.instance.catalog.referencesTo(table).length === 0
    );
  }

  private *rowInTheWay(duplicate: Duplicate): Task<StoredRow> {
    const existing = yield* this.writer.readDuplicate(duplicate);
    if (!existing) throw new ServerError(1032, `Can't find record in '${this.writer.table.name}'`);
    return existing;
  }

  private checkPartition(row: Row): void {
    const { table, partitions } = this.statement.target;
    if (partitions && !this.scope.execution.instance.world && !partitions.includes(partitionOf(table, row)))
      throw new ServerError(1748, 'Found a row not matching the given partition set');
  }
}

function hasDeleteTriggers({ triggers }: Table): boolean {
  return triggers.some(({ event }) => event === 'delete');
}
