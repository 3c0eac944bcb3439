/** UPDATE and DELETE, of one table or several. The reader decides when each row's turn has come. */
import type { Task } from '../../innodb';
import type { ResolvedDelete, ResolvedUpdate, TableSource } from '../../resolver';
import { readerFor } from '../evaluation';
import type { TargetRow } from '../read';
import type { Scope } from '../scope';
import { TableWriter, type Manner } from './table-writer';

export function updateRows(statement: ResolvedUpdate, ignore: boolean, scope: Scope): Task<number> {
  const manner = { ignore, viewChecks: statement.viewChecks };
  return changeRows(statement, manner, scope, function* (writer, { source, stored, access, inPlace }) {
    const assignments = statement.assignments.filter(({ target }) => target === source);
    const row = yield* writer.assign(stored.values, assignments, inPlace);
    return Number(yield* writer.update(stored, row, assignments, access));
  });
}

export function deleteRows(statement: ResolvedDelete, ignore: boolean, scope: Scope): Task<number> {
  return changeRows(statement, { ignore }, scope, function* (writer, { stored, access }) {
    yield* writer.delete(stored, access);
    return 1;
  });
}

function* changeRows(
  statement: ResolvedUpdate | ResolvedDelete,
  manner: Manner,
  scope: Scope,
  change: (writer: TableWriter, row: TargetRow) => Task<number>,
): Task<number> {
  const reader = readerFor(scope, manner);
  const writers = new Map<TableSource, TableWriter>();
  let affected = 0;
  yield* reader.targets(statement, function* (row) {
    const writer = writers.get(row.source) ?? new TableWriter(row.source, reader, manner, scope);
    writers.set(row.source, writer);
    affected += yield* writer.attempt(change(writer, row));
  });
  return affected;
}
