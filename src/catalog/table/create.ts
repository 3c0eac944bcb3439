import type { CreateTable } from '../../sql';
import { BINARY_COLLATION, type Collation, type SqlType, TEXT } from '../../values';
import type { DdlContext, SelectedColumn } from '../ddl-context';
import { named } from '../names';
import type { ObjectName, Table } from '../schema';
import { distinctColumns } from './alter-columns';
import { type ColumnDraft, draftOf, type TableDraft } from './draft';
import { addConstraint, constraintsOn, draftColumn, setOptions } from './elements';
import { partitioningOf } from './partitions';

let lastTableId = 0;

/** What a new table has whether or not it is a copy. */
function identity(
  { database, name }: ObjectName,
  { temporary }: CreateTable,
  ddl: DdlContext,
): Pick<
  TableDraft,
  'kind' | 'id' | 'database' | 'name' | 'temporary' | 'autoIncrementStart' | 'triggers' | 'origin'
> {
  return {
    kind: 'table',
    id: ++lastTableId,
    database,
    name,
    temporary,
    autoIncrementStart: 1n,
    triggers: [],
    origin: ddl.options.origin,
  };
}

export function createdDraft(
  name: ObjectName,
  statement: CreateTable,
  collation: Collation,
  ddl: DdlContext,
): TableDraft {
  const { elements, options, partitioning } = statement;
  const draft: TableDraft = {
    columns: [],
    indexes: [],
    foreignKeys: [],
    checks: [],
    engine: 'InnoDB',
    collation,
    ...identity(name, statement, ddl),
  };
  setOptions(draft, options, ddl);
  for (const element of elements) {
    if (element.kind === 'column-definition') draft.columns.push(draftColumn(element, draft, ddl));
    for (const constraint of element.kind === 'column-definition' ? constraintsOn(element) : [element])
      addConstraint(draft, constraint, ddl);
  }
  draft.columns = distinctColumns(withSelected(draft.columns, ddl.options.selected ?? []), ddl);
  draft.partitioning = partitioning && partitioningOf(partitioning, draft, ddl);
  return draft;
}

/** LIKE copies columns, indexes and checks, but no foreign key. */
export function copiedDraft(
  name: ObjectName,
  statement: CreateTable,
  original: Table,
  ddl: DdlContext,
): TableDraft {
  const checks = original.checks.map((check) => ({ ...check, name: undefined }));
  return { ...draftOf(original), ...identity(name, statement, ddl), foreignKeys: [], checks };
}

/** Columns that are only declared come first, then those of the query, as declared if they are. */
function withSelected(declared: readonly ColumnDraft[], selected: readonly SelectedColumn[]): ColumnDraft[] {
  const plain = { autoIncrement: false, onUpdateNow: false, invisible: false };
  return [
    ...declared.filter(({ name }) => !named(selected, name)),
    ...selected.map(
      ({ name, type, nullable }) =>
        named(declared, name) ?? { name, type: columnType(type), nullable, ...plain },
    ),
  ];
}

function columnType(type: SqlType): SqlType {
  if (type.kind === 'null') return columnType({ ...TEXT, length: 0, collation: BINARY_COLLATION });
  if (type.kind === 'integer') return { ...type, truthValue: undefined };
  return type.kind === 'string' ? { ...type, derivation: 'column', hexLiteral: undefined } : type;
}
