/** UPDATE and DELETE, of one table or several. The reader decides when each row's turn has come. */
import type { Task } from '../../innodb';
import type { ResolvedDelete, ResolvedUpdate, TableSource } from '../../resolver';
import { readerFor } from '../evaluation';
import type { Reader, TargetRow } from '../read';
import type { Scope } from '../scope';
import { TableWriter, type Manner } from './table-writer';

/** Returns the number of rows that changed. */
export function changeRows(
  statement: ResolvedUpdate | ResolvedDelete,
  ignore: boolean,
  scope: Scope,
): Task<number> {
  const viewChecks = statement.kind === 'update' ? statement.viewChecks : undefined;
  return new Change(statement, { ignore, viewChecks }, scope).run();
}

class Change {
  private readonly reader: Reader;
  private readonly writers = new Map<TableSource, TableWriter>();
  private affected = 0;

  constructor(
    private readonly statement: ResolvedUpdate | ResolvedDelete,
    private readonly manner: Manner,
    private readonly scope: Scope,
  ) {
    this.reader = readerFor(scope, manner);
  }

  *run(): Task<number> {
    yield* this.reader.targets(this.statement, (row) => this.visit(row));
    return this.affected;
  }

  private *visit(row: TargetRow): Task<void> {
    const { source } = row;
    const writer = this.writers.get(source) ?? new TableWriter(source, this.reader, this.manner, this.scope);
    this.writers.set(source, writer);
    this.affected += yield* writer.attempt(this.write(writer, row));
  }

  private *write(writer: TableWriter, { source, stored, access, inPlace }: TargetRow): Task<number> {
    if (this.statement.kind === 'delete') {
      yield* writer.delete(stored, access);
      return 1;
    }
    const assignments = this.statement.assignments.filter(({ target }) => target === source);
    const row = yield* writer.assign(stored.values, assignments, inPlace);
    return Number(yield* writer.update(stored, row, assignments, access));
  }
}
