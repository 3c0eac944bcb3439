import type { Check, Column, ForeignKey, Formula, Index, KeyPart, Table } from '../schema';

/** A table while a statement edits it. Its parts refer to each other by name, and some have none yet. */
export interface TableDraft extends Mutable<Omit<Table, DraftedApart>> {
  columns: ColumnDraft[];
  indexes: IndexDraft[];
  foreignKeys: ForeignKeyDraft[];
  checks: CheckDraft[];
}

type Mutable<T> = { -readonly [K in keyof T]: T[K] };
type DraftedApart = 'columns' | 'indexes' | 'writeOrder' | 'clustered' | 'foreignKeys' | 'checks';

export interface ColumnDraft extends Omit<Column, 'position'> {
  /** What it was before this statement. */
  readonly source?: Column;
}

export interface IndexDraft {
  readonly name?: string;
  readonly kind: Exclude<Index['kind'], 'row-id'>;
  readonly parts: readonly PartDraft[];
  readonly visible: boolean;
  readonly implicit: boolean;
}

export interface PartDraft {
  /** A column's name, or the expression of a functional key part. */
  readonly of: string | Formula;
  readonly prefix?: number;
  readonly descending: boolean;
}

export interface ForeignKeyDraft extends Omit<ForeignKey, 'name' | 'columns' | 'index'> {
  readonly name?: string;
  readonly columns: readonly string[];
}

export type CheckDraft = Omit<Check, 'name'> & { readonly name?: string };

export function draftOf(table: Table): TableDraft {
  return {
    ...table,
    columns: table.columns.flatMap((column) => (column.hidden ? [] : { source: column, ...column })),
    indexes: table.indexes.flatMap(({ name, kind, parts, visible, implicit }) =>
      kind === 'row-id' ? [] : { name, kind, parts: parts.map(draftOfPart), visible, implicit },
    ),
    foreignKeys: table.foreignKeys.map((key) => ({ ...key, columns: key.columns.map(({ name }) => name) })),
    checks: [...table.checks],
  };
}

function draftOfPart({ column, prefix, descending }: KeyPart): PartDraft {
  return { of: column.hidden && column.generated ? column.generated : column.name, prefix, descending };
}
