// What the server refuses in a table, though we could work with it.

import { type Expression, ServerError } from '../../sql';
import { BINARY_COLLATION, keyLength } from '../../values';
import { findColumn } from '../names';
import type { Column, ForeignKey, Index, KeyPart, Table } from '../schema';
import { columnsIn } from './formulas';
import { isOrdered } from './indexes';

const MAX_KEY_BYTES = 3072;
const MAX_KEY_PARTS = 16;
const MAX_CHAR_LENGTH = 255;
const MAX_VARCHAR_BYTES = 65535;

export function validateTable(table: Table): void {
  if (table.columns.every(({ invisible }) => invisible))
    throw new ServerError(4028, 'A table must have at least one visible column');
  for (const column of table.columns) validateColumn(column, table);
  for (const index of table.indexes) validateIndex(index);
  for (const foreignKey of table.foreignKeys) validateForeignKey(foreignKey, table);
  for (const { expression } of table.checks) requireColumns(expression, table, 3820);
  validateAutoIncrement(table);
  validatePartitioning(table);
}

function requireColumns(expression: Expression, table: Table, code = 1054): Column[] {
  return columnsIn(expression).map((name) => {
    const column = findColumn(table, name);
    if (!column) throw new ServerError(code, `Unknown column '${name}' in the definition of '${table.name}'`);
    return column;
  });
}

function validateColumn({ name, type, generated, hidden }: Column, table: Table): void {
  if (generated) requireColumns(generated.expression, table);
  if (hidden || type.kind !== 'string' || type.storage === 'text') return;
  const max =
    type.storage === 'char'
      ? MAX_CHAR_LENGTH
      : Math.floor(MAX_VARCHAR_BYTES / type.collation.charset.maxBytes);
  if (type.length > max)
    throw new ServerError(1074, `Column length too big for column '${name}' (max = ${max})`);
}

function validateIndex(index: Index): void {
  const { name, kind, parts } = index;
  if (parts.length > MAX_KEY_PARTS) throw new ServerError(1070, `Too many key parts in '${name}'`);
  if (new Set(parts.map(({ column }) => column)).size < parts.length)
    throw new ServerError(1060, `Duplicate column name in key '${name}'`);
  if (index.clustered && !index.visible)
    throw new ServerError(3522, 'A primary key index cannot be invisible');
  if (
    kind === 'fulltext' &&
    parts.some(({ column: { type } }) => type.kind !== 'string' || type.collation === BINARY_COLLATION)
  )
    throw new ServerError(1283, `Only text can be part of FULLTEXT index '${name}'`);
  if (!isOrdered(index)) return;
  const declared = parts.filter(({ column }) => !column.hidden);
  declared.forEach(validatePart);
  if (declared.reduce((sum, part) => sum + dataLength(part), 0) > MAX_KEY_BYTES)
    throw new ServerError(1071, `Key '${name}' is too long; max key length is ${MAX_KEY_BYTES} bytes`);
}

function dataLength({ column: { type }, prefix }: KeyPart): number {
  return keyLength(type.kind === 'string' ? { ...type, storage: 'char' } : type, prefix);
}

function validatePart({ column: { name, type }, prefix }: KeyPart): void {
  if (type.kind === 'json')
    throw new ServerError(3152, `JSON column '${name}' can be indexed only by an expression`);
  const isText = type.kind === 'string' && type.storage === 'text';
  if (isText && prefix === undefined)
    throw new ServerError(1170, `BLOB/TEXT column '${name}' used in key specification without a key length`);
  if (prefix !== undefined && (type.kind !== 'string' || prefix > type.length))
    throw new ServerError(1089, `Incorrect prefix key on '${name}': it is no string, or is shorter`);
}

function validateForeignKey({ name, columns, onDelete, onUpdate }: ForeignKey, table: Table): void {
  if (table.temporary) throw new ServerError(1215, 'A temporary table cannot have a foreign key');
  if (table.partitioning) throw new ServerError(1506, 'A partitioned table cannot have a foreign key');
  const notNull = columns.find(({ nullable }) => !nullable);
  if (notNull && (onDelete === 'set-null' || onUpdate === 'set-null'))
    throw new ServerError(
      1830,
      `Column '${notNull.name}' cannot be NOT NULL: foreign key '${name}' sets it to NULL`,
    );
}

/** InnoDB finds the next value by reading the last record of an index that starts with the column. */
function validateAutoIncrement({ columns, indexes, engine }: Table): void {
  const [column, second] = columns.filter(({ autoIncrement }) => autoIncrement);
  if (!column) return;
  if (column.type.kind !== 'integer' && column.type.kind !== 'float')
    throw new ServerError(1063, `Incorrect column specifier for column '${column.name}'`);
  const usable = indexes.flatMap(({ parts }) => (engine === 'MyISAM' ? parts : parts.slice(0, 1)));
  if (second || !usable.some((part) => part.column === column))
    throw new ServerError(1075, 'There can be only one auto column and it must be defined as a key');
}

/** Each partition checks uniqueness alone, so equal keys must fall into the same one. */
function validatePartitioning(table: Table): void {
  const used = table.partitioning?.by.flatMap((expression) => requireColumns(expression, table)) ?? [];
  const lacking = table.indexes.find(
    ({ kind, unique, parts }) =>
      unique && kind !== 'row-id' && !used.every((column) => parts.some((part) => part.column === column)),
  );
  if (lacking)
    throw new ServerError(
      1503,
      `Key '${lacking.name}' must include all columns that the table is partitioned by`,
    );
}
