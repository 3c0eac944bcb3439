import type { Catalog, Table } from '../../catalog';
import type { Progress } from '../../executor';
import type { ResolvedStatement } from '../../resolver';

/**
 * The tables of a script whose rows are known: those that it creates and gives literal rows. A table that it
 * only creates stands for a real one, which is not empty.
 */
export class KnownRows {
  private readonly tables = new Map<Table['id'], 'created' | 'filled'>();

  noteDefinitions({ definitions }: Progress): void {
    for (const change of definitions) {
      if (change.kind === 'created') this.tables.set(change.table.id, 'created');
    }
  }

  get isEmpty(): boolean {
    return this.tables.size === 0;
  }

  /** Whether the statement can run on known rows alone. If it cannot, what it writes is unknown from now on. */
  admit(statement: ResolvedStatement, catalog: Catalog, checksForeignKeys: boolean): boolean {
    const written = writtenBy(statement);
    const inserted = statement.kind === 'insert' ? written : [];
    const read = statement.sources.map(({ table }) => table).filter((table) => !inserted.includes(table));
    const parents = (checksForeignKeys ? inserted : []).flatMap((table) =>
      table.foreignKeys
        .flatMap((key) => catalog.parentOf(table, key)?.parent ?? [])
        .filter((parent) => parent !== table),
    );
    const isKnown =
      inserted.every(({ id }) => this.tables.has(id)) &&
      [...read, ...parents].every(({ id }) => this.tables.get(id) === 'filled');
    for (const { id } of written) {
      if (isKnown) this.tables.set(id, 'filled');
      else if (statement.kind === 'insert' || this.tables.get(id) === 'filled') this.tables.delete(id);
    }
    return isKnown;
  }
}

export function writtenBy(statement: ResolvedStatement): Table[] {
  if (statement.kind === 'select') return [];
  return (statement.kind === 'insert' ? [statement.target] : statement.targets).map(({ table }) => table);
}
