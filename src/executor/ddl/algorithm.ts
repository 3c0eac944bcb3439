/** How the server carries out an ALTER TABLE: the least intrusive way that all of its actions allow. */
import { findColumn, type Column, type Table } from '../../catalog';
import {
  ServerError,
  type AlterAction,
  type AlterTable,
  type ColumnDefinition,
  type ConstraintDefinition,
} from '../../sql';
import { typeName, type SqlType } from '../../values';
import type { Alteration } from '../step';
import type { AlteredTable } from './storage';

/** From least to most intrusive. `instant-column` is instant alone, and a rebuild in company. */
const DEMANDS = ['instant', 'instant-column', 'online', 'rebuild', 'read-only', 'copy'] as const;
type Demand = (typeof DEMANDS)[number];

export interface Method extends Alteration {
  /** Whether the clustered index is built anew, or its records get another layout. */
  readonly rebuilds: boolean;
}

interface Circumstances {
  readonly foreignKeyChecks: boolean;
  /** The table is known to have no rows. */
  readonly isEmpty: boolean;
}

/** Throws if the statement asks for an algorithm or a lock that its actions rule out. */
export function chooseMethod(
  statement: AlterTable,
  change: AlteredTable,
  { foreignKeyChecks, isEmpty }: Circumstances,
): Method {
  const demands = statement.actions.map((action) => demandOf(action, change, foreignKeyChecks));
  if (change.before.engine !== 'InnoDB' && demands.some((demand) => demand !== 'instant'))
    demands.push('copy');
  const highest = DEMANDS.findLast((demand) => demands.includes(demand)) ?? 'instant';
  const least = highest === 'copy' ? 'copy' : highest.startsWith('instant') ? 'instant' : 'inplace';
  // A LOCK clause means nothing to the instant algorithm, and an empty table is as quickly rebuilt.
  const passesOverInstant = statement.lock !== undefined || (isEmpty && highest === 'instant-column');
  const algorithm = statement.algorithm ?? (least === 'instant' && passesOverInstant ? 'inplace' : least);
  if (algorithm === 'instant' && statement.lock)
    throw new ServerError(1221, 'Incorrect usage of ALGORITHM=INSTANT and LOCK=NONE/SHARED/EXCLUSIVE');
  if ((algorithm === 'instant' && least !== 'instant') || (algorithm === 'inplace' && least === 'copy'))
    throw refusal(`ALGORITHM=${algorithm.toUpperCase()}`, statement, change);
  const stopsWrites = algorithm === 'copy' || highest === 'read-only';
  if (stopsWrites && statement.lock === 'none')
    throw new ServerError(1846, 'LOCK=NONE is not supported. Try LOCK=SHARED.');
  const allows =
    statement.lock === 'exclusive'
      ? 'nothing'
      : stopsWrites || statement.lock === 'shared'
        ? 'reads'
        : 'writes';
  const rebuilds = algorithm === 'copy' || demands.some(needsRebuild);
  return { algorithm, allows, rebuilds };
}

function needsRebuild(demand: Demand): boolean {
  return demand === 'instant-column' || demand === 'rebuild' || demand === 'read-only';
}

/** The server has one error for a refusal that it gives a reason for, and one for the others. */
function refusal(
  clause: string,
  { actions }: AlterTable,
  { before, after, sources }: AlteredTable,
): ServerError {
  const retypes = after.columns.some((column, position) => {
    const source = sources[position];
    return source
      ? columnDemand(source, column, before) === 'copy'
      : column.autoIncrement || column.hidden !== undefined;
  });
  const hasReason = actions.some(
    (action) =>
      action.kind === 'add-constraint' &&
      (action.constraint.kind === 'foreign-key-definition' ||
        keyDemand(action.constraint, false) === 'read-only'),
  );
  return new ServerError(
    retypes || hasReason ? 1846 : 1845,
    `${clause} is not supported for this operation.`,
  );
}

