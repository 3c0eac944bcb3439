import { type Expression, quoteIdentifier } from '../sql';
import { BINARY_COLLATION, DEFAULT_COLLATION, isTemporal, typeName } from '../values';
import type {
  Check,
  Column,
  ForeignKey,
  Index,
  KeyPart,
  Partitioning,
  ReferentialAction,
  Table,
} from './schema';

const KEY_WORDS = {
  primary: 'PRIMARY KEY',
  unique: 'UNIQUE KEY',
  plain: 'KEY',
  fulltext: 'FULLTEXT KEY',
  spatial: 'SPATIAL KEY',
};
const NOW = new Set(['now', 'current_timestamp', 'localtime', 'localtimestamp']);

const clauses = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');
const nameList = (names: readonly string[]): string => `(${names.map(quoteIdentifier).join(', ')})`;

/** A statement that creates the table again, without its database, its triggers and a semicolon. */
export function printCreateTable(table: Table): string {
  const elements = [
    ...table.columns.flatMap((column) => (column.hidden ? [] : printColumn(column, table))),
    ...table.indexes.flatMap(printIndex),
    ...table.foreignKeys.map((foreignKey) => printForeignKey(foreignKey, table)),
    ...table.checks.map(printCheck),
  ];
  return clauses(
    `CREATE ${table.temporary ? 'TEMPORARY ' : ''}TABLE ${quoteIdentifier(table.name)}`,
    `(\n  ${elements.join(',\n  ')}\n)`,
    table.engine !== 'InnoDB' && `ENGINE=${table.engine}`,
    table.autoIncrementStart > 1n && `AUTO_INCREMENT=${table.autoIncrementStart}`,
    table.collation !== DEFAULT_COLLATION && `COLLATE=${table.collation.name}`,
    table.partitioning && printPartitioning(table.partitioning),
  );
}

function printColumn(column: Column, table: Table): string {
  const { type, generated } = column;
  const collation =
    'collation' in type && type.collation !== BINARY_COLLATION ? type.collation : table.collation;
  const fraction = isTemporal(type) && type.fraction > 0 ? `(${type.fraction})` : '';
  return clauses(
    quoteIdentifier(column.name),
    typeName(type),
    collation !== table.collation && `COLLATE ${collation.name}`,
    generated && `GENERATED ALWAYS AS (${generated.sql}) ${generated.stored ? 'STORED' : 'VIRTUAL'}`,
    !column.nullable && 'NOT NULL',
    printDefault(column),
    column.onUpdateNow && `ON UPDATE CURRENT_TIMESTAMP${fraction}`,
    column.autoIncrement && 'AUTO_INCREMENT',
    column.invisible && 'INVISIBLE',
  );
}

/** Only a constant and the current time stand without brackets, and on a TEXT or JSON column only NULL. */
function printDefault({ type, default: value, defaultSql }: Column): string | undefined {
  if (!value) return undefined;
  const isLarge =
    type.kind === 'json' || type.kind === 'geometry' || (type.kind === 'string' && type.storage === 'text');
  const isNow =
    value.kind === 'call' && NOW.has(value.name) && (type.kind === 'datetime' || type.kind === 'timestamp');
  const isBare = isLarge ? value.kind === 'literal' && value.type === 'null' : isConstant(value) || isNow;
  return isBare ? `DEFAULT ${defaultSql}` : `DEFAULT (${defaultSql})`;
}

const isConstant = (value: Expression): boolean =>
  (value.kind === 'unary' && value.operator === '-' ? value.operand : value).kind === 'literal';

function printIndex({ name, kind, parts, visible }: Index): string[] {
  if (kind === 'row-id') return [];
  const list = `(${parts.map(printPart).join(', ')})`;
  return [
    clauses(KEY_WORDS[kind], kind !== 'primary' && quoteIdentifier(name), list, !visible && 'INVISIBLE'),
  ];
}

function printPart({ column, prefix, descending }: KeyPart): string {
  const subject = column.hidden ? `(${column.generated?.sql})` : quoteIdentifier(column.name);
  return clauses(prefix ? `${subject}(${prefix})` : subject, descending && 'DESC');
}

function printForeignKey(
  { name, columns, parent, parentColumns, onDelete, onUpdate }: ForeignKey,
  table: Table,
): string {
  const rule = (event: string, action: ReferentialAction): string | false =>
    action !== 'no-action' && `ON ${event} ${action.replace('-', ' ').toUpperCase()}`;
  const database =
    parent.database && parent.database !== table.database ? `${quoteIdentifier(parent.database)}.` : '';
  return clauses(
    `CONSTRAINT ${quoteIdentifier(name)} FOREIGN KEY ${nameList(columns.map((column) => column.name))}`,
    `REFERENCES ${database}${quoteIdentifier(parent.name)}`,
    parentColumns.length > 0 && nameList(parentColumns),
    rule('DELETE', onDelete),
    rule('UPDATE', onUpdate),
  );
}

function printCheck({ name, sql, enforced }: Check): string {
  return clauses(`CONSTRAINT ${quoteIdentifier(name)} CHECK (${sql})`, !enforced && 'NOT ENFORCED');
}

function printPartitioning({ sql, partitions }: Partitioning): string {
  const list = partitions.map((partition) =>
    clauses('PARTITION', quoteIdentifier(partition.name), partition.sql),
  );
  return `PARTITION BY ${sql} (\n  ${list.join(',\n  ')}\n)`;
}
