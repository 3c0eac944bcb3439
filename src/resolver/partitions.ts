/** Which partition a row belongs to. */
import type { Partitioning, Table } from '../catalog';
import { Declined, ServerError } from '../sql';
import { comparisonOf, printCell, type Value } from '../values';
import { definitionBinder } from './bind/table';
import { evaluateOnRow } from './evaluate/evaluate';
import type { Expression } from './expression';
import type { Row } from './query';

/** Compares one value of a partition function with a listed value or a bound. NULL is below all. */
type Boundary = (value: Value) => number;

export interface BoundPartitioning {
  readonly method: Partitioning['method'];
  readonly count: number;
  /** One expression, or columns. */
  readonly by: readonly Expression[];
  /** The position of the partition for these values of `by`, if there is one. */
  locate(values: readonly Value[]): number | undefined;
  /** For each partition, its bound or its listed tuples. */
  readonly tuples: readonly (readonly (readonly Boundary[])[])[];
}

const bound = new WeakMap<Partitioning, BoundPartitioning>();

export function bindPartitioning(table: Table): BoundPartitioning | undefined {
  const { partitioning } = table;
  if (!partitioning) return undefined;
  const known = bound.get(partitioning) ?? bindAnew(table, partitioning);
  bound.set(partitioning, known);
  return known;
}

function bindAnew(
  table: Table,
  { method, linear, partitions, subpartitioned, by: syntax }: Partitioning,
): BoundPartitioning {
  if (subpartitioned) throw new Declined('Subpartitions are not modelled');
  const { bindOwn } = definitionBinder(table);
  const by = syntax.map(bindOwn);
  const tuples = partitions.map(({ values }) =>
    values.map((tuple) =>
      by.map((part, i) => {
        const value = tuple[i] ?? 'maxvalue';
        return value === 'maxvalue' ? () => -1 : boundaryAt(bindOwn(value), part);
      }),
    ),
  );
  const count = partitions.length;
  const holds = method === 'range' ? (order: number) => order < 0 : (order: number) => order === 0;
  const locate = (values: readonly Value[]): number | undefined => {
    if (method === 'hash') return hashPartition(BigInt(values[0] ?? 0), count, linear);
    if (method === 'key') return hashPartition(keyHash(values, by), count, linear);
    const position = tuples.findIndex((listed) => listed.some((tuple) => holds(compareTuple(values, tuple))));
    return position < 0 ? undefined : position;
  };
  return { method, count, by, locate, tuples };
}

function boundaryAt(expression: Expression, part: Expression): Boundary {
  const limit = evaluateOnRow(expression, []);
  const compare = comparisonOf(part.type, expression.type);
  return (value) => compare(value, limit) ?? Number(limit === null) - Number(value === null);
}

function compareTuple(values: readonly Value[], tuple: readonly Boundary[]): number {
  return tuple.reduce((order, boundary, i) => order || boundary(values[i] ?? null), 0);
}

/** LINEAR masks with the next power of two, and folds what lands past the last partition into the lower half. */
function hashPartition(hash: bigint, count: number, linear: boolean): number {
  if (!linear) return Math.abs(Number(hash % BigInt(count)));
  const size = 2 ** Math.ceil(Math.log2(count));
  const position = Number(hash & BigInt(size - 1));
  return position < count ? position : position - size / 2;
}

/** PARTITION BY KEY hashes the bytes of a row as stored, which for an integer are known: least significant first. */
function keyHash(values: readonly Value[], by: readonly Expression[]): bigint {
  let hash = 1n;
  let step = 4n;
  for (const [i, { type }] of by.entries()) {
    const value = values[i] ?? null;
    if (type.kind !== 'integer') throw new Declined('PARTITION BY KEY is modelled only on integer columns');
    if (value === null) hash ^= BigInt.asUintN(64, hash << 1n) | 1n;
    for (let byte = 0; value !== null && byte < type.bytes; byte++, step += 3n) {
      const octet = BigInt.asUintN(8, BigInt(value) >> BigInt(8 * byte));
      hash ^= BigInt.asUintN(64, ((hash & 63n) + step) * octet + (hash << 8n));
    }
  }
  return BigInt.asUintN(32, hash);
}

/** The position of the row's partition; 0 in a table without any. */
export function partitionOf(table: Table, row: Row): number {
  const partitioning = bindPartitioning(table);
  if (!partitioning) return 0;
  const values = partitioning.by.map((part) => evaluateOnRow(part, row));
  const position = partitioning.locate(values);
  if (position !== undefined) return position;
  const shown = partitioning.by.map(({ type }, i) => printCell(values[i] ?? null, type) ?? 'NULL');
  throw new ServerError(1526, `Table has no partition for value ${shown.join(', ')}`);
}
