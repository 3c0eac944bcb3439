/**
 * Plans a single-table UPDATE or DELETE. These skip the join optimizer: they know ranges and scans but
 * no lookups, never read an index in place of the table, and keep a range even if it needs a sort.
 */
import type { Index } from '../../catalog';
import { describeAccess } from './describe';
import { betterOrderedIndex, inDirection, indexOrder, orderOf, type Order } from './ordering';
import type { AccessPath, TargetAccess } from './path';
import { analyzeRanges } from './range-analysis';
import type { TargetRequest } from './request';
import { fullScan, indexesOf } from './searched';
import type { OrderedPath } from './select-order';
import { Subject } from './subject';

export function planTargetAccess(request: TargetRequest): TargetAccess {
  const subject = new Subject(request);
  const { conditions, limit } = request;
  const { impossible, best, estimates } = analyzeRanges(subject, {
    indexes: subject.searchable.indexes,
    limit,
  });
  if (impossible || limit === 0)
    return {
      ...describeAccess(subject, { path: { kind: 'none' }, rows: 0, ordered: true, conditions }),
      buffered: false,
    };
  const order = orderOf(subject, request.order);
  const chosen = best?.path ?? fullScan(subject.table.clustered);
  const { path, ordered } = order ? inOrder(subject, chosen, order, limit) : { path: chosen, ordered: true };
  const rows = best?.rows ?? subject.statistics.rows;
  const buffered =
    !ordered || (request.statement === 'update' && (order !== undefined || movesRecords(request, path)));
  return { buffered, ...describeAccess(subject, { path, rows, ordered, order, conditions, estimates }) };
}

function inOrder(subject: Subject, path: AccessPath, order: Order, limit: number | undefined): OrderedPath {
  if (findsOneRow(path)) return { path, ordered: true };
  if (path.kind === 'range') {
    const own = indexOrder(subject, path.index, order);
    return own?.suitsRanges ? { path: inDirection(path, own), ordered: true } : { path, ordered: false };
  }
  if (path.kind !== 'scan' || limit === undefined) return { path, ordered: false };
  const better = betterOrderedIndex(subject, order, order.allowance.indexes, {
    readsAll: true,
    readCost: subject.costs.tableScan,
    matchingRows: subject.statistics.rows,
    estimates: [],
    limit,
    fanout: 1,
  });
  return better
    ? { path: fullScan(better.index, better.direction), ordered: true }
    : { path, ordered: false };
}

function findsOneRow(path: AccessPath): boolean {
  return path.kind === 'range' && path.ranges.length === 1 && path.ranges[0]?.kind === 'unique';
}

/** A record that moves in the index that is being read, or to another partition, could be met again. */
function movesRecords({ source, changedColumns }: TargetRequest, path: AccessPath): boolean {
  const isChanged = (index: Index): boolean =>
    index.recordParts.some(({ column }) => changedColumns.includes(column));
  const mayRepartition = source.table.partitioning !== undefined && isChanged(source.table.clustered);
  return mayRepartition || (!findsOneRow(path) && indexesOf(path).some(isChanged));
}
