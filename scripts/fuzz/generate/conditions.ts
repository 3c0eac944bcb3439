/** Random WHERE conditions on one table, most of which some index can serve. */
import { list, optional, sql, type Draft } from '../draft';
import type { Random } from '../random';
import type { Column, Row, Table } from './tables';

/** A table as one statement sees it. */
export interface Source {
  table: Table;
  /** `alias.` where the statement has several tables. */
  prefix: string;
}

export const alone = (table: Table): Source => ({ table, prefix: '' });

const INEQUALITIES = ['<', '<=', '>', '>='];

/** A value that is often in the table, sometimes absent, and now and then of another type. */
export function probe(random: Random, table: Table, column: Column, row?: Row): string {
  const stored = (row ?? (table.rows.length > 0 ? random.pick(table.rows) : undefined))?.get(column);
  return random.weighted([
    [stored && stored !== 'NULL' ? 65 : 0, () => stored ?? ''],
    [28, () => random.pick(column.pool)],
    [3, () => random.pick(column.domain.values)],
    [4, () => random.pick(column.domain.oddities)],
  ]);
}

function interval(random: Random, name: string, { pool }: Column): Draft {
  const start = random.between(0, pool.length - 1);
  const [low = '', high = ''] = [pool[start], pool[Math.min(pool.length - 1, start + random.between(0, 6))]];
  if (random.percent(40)) return `${name} BETWEEN ${low} AND ${high}`;
  return list(
    [`${name} ${random.pick(['>', '>='])} ${low}`, `${name} ${random.pick(['<', '<='])} ${high}`],
    ' AND ',
  );
}

function pattern(random: Random, column: Column): string {
  const start = [...random.pick(column.pool).slice(1, -1)].slice(0, random.between(1, 3)).join('');
  return random.pick([
    `'${start}%'`,
    `'${start}%'`,
    `'${start}%'`,
    `'${start}_%'`,
    `'%${start}%'`,
    `'${start}'`,
  ]);
}

function throughFunction(random: Random, name: string, column: Column): string {
  const value = random.pick(column.pool);
  switch (column.domain.kind) {
    case 'integer':
      return random.pick([`${name} + 0 = ${value}`, `${name} % 2 = 0`, `ABS(${name}) > ${value}`]);
    case 'text':
      return random.pick([`LOWER(${name}) = ${value}`, `LEFT(${name}, 1) = 'b'`, `CHAR_LENGTH(${name}) > 4`]);
    case 'date':
      return random.pick([`DATE(${name}) = DATE(${value})`, `YEAR(${name}) = 2023`, `MONTH(${name}) < 4`]);
    default:
      return `COALESCE(${name}, ${value}) = ${value}`;
  }
}

function predicate(random: Random, { table, prefix }: Source, column: Column, row?: Row): Draft {
  const name = prefix + column.name;
  const value = (): string => probe(random, table, column);
  const values = (): Draft => list(random.times(2, 4, value));
  return random.weighted<Draft>([
    [28, () => `${name} = ${probe(random, table, column, row)}`],
    [22, () => `${name} ${random.pick(INEQUALITIES)} ${value()}`],
    [18, () => interval(random, name, column)],
    [12, () => sql`${name} IN (${values()})`],
    [column.nullable ? 8 : 1, () => `${name} IS ${random.pick(['NULL', 'NULL', 'NOT NULL'])}`],
    [column.domain.kind === 'text' ? 16 : 0, () => `${name} LIKE ${pattern(random, column)}`],
    [3, () => `${name} <> ${value()}`],
    [2, () => sql`${name} NOT IN (${values()})`],
    [1, () => sql`NOT (${interval(random, name, column)})`],
    [2, () => `${name} <=> ${random.percent(30) ? 'NULL' : value()}`],
    [2, () => `${value()} ${random.pick(INEQUALITIES)} ${name}`],
    [3, () => throughFunction(random, name, column)],
  ]);
}

const someRow = (random: Random, { rows }: Table): Row | undefined =>
  rows.length > 0 ? random.pick(rows) : undefined;

const someKey = (random: Random, { indexes, columns }: Table): Column[] =>
  indexes.length > 0 ? random.pick(indexes).columns : columns.slice(0, 1);

const equalities = (
  random: Random,
  { table, prefix }: Source,
  columns: Column[],
  row: Row | undefined,
): string[] => columns.map((column) => `${prefix}${column.name} = ${probe(random, table, column, row)}`);

/** Equalities on the whole of some index. */
export const lookup = (random: Random, source: Source, columns = someKey(random, source.table)): Draft =>
  list(equalities(random, source, columns, someRow(random, source.table)), ' AND ');

/** Equalities on the first parts of some index, and any predicate on the next. */
function alongIndex(random: Random, source: Source): Draft {
  const key = someKey(random, source.table);
  const row = someRow(random, source.table);
  const depth = random.between(0, key.length - 1);
  const further = key
    .slice(depth, depth + random.pick([1, 1, 2]))
    .map((column) => predicate(random, source, column, row));
  return list([...equalities(random, source, key.slice(0, depth), row), ...further], ' AND ');
}

function rowComparison(random: Random, source: Source): Draft {
  const { table, prefix } = source;
  const key = someKey(random, table);
  if (key.length < 2) return alongIndex(random, source);
  const left = `(${key.map(({ name }) => prefix + name).join(', ')})`;
  const right = (): string => {
    const row = someRow(random, table);
    return `(${key.map((column) => probe(random, table, column, row)).join(', ')})`;
  };
  if (random.percent(60)) return sql`${left} IN (${list(random.times(1, 3, right))})`;
  return `${left} ${random.pick(['=', '>', '<='])} ${right()}`;
}

export const filter = (random: Random, source: Source): Draft =>
  predicate(random, source, random.pick(source.table.columns));

export function condition(random: Random, source: Source): Draft {
  const either = (make: () => Draft): Draft => sql`(${list(random.times(2, 3, make), ' OR ')})`;
  const main = random.weighted<Draft>([
    [22, () => lookup(random, source)],
    [48, () => alongIndex(random, source)],
    [8, () => filter(random, source)],
    [8, () => either(() => alongIndex(random, source))],
    [3, () => either(() => lookup(random, source))],
    [7, () => list([alongIndex(random, source), alongIndex(random, source)], ' AND ')],
    [4, () => rowComparison(random, source)],
  ]);
  return random.percent(22) ? list([main, filter(random, source)], ' AND ') : main;
}

export const where = (random: Random, source: Source, chance = 95): Draft =>
  optional(random.percent(chance) && sql` WHERE ${condition(random, source)}`);

/** An order that an index often gives, and that often leaves no ties. */
export function orderBy(random: Random, { table, prefix }: Source): Draft {
  const key = random.percent(85) ? someKey(random, table) : [random.pick(table.columns)];
  const tieBreaker = random.percent(50) ? table.columns.slice(0, 1) : [];
  const columns = new Set([...key.slice(random.percent(25) ? key.length - 1 : 0), ...tieBreaker]);
  const descending = random.percent(45);
  const items = [...columns].map(({ name }) => [
    prefix + name,
    optional(descending !== random.percent(6) && ' DESC'),
  ]);
  return sql` ORDER BY ${list(items)}`;
}
