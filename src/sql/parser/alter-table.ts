/** `ALTER TABLE`, and `CREATE INDEX` and `DROP INDEX`, which are other ways to write it. */
import type {
  AlterAction,
  AlterChange,
  AlterTable,
  ColumnPosition,
  IndexDefinition,
  TableElement,
} from '../ast';
import { orderBy } from './clauses';
import type { Cursor, Phrases, Rule } from './cursor';
import { wholeNumber } from './literals';
import { acceptCharsetKeyword, charsetName, collationName, indexName, name, tableName } from './names';
import { partitionDefinitions, partitioning } from './partitioning';
import {
  atConstraint,
  columnDefinition,
  constraint,
  defaultValue,
  ENFORCEMENT,
  indexBody,
  skipIndexType,
  tableElement,
  VISIBILITY,
} from './table-elements';
import { skipBinlogOption, tableOptions } from './table-options';

type Method = Pick<AlterTable, 'algorithm' | 'lock'>;

/** Each reads what follows its phrase. */
const CHANGES: Phrases<Rule<AlterChange>> = {
  'ADD PARTITION': addPartitions,
  ADD: add,
  CHANGE: (cursor) => changeColumn(cursor, true),
  MODIFY: (cursor) => changeColumn(cursor, false),
  'DROP PRIMARY KEY': () => ({ kind: 'drop-index', name: 'PRIMARY' }),
  'DROP INDEX': (cursor) => ({ kind: 'drop-index', name: indexName(cursor) }),
  'DROP KEY': (cursor) => ({ kind: 'drop-index', name: indexName(cursor) }),
  'DROP FOREIGN KEY': (cursor) => ({ kind: 'drop-foreign-key', name: name(cursor) }),
  'DROP CONSTRAINT': (cursor) => ({ kind: 'drop-constraint', name: name(cursor) }),
  'DROP CHECK': (cursor) => ({ kind: 'drop-constraint', name: name(cursor) }),
  'DROP PARTITION': (cursor) => ({ kind: 'drop-partitions', names: cursor.list(name) }),
  DROP: dropColumn,
  'ALTER INDEX': (cursor) => ({
    kind: 'index-visibility',
    name: indexName(cursor),
    ...cursor.expectPhrase(VISIBILITY),
  }),
  'ALTER CHECK': enforceCheck,
  'ALTER CONSTRAINT': enforceCheck,
  ALTER: alterColumn,
  'RENAME COLUMN': (cursor) => ({ kind: 'rename-column', ...renaming(cursor) }),
  'RENAME INDEX': (cursor) => ({ kind: 'rename-index', ...renaming(cursor) }),
  'RENAME KEY': (cursor) => ({ kind: 'rename-index', ...renaming(cursor) }),
  RENAME: renameTo,
  'CONVERT TO': convertCharset,
  'REMOVE PARTITIONING': () => ({ kind: 'set-partitioning' }),
  'TRUNCATE PARTITION': (cursor) => ({ kind: 'truncate-partitions', names: partitionsOrAll(cursor) }),
  'COALESCE PARTITION': coalescePartitions,
  'REORGANIZE PARTITION': reorganizePartitions,
  'EXCHANGE PARTITION': exchangePartition,
};

/** Reads what follows `ALTER TABLE`. */
export function alterTable(cursor: Cursor, start: number): AlterTable {
  const table = tableName(cursor);
  const actions: AlterAction[] = [];
  const method: Method = {};
  const readClause = (): void => {
    if (readMethod(cursor, method)) return;
    const clauseStart = cursor.start;
    const changes = clause(cursor);
    const span = cursor.spanFrom(clauseStart);
    for (const change of changes) actions.push({ ...change, span });
  };
  if (!cursor.atEnd()) cursor.list(readClause);
  // These two follow the other changes without a comma.
  if (cursor.at('PARTITION', 'BY') || cursor.at('REMOVE', 'PARTITIONING')) readClause();
  return { kind: 'alter-table', table, actions, ...method, span: cursor.spanFrom(start) };
}

function readMethod(cursor: Cursor, method: Method): boolean {
  const option = cursor.acceptAny('ALGORITHM', 'LOCK');
  if (!option) return acceptValidation(cursor);
  cursor.accept('=');
  if (cursor.accept('DEFAULT')) method[option] = undefined;
  else if (option === 'lock') method.lock = cursor.expectAny('NONE', 'SHARED', 'EXCLUSIVE');
  else method.algorithm = cursor.expectAny('INSTANT', 'INPLACE', 'COPY');
  return true;
}

function acceptValidation(cursor: Cursor): boolean {
  return cursor.accept('WITH', 'VALIDATION') || cursor.accept('WITHOUT', 'VALIDATION');
}

function clause(cursor: Cursor): AlterChange[] {
  if (cursor.at('ADD', '(') || cursor.at('ADD', 'COLUMN', '(')) {
    cursor.next();
    cursor.accept('COLUMN');
    return cursor.bracketedList(tableElement).map(addition);
  }
  return [cursor.acceptPhrase(CHANGES)?.(cursor) ?? maintenance(cursor) ?? tableSettings(cursor)];
}

function tableSettings(cursor: Cursor): AlterChange {
  const { start } = cursor;
  if (cursor.at('PARTITION', 'BY')) return { kind: 'set-partitioning', partitioning: partitioning(cursor) };
  const options = tableOptions(cursor);
  if (cursor.start === start) cursor.fail('a change, such as ADD, DROP or MODIFY');
  return { kind: 'set-options', options };
}