function demandOf(action: AlterAction, { before, after }: AlteredTable, foreignKeyChecks: boolean): Demand {
  switch (action.kind) {
    case 'add-column':
      return newColumnDemand(action.column, before);
    case 'drop-column': {
      const column = findColumn(before, action.name);
      if (column && isIndexed(column, before)) return 'rebuild';
      return column?.generated?.stored === false ? 'instant' : columnShift(before);
    }
    case 'change-column': {
      const [old, column] = [findColumn(before, action.name), findColumn(after, action.column.name)];
      const demand = old && column ? columnDemand(old, column, before) : 'instant';
      const isMoved = action.position !== undefined && old?.position !== column?.position;
      if (demand !== 'copy' && isMoved) return 'rebuild';
      return demand === 'instant' && action.column.constraints.length > 0 ? 'online' : demand;
    }
    case 'add-constraint':
      return keyDemand(action.constraint, foreignKeyChecks);
    case 'drop-index':
      if (action.name.toUpperCase() !== 'PRIMARY') return 'online';
      return after.clustered.kind === 'primary' ? 'rebuild' : 'copy';
    case 'enforce-check':
      return action.enforced ? 'copy' : 'instant';
    case 'drop-constraint':
      return before.checks.length > after.checks.length ? 'instant' : 'online';
    case 'set-options':
      if (before.engine !== after.engine) return 'copy';
      return action.options.engine || action.options.rowFormat ? 'rebuild' : 'online';
    case 'maintenance':
      if (/KEYS/i.test(action.verb)) return 'instant';
      return /ORDER/i.test(action.verb) ? 'copy' : 'rebuild';
    case 'rename-column':
    case 'set-default':
    case 'column-visibility':
    case 'rename-to':
      return 'instant';
    case 'rename-index':
    case 'index-visibility':
    case 'drop-foreign-key':
    case 'add-partitions':
    case 'drop-partitions':
    case 'truncate-partitions':
    case 'exchange-partition':
      return 'online';
    case 'coalesce-partitions':
    case 'reorganize-partitions':
      return 'read-only';
    case 'convert-charset':
    case 'set-partitioning':
      return 'copy';
  }
}

function newColumnDemand(column: ColumnDefinition, table: Table): Demand {
  if (column.generated?.stored || hasComputedDefault(column)) return 'copy';
  if (column.constraints.some((constraint) => keyDemand(constraint, false) === 'copy')) return 'copy';
  if (column.autoIncrement) return 'read-only';
  if (column.constraints.length > 0) return 'rebuild';
  return column.generated ? 'instant' : columnShift(table);
}

function hasComputedDefault({ default: value }: ColumnDefinition): boolean {
  if (!value || value.kind === 'literal' || value.kind === 'unary') return false;
  return !(value.kind === 'call' && /^(now|current_timestamp|localtime(stamp)?)$/.test(value.name));
}

/** Rows of several layouts can live side by side, except in a table with a full-text index. */
function columnShift({ indexes }: Table): Demand {
  return indexes.some(({ kind }) => kind === 'fulltext') ? 'read-only' : 'instant-column';
}

/** Existing rows are tested against a new CHECK or foreign key only by copying them. */
function keyDemand(constraint: ConstraintDefinition, foreignKeyChecks: boolean): Demand {
  if (constraint.kind === 'check-definition') return constraint.enforced ? 'copy' : 'instant';
  if (constraint.kind === 'foreign-key-definition') return foreignKeyChecks ? 'copy' : 'online';
  const isFunctional = constraint.parts.some(({ expression }) => expression.kind !== 'column');
  if (isFunctional || constraint.type === 'fulltext' || constraint.type === 'spatial') return 'read-only';
  return constraint.type === 'primary' ? 'rebuild' : 'online';
}

function columnDemand(old: Column, column: Column, table: Table): Demand {
  const demand = typeDemand(old.type, column.type, isIndexed(old, table));
  if (demand === 'copy' || (column.autoIncrement && !old.autoIncrement)) return 'copy';
  return old.nullable === column.nullable ? demand : 'rebuild';
}

/** A type can change in place only if every stored value keeps its bytes. */
function typeDemand(old: SqlType, type: SqlType, indexed: boolean): Demand {
  if ('members' in old && 'members' in type && old.kind === type.kind)
    return old.members.every((member, position) => type.members[position] === member) ? 'instant' : 'copy';
  if (old.kind !== 'string' || type.kind !== 'string')
    return typeName(old) === typeName(type) ? 'instant' : 'copy';
  if (old.storage !== type.storage || old.collation.charset !== type.collation.charset) return 'copy';
  if (old.collation !== type.collation && indexed) return 'copy';
  if (old.length === type.length) return old.collation === type.collation ? 'instant' : 'online';
  const hasShortLength = ({ length, collation }: typeof type): boolean =>
    length * collation.charset.maxBytes < 256;
  const grows =
    type.storage === 'varchar' && type.length > old.length && hasShortLength(old) === hasShortLength(type);
  return grows ? 'online' : 'copy';
}

function isIndexed(column: Column, { indexes }: Table): boolean {
  return indexes.some(({ parts }) => parts.some((part) => part.column === column));
}
