// Adds what CREATE TABLE and ALTER TABLE declare to a draft.

import type {
  ColumnDefinition,
  ConstraintDefinition,
  Expression,
  ForeignKeyDefinition,
  IndexDefinition,
  Literal,
  TableOptions,
} from '../../sql';
import { declaredType, literalValue, store, writtenCollation } from '../../values';
import type { DdlContext } from '../ddl-context';
import { named } from '../names';
import type { ColumnDraft, TableDraft } from './draft';

const ENGINES: Partial<Record<string, string>> = {
  innodb: 'InnoDB',
  myisam: 'MyISAM',
  memory: 'MEMORY',
  heap: 'MEMORY',
  csv: 'CSV',
  archive: 'ARCHIVE',
  blackhole: 'BLACKHOLE',
  merge: 'MRG_MYISAM',
  mrg_myisam: 'MRG_MYISAM',
  federated: 'FEDERATED',
  ndb: 'ndbcluster',
  ndbcluster: 'ndbcluster',
};

export function setOptions(draft: TableDraft, options: TableOptions, ddl: DdlContext): void {
  const { engine, autoIncrement } = options;
  if (engine !== undefined)
    draft.engine = ENGINES[engine] ?? ddl.refuse(1286, `Unknown storage engine '${engine}'`) ?? engine;
  if (autoIncrement) draft.autoIncrementStart = autoIncrement;
  draft.collation = writtenCollation(options) ?? draft.collation;
}

export function draftColumn(definition: ColumnDefinition, draft: TableDraft, ddl: DdlContext): ColumnDraft {
  const { name, generated, autoIncrement = false } = definition;
  const column: ColumnDraft = {
    name,
    type: declaredType(definition.type, draft.collation),
    nullable: definition.nullable ?? !autoIncrement,
    autoIncrement,
    onUpdateNow: definition.onUpdate !== undefined,
    generated: generated && { ...ddl.formula(generated.expression), stored: generated.stored },
    invisible: definition.invisible ?? false,
    default: undefined,
    defaultSql: undefined,
  };
  if (definition.nullable && definition.constraints.some((each) => 'type' in each && each.type === 'primary'))
    ddl.refuse(1171, 'All parts of a PRIMARY KEY must be NOT NULL', definition.span);
  return definition.default ? withDefault(column, definition.default, ddl) : column;
}

export function withDefault(
  column: ColumnDraft,
  value: Expression | undefined,
  ddl: DdlContext,
): ColumnDraft {
  if (value?.kind === 'literal' && !ddl.options.lenient && !acceptsDefault(column, value))
    ddl.refuse(1067, `Invalid default value for '${column.name}'`, value.span);
  return { ...column, default: value, defaultSql: value && ddl.textOf(value) };
}

function acceptsDefault({ name, type, nullable, autoIncrement }: ColumnDraft, literal: Literal): boolean {
  if (literal.type === 'null') return nullable || autoIncrement;
  // Whether the zero date is allowed depends on sql_mode, which dumps loosen.
  if (literal.value.startsWith('0000-00-00')) return true;
  const constant = literalValue(literal);
  return !autoIncrement && !store(constant.value, constant.type, type, name).problem;
}

/** MySQL 9 honours a REFERENCES that is written on the column; 8.0 and 8.4 parse it and do nothing. */
export function constraintsOn({ constraints, references }: ColumnDefinition): ConstraintDefinition[] {
  return references ? [...constraints, references] : constraints;
}

export function addConstraint(draft: TableDraft, definition: ConstraintDefinition, ddl: DdlContext): void {
  switch (definition.kind) {
    case 'index-definition':
      return addIndex(draft, definition, ddl);
    case 'foreign-key-definition':
      return addForeignKey(draft, definition, ddl);
    case 'check-definition': {
      const { name, expression, enforced, span } = definition;
      const twin = name === undefined ? undefined : named(draft.checks, name);
      if (twin) ddl.refuse(3822, `Duplicate check constraint name '${name}'`, span);
      draft.checks = [...without(draft.checks, twin), { name, enforced, ...ddl.formula(expression) }];
    }
  }
}

export const without = <T>(items: readonly T[], unwanted: T | undefined): T[] =>
  items.filter((item) => item !== unwanted);

function addIndex(draft: TableDraft, definition: IndexDefinition, ddl: DdlContext): void {
  const { type, invisible, span } = definition;
  if (type !== 'primary' && definition.name?.toUpperCase() === 'PRIMARY')
    return ddl.refuse(1280, `Incorrect index name '${definition.name}'`, span);
  draft.indexes.push({
    name: type === 'primary' ? 'PRIMARY' : definition.name,
    kind: type === 'index' ? 'plain' : type,
    parts: definition.parts.map(({ expression, prefixLength, descending }) => ({
      of: expression.kind === 'column' ? expression.name : ddl.formula(expression),
      prefix: prefixLength,
      descending,
    })),
    visible: !invisible,
    implicit: false,
  });
}

/** Every foreign key brings an index, which goes again if it proves redundant. */
function addForeignKey(draft: TableDraft, definition: ForeignKeyDefinition, ddl: DdlContext): void {
  const { name, columns, parent, parentColumns, span } = definition;
  if (parentColumns.length > 0 && parentColumns.length !== columns.length)
    return ddl.refuse(1239, 'The foreign key and its reference have different numbers of columns', span);
  const twin = name === undefined ? undefined : named(draft.foreignKeys, name);
  if (twin) ddl.refuse(1826, `Duplicate foreign key constraint name '${name}'`, span);
  draft.foreignKeys = without(draft.foreignKeys, twin);
  draft.foreignKeys.push({
    name,
    columns,
    parent: { database: parent.database ?? draft.database, name: parent.name },
    parentColumns,
    onDelete: definition.onDelete ?? 'no-action',
    onUpdate: definition.onUpdate ?? 'no-action',
  });
  draft.indexes.push({
    name: name ?? definition.indexName,
    kind: 'plain',
    parts: columns.map((column) => ({ of: column, descending: false })),
    visible: true,
    implicit: true,
  });
}
