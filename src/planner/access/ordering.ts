/** Reading an index in place of a sort. */
import type { Column, Index } from '../../catalog';
import type { OrderTerm } from '../../resolver';

import { columnOf } from './conditions/restriction';
import { PAGE_READ } from './cost';
import type { Allowance } from './hints';
import { orderingParts } from './keys';
import type { Direction, KeyRange, RangeScan } from './path';
import type { RangeEstimate } from './strategies/range-scan';
import type { Subject } from './subject';

export interface Order {
  /** Undefined for a term that is not a column of the table, which no index can give. */
  readonly terms: readonly (Omit<OrderTerm, 'expression'> & { readonly column?: Column })[];
  /** For GROUP BY. */
  readonly grouping: boolean;
  readonly allowance: Allowance;
}

/** Undefined if every order will do. */
export function orderOf(
  subject: Subject,
  written: readonly OrderTerm[] = [],
  grouping = false,
): Order | undefined {
  const order = writtenOrder(subject, written, grouping);
  const terms = order.terms.filter(
    ({ column }, position, all) =>
      !column || (!subject.isFixed(column) && all.findIndex((term) => term.column === column) === position),
  );
  return terms.length > 0 ? { ...order, terms } : undefined;
}

/** With the terms that are the same for all rows. */
export function writtenOrder(subject: Subject, written: readonly OrderTerm[], grouping = false): Order {
  const terms = written
    .filter(({ expression }) => expression.kind !== 'constant')
    .map(({ expression, descending, eitherWay }) => ({
      column: columnOf(expression, subject.source),
      descending,
      eitherWay,
    }));
  return { terms, grouping, allowance: subject.allowed(grouping ? 'group' : 'order') };
}

export interface IndexOrder {
  readonly index: Index;
  readonly direction: Direction;
  /** How many leading record parts it takes to give the order. */
  readonly parts: number;
  /** Whether ranges can be read so. The server cannot turn them round on a part that runs against the first. */
  readonly suitsRanges: boolean;
}

/** An index gives an order if its parts are the order's terms, apart from parts that the conditions fix. */
export function indexOrder(subject: Subject, index: Index, order: Order): IndexOrder | undefined {
  const parts = orderingParts(subject.table, index);
  const directions = new Set<Direction>();
  let used = 0;
  let mixed = false;
  for (const term of order.terms) {
    let part = parts[used];
    while (part && part.column !== term.column && subject.isFixed(part.column)) part = parts[++used];
    if (!part || part.column !== term.column || part.prefix !== undefined) return undefined;
    used++;
    if (term.eitherWay) continue;
    directions.add(part.descending === term.descending ? 'forward' : 'backward');
    mixed ||= part.descending !== parts[0]?.descending;
  }
  const [direction = 'forward'] = directions;
  return directions.size > 1
    ? undefined
    : { index, direction, parts: used, suitsRanges: direction === 'forward' || !mixed };
}

/** Only where one key's records are all alike to the order does a backward scan read them forward. */
export function inDirection(scan: RangeScan, { direction, parts }: IndexOrder): RangeScan {
  if (direction === 'forward') return scan;
  const declared = scan.index.parts.length;
  const turn = (range: KeyRange): KeyRange =>
    range.start.key.length === declared && parts <= declared ? range : { ...range, kind: 'interval' };
  return { ...scan, direction, ranges: scan.ranges.map(turn) };
}

/** The plan that an index in the right order would replace. */
export interface Incumbent {
  /** The index that it searches. */
  readonly index?: Index;
  readonly readsAll: boolean;
  readonly readCost: number;
  readonly matchingRows: number;
  readonly estimates: readonly RangeEstimate[];
  readonly limit?: number;
  /** How many rows the later tables of a join yield for each of this one. */
  readonly fanout: number;
}

interface Challenger extends IndexOrder {
  readonly covering: boolean;
  readonly rowsInRanges: number;
}

/**
 * The index, if any, whose order is worth more than the incumbent's search. The server takes the matching
 * rows to be spread evenly, and so expects to reach the LIMIT after a proportionate share of the index.
 */
export function betterOrderedIndex(
  subject: Subject,
  order: Order,
  indexes: readonly Index[],
  incumbent: Incumbent,
): IndexOrder | undefined {
  const { rows } = subject.statistics;
  const insisted = order.grouping || order.allowance.forced;
  let best: Challenger | undefined;
  // Each index is judged by the rows that the one before it would read, as the server overwrites its limit.
  let rowsToRead = incumbent.limit;
  for (const index of indexes) {
    const found = indexOrder(subject, index, order);
    const covering = index.clustered || subject.isCoveredBy(index);
    if (!found || !(covering || rowsToRead !== undefined || (insisted && !incumbent.index))) continue;
    rowsToRead = rowsBeforeLimit(subject, found, order, incumbent, rowsToRead ?? rows);
    const isFree = incumbent.readsAll && (covering || insisted);
    if (!isFree && orderedReadCost(subject, index, rowsToRead) >= incumbent.readCost) continue;
    const searchIsCovered = incumbent.index !== undefined && subject.isCoveredBy(incumbent.index);
    if (covering ? searchIsCovered && Math.floor(incumbent.matchingRows) < rowsToRead : best?.covering)
      continue;
    const estimate = found.suitsRanges
      ? incumbent.estimates.find(({ path }) => path.index === index)
      : undefined;
    const challenger = { ...found, covering, rowsInRanges: estimate?.rows ?? rows };
    if (!best || beats(challenger, best, rowsToRead)) best = challenger;
  }
  return best?.index === incumbent.index ? undefined : best;
}

function rowsBeforeLimit(
  { statistics }: Subject,
  { index, parts }: IndexOrder,
  order: Order,
  incumbent: Incumbent,
  limit: number,
): number {
  const inGroups = order.grouping
    ? Math.min(statistics.rows, Math.floor(limit * statistics.rowsPerKey(index, parts)))
    : limit;
  const wanted = Math.floor(Math.max(1, inGroups / incumbent.fanout));
  return wanted > incumbent.matchingRows
    ? statistics.rows
    : Math.floor((wanted * statistics.rows) / incumbent.matchingRows);
}

/** The rows of one key come in clustered order, so together they cost no more than a table scan. */
function orderedReadCost({ statistics, costs }: Subject, index: Index, rows: number): number {
  const perKey = statistics.rowsPerKey(index, index.parts.length);
  return (rows / perKey) * Math.min(perKey * PAGE_READ, costs.tableScan);
}

function beats(challenger: Challenger, best: Challenger, rowsToRead: number): boolean {
  if (challenger.direction === 'forward' && best.direction === 'backward') return true;
  return rowsToRead <= Math.min(challenger.rowsInRanges, best.rowsInRanges)
    ? challenger.index.parts.length < best.index.parts.length
    : challenger.rowsInRanges < best.rowsInRanges;
}
