import {
  type AlterAction,
  type Expression,
  type PartitionDefinition,
  type Partitioning as PartitionClause,
  ServerError,
} from '../../sql';
import type { DdlContext } from '../ddl-context';
import { named } from '../names';
import type { Partition, Partitioning, Table } from '../schema';
import type { TableDraft } from './draft';

const MAX_PARTITIONS = 8192;

export function partitioningOf(clause: PartitionClause, draft: TableDraft, ddl: DdlContext): Partitioning {
  const { method, linear, byColumns, expressions, partitions, count = 1 } = clause;
  const written = expressions.map((expression) => ddl.textOf(expression)).join(', ');
  return {
    method,
    linear,
    by: expressions.length > 0 ? expressions : keyColumns(draft, clause),
    sql: `${linear ? 'LINEAR ' : ''}${method.toUpperCase()}${byColumns ? ' COLUMNS' : ''} (${written})`,
    partitions: partitions.length > 0 ? partitions.map((each) => partitionOf(each, ddl)) : numbered(0, count),
    subpartitioned: clause.subpartitioning !== undefined,
  };
}

/** `KEY ()` hashes the primary key, or else a unique key. */
function keyColumns({ indexes }: TableDraft, { span }: PartitionClause): Expression[] {
  const key = indexes.find(({ kind }) => kind === 'primary') ?? indexes.find(({ kind }) => kind === 'unique');
  return (key?.parts ?? []).map(({ of }) =>
    typeof of === 'string' ? { kind: 'column', name: of, span } : of.expression,
  );
}

function partitionOf({ name, lessThan, values = [] }: PartitionDefinition, ddl: DdlContext): Partition {
  const list = (items: readonly (Expression | 'maxvalue')[]): string =>
    items.map((item) => (item === 'maxvalue' ? 'MAXVALUE' : ddl.textOf(item))).join(', ');
  if (lessThan) return { name, values: [lessThan], sql: `VALUES LESS THAN (${list(lessThan)})` };
  const tuples = values.map((value) => (value.kind === 'row' ? value.items : [value]));
  return { name, values: tuples, sql: values.length > 0 ? `VALUES IN (${list(values)})` : '' };
}

function numbered(first: number, count: number): Partition[] {
  if (first + count > MAX_PARTITIONS) throw new ServerError(1499, 'Too many partitions were defined');
  return Array.from({ length: count }, (_, n) => ({ name: `p${first + n}`, values: [], sql: '' }));
}

export type PartitionAction = Extract<
  AlterAction,
  { kind: `${'add' | 'drop' | 'coalesce' | 'reorganize'}-partitions` }
>;

export function alterPartitions(draft: TableDraft, action: PartitionAction, ddl: DdlContext): void {
  const { partitioning } = draft;
  if (!partitioning) return ddl.refuse(1505, `Table '${draft.name}' is not partitioned`, action.span);
  const partitions = partitionsAfter(partitioning.partitions, action, ddl);
  if (partitions.length === 0) return ddl.refuse(1508, 'Cannot remove all partitions', action.span);
  draft.partitioning = { ...partitioning, partitions };
}

function partitionsAfter(
  current: readonly Partition[],
  action: PartitionAction,
  ddl: DdlContext,
): Partition[] {
  if (action.kind === 'coalesce-partitions')
    return current.slice(0, Math.max(0, current.length - action.count));
  const added =
    action.kind === 'drop-partitions' ? [] : action.partitions.map((each) => partitionOf(each, ddl));
  if (action.kind === 'add-partitions')
    return [...current, ...added, ...numbered(current.length, action.count ?? 0)];
  const removed = action.names.flatMap(
    (name) => named(current, name) ?? ddl.refuse(1507, `Unknown partition '${name}'`, action.span) ?? [],
  );
  return current.flatMap((partition) =>
    partition === removed[0] ? added : removed.includes(partition) ? [] : partition,
  );
}

/** A table without partitions is stored as one. */
export const partitionCount = ({ partitioning }: Table): number => partitioning?.partitions.length ?? 1;
