/** What the text alone tells of a statement's locks, for when a table is not defined anywhere. */
import type { Strength } from '../../innodb';
import { rowLockOf, type ReadIntent } from '../../resolver';
import { children, walk, type NamedTable, type Node, type Statement, type TableName } from '../../sql';
import { readingOf } from './snapshot';
import type { Subject } from './trial';

export interface TableUse {
  readonly table: string;
  readonly isDefined: boolean;
  readonly isInserted: boolean;
  /** Undefined for a snapshot read. */
  readonly strength: Strength | undefined;
}

export function usesOfTables(subject: Subject): TableUse[] {
  const { statement, catalog, state } = subject;
  const reading = readingOf(subject);
  const uses = intentsOf(statement).map(([name, intent]) => ({
    table: name.name,
    isDefined: catalog.find({ name: name.name, database: name.database ?? state.database }) !== undefined,
    isInserted: statement.kind === 'insert' && name === statement.table,
    strength: rowLockOf(intent, reading)?.mode,
  }));
  return [...new Map(uses.map((use) => [JSON.stringify(use), use])).values()];
}

/** The base tables that a statement names. */
export const tablesNamedIn = (statement: Statement): TableName[] =>
  intentsOf(statement).map(([name]) => name);

function intentsOf(statement: Statement): [TableName, ReadIntent][] {
  const found: [TableName, ReadIntent][] =
    statement.kind === 'insert' ? [[statement.table, { kind: 'target' }]] : [];
  const commonTables = new Set<string>();
  walk(statement, (node) => {
    if ('with' in node) for (const { name } of node.with?.tables ?? []) commonTables.add(name);
    if (!('from' in node) || !node.from) return;
    const tables = joinedTables(node.from).filter(({ table }) => !commonTables.has(table.name));
    for (const table of tables) {
      found.push([table.table, ownIntent(node, table, table === tables[0]) ?? ambientIntent(statement)]);
    }
  });
  return found;
}

function joinedTables(node: Node): NamedTable[] {
  if (node.kind === 'table') return [node];
  return node.kind === 'join' ? children(node).flatMap(joinedTables) : [];
}

function ownIntent(
  owner: Node,
  { table, alias = table.name }: NamedTable,
  isFirst: boolean,
): ReadIntent | undefined {
  if (owner.kind === 'select') {
    const clause = owner.locking.find(({ of }) => of.length === 0 || of.some(({ name }) => name === alias));
    return clause && { ...clause, kind: 'clause', mode: clause.strength === 'update' ? 'X' : 'S' };
  }
  const targets =
    owner.kind === 'update'
      ? owner.assignments.map(({ column }) => column.table)
      : owner.kind === 'delete'
        ? (owner.targets?.map(({ name }) => name) ?? [undefined])
        : [];
  // Without the definitions, a column that names no table is taken for one of the first.
  return targets.some((name) => (name === undefined ? isFirst : name === alias))
    ? { kind: 'target' }
    : undefined;
}

function ambientIntent(statement: Statement): ReadIntent {
  switch (statement.kind) {
    case 'insert':
      return { kind: 'feeds-write', snapshotWithoutGapLocks: statement.source.kind === 'query' };
    case 'update':
      return { kind: 'feeds-write', snapshotWithoutGapLocks: statement.from.kind !== 'join' };
    case 'create-table':
      return { kind: 'feeds-write', snapshotWithoutGapLocks: true };
    case 'delete':
    case 'set':
    case 'do':
      return { kind: 'feeds-write', snapshotWithoutGapLocks: false };
    default:
      return { kind: 'plain' };
  }
}