function maintenance(cursor: Cursor): AlterChange | undefined {
  if (orderBy(cursor).length > 0) return { kind: 'maintenance', verb: 'ORDER BY' };
  const verb = cursor.acceptAny('FORCE', 'SECONDARY_LOAD', 'SECONDARY_UNLOAD')?.toUpperCase();
  if (verb) return { kind: 'maintenance', verb };
  const action = cursor.acceptAny(
    'DISABLE',
    'ENABLE',
    'DISCARD',
    'IMPORT',
    'ANALYZE',
    'CHECK',
    'OPTIMIZE',
    'REBUILD',
    'REPAIR',
  );
  if (!action) return undefined;
  const object = cursor.expectAny('KEYS', 'TABLESPACE', 'PARTITION');
  if (object === 'partition') partitionsOrAll(cursor);
  cursor.accept('TABLESPACE');
  return { kind: 'maintenance', verb: `${action} ${object}`.toUpperCase() };
}

function addition(element: TableElement): AlterChange {
  if (element.kind === 'column-definition') return { kind: 'add-column', column: element };
  return { kind: 'add-constraint', constraint: element };
}

function add(cursor: Cursor): AlterChange {
  if (atConstraint(cursor)) return addition(constraint(cursor));
  cursor.accept('COLUMN');
  return { kind: 'add-column', column: columnDefinition(cursor), position: columnPosition(cursor) };
}

function columnPosition(cursor: Cursor): ColumnPosition | undefined {
  return cursor.accept('AFTER') ? { after: name(cursor, 'a column name') } : cursor.acceptAny('FIRST');
}

function changedColumn(cursor: Cursor): string {
  cursor.accept('COLUMN');
  return name(cursor, 'a column name');
}

function changeColumn(cursor: Cursor, renames: boolean): AlterChange {
  cursor.accept('COLUMN');
  const oldName = renames ? name(cursor, 'a column name') : undefined;
  const column = columnDefinition(cursor);
  return { kind: 'change-column', name: oldName ?? column.name, column, position: columnPosition(cursor) };
}

function dropColumn(cursor: Cursor): AlterChange {
  const column = changedColumn(cursor);
  cursor.acceptAny('RESTRICT', 'CASCADE');
  return { kind: 'drop-column', name: column };
}

function alterColumn(cursor: Cursor): AlterChange {
  const column = changedColumn(cursor);
  if (cursor.accept('DROP', 'DEFAULT')) return { kind: 'set-default', name: column };
  cursor.expect('SET');
  if (cursor.accept('DEFAULT')) return { kind: 'set-default', name: column, value: defaultValue(cursor) };
  return { kind: 'column-visibility', name: column, ...cursor.expectPhrase(VISIBILITY) };
}

function enforceCheck(cursor: Cursor): AlterChange {
  return { kind: 'enforce-check', name: name(cursor), enforced: cursor.expectPhrase(ENFORCEMENT) };
}

function renaming(cursor: Cursor): { name: string; to: string } {
  const from = name(cursor);
  cursor.expect('TO');
  return { name: from, to: name(cursor) };
}

function renameTo(cursor: Cursor): AlterChange {
  cursor.acceptAny('TO', 'AS', '=');
  return { kind: 'rename-to', to: tableName(cursor) };
}

function convertCharset(cursor: Cursor): AlterChange {
  if (!acceptCharsetKeyword(cursor)) cursor.fail('CHARACTER SET');
  return {
    kind: 'convert-charset',
    charset: cursor.accept('DEFAULT') ? undefined : charsetName(cursor),
    collation: cursor.accept('COLLATE') ? collationName(cursor) : undefined,
  };
}

function partitionsOrAll(cursor: Cursor): string[] {
  skipBinlogOption(cursor);
  return cursor.accept('ALL') ? [] : cursor.list(name);
}

function coalescePartitions(cursor: Cursor): AlterChange {
  skipBinlogOption(cursor);
  return { kind: 'coalesce-partitions', count: wholeNumber(cursor) };
}

function addPartitions(cursor: Cursor): AlterChange {
  skipBinlogOption(cursor);
  if (cursor.accept('PARTITIONS'))
    return { kind: 'add-partitions', partitions: [], count: wholeNumber(cursor) };
  return { kind: 'add-partitions', partitions: partitionDefinitions(cursor) };
}

function reorganizePartitions(cursor: Cursor): AlterChange {
  skipBinlogOption(cursor);
  const names = cursor.list(name);
  cursor.expect('INTO');
  return { kind: 'reorganize-partitions', names, partitions: partitionDefinitions(cursor) };
}

function exchangePartition(cursor: Cursor): AlterChange {
  const partition = name(cursor);
  cursor.expect('WITH', 'TABLE');
  const table = tableName(cursor);
  acceptValidation(cursor);
  return { kind: 'exchange-partition', name: partition, table };
}

/** Reads what follows `CREATE … INDEX`. */
export function createIndex(cursor: Cursor, start: number, type: IndexDefinition['type']): AlterTable {
  const index = name(cursor, 'an index name');
  skipIndexType(cursor);
  return onTable(cursor, start, () =>
    addition({
      kind: 'index-definition',
      type,
      name: index,
      ...indexBody(cursor),
      span: cursor.spanFrom(start),
    }),
  );
}

/** Reads what follows `DROP INDEX`. */
export function dropIndex(cursor: Cursor, start: number): AlterTable {
  const index = indexName(cursor);
  return onTable(cursor, start, () => ({ kind: 'drop-index', name: index }));
}

function onTable(cursor: Cursor, start: number, change: Rule<AlterChange>): AlterTable {
  cursor.expect('ON');
  const table = tableName(cursor);
  const action = { ...change(cursor), span: cursor.spanFrom(start) };
  const method: Method = {};
  while (readMethod(cursor, method));
  return { kind: 'alter-table', table, actions: [action], ...method, span: cursor.spanFrom(start) };
}
