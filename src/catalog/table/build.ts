import { ServerError } from '../../sql';
import type { SqlType } from '../../values';
import type { DdlContext } from '../ddl-context';
import { byName, named, numberConstraints, sameName } from '../names';
import type { Column, ForeignKey, Formula, Index, KeyPart, Table } from '../schema';
import type { ColumnDraft, PartDraft, TableDraft } from './draft';
import { typeOfFormula } from './formulas';
import {
  canCluster,
  type DeclaredIndex,
  indexStartingWith,
  inServerOrder,
  isOrdered,
  nameIndexes,
  type NamedIndex,
  rowIdIndex,
  secondaryIndex,
  withoutRedundant,
} from './indexes';
import { validateTable } from './validate';

const MAX_COLUMNS = 1017;
const MAX_INDEXES = 64;
/** Six bytes, which LOCK_DATA shows in hex as it does a bit field. */
const ROW_ID_TYPE: SqlType = { kind: 'bit', bits: 48 };

/** Makes a table of a draft. Without a `writeOrder` of index names, InnoDB's order is the server's. */
export function buildTable(draft: TableDraft, ddl: DdlContext, writeOrder: readonly string[] = []): Table {
  if (draft.columns.length > MAX_COLUMNS) throw new ServerError(1117, 'Too many columns');
  const columns = declaredColumns(draft);
  const wanted = withoutRedundant(draft.indexes);
  if (wanted.length > MAX_INDEXES)
    throw new ServerError(1069, `Too many keys; at most ${MAX_INDEXES} are allowed`);

  const declared = inServerOrder(
    nameIndexes(wanted, columns, ddl).flatMap((index) => resolveIndex(index, columns, ddl) ?? []),
  );
  const key = declared.find(canCluster) ?? rowIdIndex(addHidden(columns, 'DB_ROW_ID', ROW_ID_TYPE));
  const clustered: Index = { clustered: true, recordParts: key.parts, ...key };
  const indexes = [
    clustered,
    ...declared.filter((index) => index !== key).map((index) => secondaryIndex(index, key)),
  ];
  const age = ({ name }: Index): number =>
    writeOrder.includes(name) ? writeOrder.indexOf(name) : writeOrder.length;
  const written = indexes.toSorted((a, b) => Number(b.clustered) - Number(a.clustered) || age(a) - age(b));

  const table: Table = {
    ...draft,
    columns,
    indexes,
    writeOrder: written.filter(isOrdered),
    clustered,
    // Other engines parse a foreign key, make its index and forget it.
    foreignKeys: draft.engine === 'InnoDB' ? resolveForeignKeys(draft, columns, written, ddl) : [],
    checks: numberConstraints(draft.checks, `${draft.name}_chk_`).sort(byName),
  };
  if (!ddl.options.lenient) validateTable(table);
  return table;
}

/** For each column of a table that was built from this draft, the column that it was before. */
export function sourcesOf(after: Table, draft: TableDraft, before: Table): (Column | undefined)[] {
  return after.columns.map(({ position, hidden, generated }) =>
    hidden
      ? before.columns.find(
          (old) => old.hidden === hidden && old.generated?.expression === generated?.expression,
        )
      : draft.columns[position]?.source,
  );
}

function declaredColumns({ columns, indexes }: TableDraft): Column[] {
  const primary = indexes.findLast(({ kind }) => kind === 'primary');
  const isInPrimaryKey = ({ name }: ColumnDraft): boolean =>
    primary?.parts.some(({ of }) => typeof of === 'string' && sameName(of, name)) ?? false;
  return columns.map((column, position) => ({
    name: column.name,
    position,
    type: column.type,
    nullable: column.nullable && !isInPrimaryKey(column),
    autoIncrement: column.autoIncrement,
    default: column.default,
    defaultSql: column.defaultSql,
    onUpdateNow: column.onUpdateNow,
    generated: column.generated,
    invisible: column.invisible,
  }));
}

/** Appends a column for the row id, or with a formula for a functional key part. */
function addHidden(columns: Column[], name: string, type: SqlType, formula?: Formula): Column {
  const column: Column = {
    name,
    position: columns.length,
    type,
    nullable: formula !== undefined,
    autoIncrement: false,
    onUpdateNow: false,
    generated: formula && { ...formula, stored: false },
    invisible: true,
    hidden: formula ? 'functional' : 'row-id',
  };
  columns.push(column);
  return column;
}

function resolveIndex(index: NamedIndex, columns: Column[], ddl: DdlContext): DeclaredIndex | undefined {
  function resolvePart({ of, prefix, descending }: PartDraft, n: number): KeyPart | undefined {
    if (typeof of !== 'string') {
      const type = typeOfFormula(of.expression, columns);
      return { column: addHidden(columns, `!hidden!${index.name}!${n}!0`, type, of), descending };
    }
    const column = named(columns, of);
    if (!column) return ddl.refuse(1072, `Key column '${of}' doesn't exist in table`);
    const isWhole =
      column.type.kind === 'string' && column.type.storage !== 'text' && column.type.length === prefix;
    return { column, prefix: isWhole ? undefined : prefix, descending };
  }
  const parts = index.parts.map(resolvePart);
  if (!parts.every((part) => part !== undefined)) return undefined;
  const { name, kind, visible, implicit } = index;
  return { name, kind, unique: kind === 'primary' || kind === 'unique', parts, visible, implicit };
}

function resolveForeignKeys(
  draft: TableDraft,
  all: readonly Column[],
  indexes: readonly Index[],
  ddl: DdlContext,
): ForeignKey[] {
  return numberConstraints(draft.foreignKeys, `${draft.name}_ibfk_`)
    .flatMap((key) => {
      const columns = key.columns.flatMap((column) => named(all, column) ?? []);
      const index = columns.length === key.columns.length ? indexStartingWith(indexes, columns) : undefined;
      const { name, parent, parentColumns, onDelete, onUpdate } = key;
      if (index) return { name, columns, index, parent, parentColumns, onDelete, onUpdate };
      return ddl.refuse(1553, `Cannot drop the index that foreign key '${name}' needs`) ?? [];
    })
    .sort(byName);
}
