/** Partition pruning. */
import {
  bindPartitioning,
  type BoundPartitioning,
  evaluateOnRow,
  type Expression,
  nodesIn,
  nodesOf,
  tableColumnOf,
  type TableSource,
} from '../resolver';
import type { Column } from '../catalog';
import type { Value } from '../values';
import { type KeyRange, type RangeEnd, rangesOn, type TableAccess } from './access';
import { usesOutsideValue } from './conditions/made-up';

/** The server tries each value of an integer range only if the range is shorter than this. */
const MAX_WALKED_VALUES = 32n;

/** Functions that never fall as their argument grows, so that a range of it maps to a range of theirs; each with the arguments at which it steps up. */
const MONOTONIC = new Map([
  ['YEAR', /-01-01( 00:00:00(\.0*)?)?$/],
  ['TO_DAYS', /-\d\d( 00:00:00(\.0*)?)?$/],
  ['TO_SECONDS', /^[^.]*(\.0*)?$/],
  ['UNIX_TIMESTAMP', /^[^.]*(\.0*)?$/],
]);

/** The partitions that may hold a row that meets the conditions. */
export function prunedPartitions(source: TableSource, conditions: readonly Expression[]): readonly number[] {
  const partitioning = bindPartitioning(source.table);
  if (!partitioning) return [0];
  const named = source.partitions ?? Array.from({ length: partitioning.count }, (_, position) => position);
  const columns = partitionColumns(partitioning);
  const reached = rangesOn(source, conditions, columns)?.map((range) =>
    partitionsIn(range, partitioning, columns),
  );
  return named.filter((position) => reached?.some((reaches) => reaches(position)) ?? true);
}

/** A search for a key that holds every partitioning column goes to one partition only. */
export function partitionsForKey(
  { table }: TableSource,
  keyColumns: readonly Column[],
  key: readonly Value[],
  candidates: readonly number[],
): readonly number[] {
  const partitioning = bindPartitioning(table);
  const isKnown = (column: Column): boolean => keyColumns.slice(0, key.length).includes(column);
  if (!partitioning || !partitionColumns(partitioning).every(isKnown)) return candidates;
  const position = partitioning.locate(functionValues(partitioning, keyColumns, key));
  return candidates.filter((candidate) => candidate === position);
}

/** Whether a column that picks the partition is set against a value that, without rows, is made up. */
export function isPrunedByOutsideValue({ source, reasons }: TableAccess): boolean {
  const partitioning = bindPartitioning(source.table);
  const columns = partitioning ? partitionColumns(partitioning) : [];
  return [...reasons.served, ...reasons.unserved]
    .filter(usesOutsideValue)
    .some((condition) =>
      nodesOf(condition, 'column').some((node) => columns.some((column) => column === tableColumnOf(node))),
    );
}

function partitionColumns({ by }: BoundPartitioning): Column[] {
  return [...new Set(nodesIn(by, 'column').flatMap((node) => tableColumnOf(node) ?? []))];
}

function functionValues(
  { by }: BoundPartitioning,
  columns: readonly Column[],
  key: readonly Value[],
): Value[] {
  const row: Value[] = [];
  for (const [i, { position }] of columns.entries()) row[position] = key[i] ?? null;
  return by.map((part) => evaluateOnRow(part, row));
}

function partitionsIn(
  range: KeyRange,
  partitioning: BoundPartitioning,
  columns: readonly Column[],
): (position: number) => boolean {
  const {
    method,
    by: [part],
  } = partitioning;
  const isPoint = range.kind !== 'interval' && range.start.key.length === columns.length;
  const isOrdered = part?.kind === 'column' || (part?.kind === 'application' && MONOTONIC.has(part.name));
  if (!isPoint && isOrdered && (method === 'range' || method === 'list')) {
    const mapped = ({ key, inclusive }: RangeEnd, staysOpen: boolean): RangeEnd =>
      part.kind === 'column' || key.length === 0
        ? { key, inclusive }
        : { key: functionValues(partitioning, columns, key), inclusive: inclusive || !staysOpen };
    const name = part.kind === 'application' ? part.name : '';
    const [low, high] = [String(range.start.key[0]), String(range.end.key[0])];
    const start = tightened(mapped(range.start, false), 1n);
    const end = mapped(range.end, MONOTONIC.get(name)?.test(high) ?? false);
    // Between two months lie invalid dates, whose day number is NULL, and NULL goes into the first partition.
    const reachesNull = name.startsWith('TO_') && method === 'range' && low.slice(0, 7) !== high.slice(0, 7);
    return (position) => (reachesNull && position === 0) || overlaps(partitioning, position, start, end);
  }
  const keys = isPoint ? [range.start.key] : columns.length === 1 ? integersIn(range) : undefined;
  const positions = keys?.map((key) => partitioning.locate(functionValues(partitioning, columns, key)));
  return (position) => positions?.includes(position) ?? true;
}

/** Among integers, `> 4` is `>= 5`. */
function tightened(end: RangeEnd, step: bigint): RangeEnd {
  const [value] = end.key;
  return typeof value === 'bigint' && end.key.length === 1 && !end.inclusive
    ? { key: [value + step], inclusive: true }
    : end;
}

function integersIn({ start, end }: KeyRange): Value[][] | undefined {
  const [low] = tightened(start, 1n).key;
  const [high] = tightened(end, -1n).key;
  if (typeof low !== 'bigint' || typeof high !== 'bigint' || high - low >= MAX_WALKED_VALUES)
    return undefined;
  return Array.from({ length: Number(high - low + 1n) }, (_, i) => [low + BigInt(i)]);
}

function overlaps(
  { method, tuples }: BoundPartitioning,
  position: number,
  start: RangeEnd,
  end: RangeEnd,
): boolean {
  type Tuple = (typeof tuples)[number][number];
  // An end that leaves later columns open lies just beside every tuple that it is a prefix of.
  const order = ({ key, inclusive }: RangeEnd, tuple: Tuple, outward: number): number =>
    key.reduce<number>((found, value, i) => found || (tuple[i]?.(value) ?? 0), 0) ||
    (inclusive ? (key.length < tuple.length ? outward : 0) : -outward);
  const startsBy = (tuple: Tuple): number => (start.key.length === 0 ? -1 : order(start, tuple, -1));
  const endsAfter = (tuple: Tuple): boolean => end.key.length === 0 || order(end, tuple, 1) >= 0;
  const own = tuples[position] ?? [];
  if (method === 'list') return own.some((tuple) => startsBy(tuple) <= 0 && endsAfter(tuple));
  return own.every((bound) => startsBy(bound) < 0) && (tuples[position - 1] ?? []).every(endsAfter);
}
