/** Random INSERTs, UPDATEs and DELETEs on one table. */
import { list, optional, sql, type Draft } from '../draft';
import type { Random } from '../random';
import { alone, lookup, where } from './conditions';
import { indexHint, orderAndLimit } from './reads';
import { fits, perColumn, randomRow, randomValue, tuple, type Row, type Table } from './tables';

/** Mostly a row that fits; else a duplicate of some key, or an orphan. */
function newRow(random: Random, table: Table): Row {
  const candidates = random.times(4, 4, () => randomRow(random, table));
  const row = candidates.find((candidate) => fits(table, candidate)) ?? randomRow(random, table);
  const unique = table.indexes.filter(({ kind }) => kind !== 'KEY');
  if (unique.length > 0 && table.rows.length > 0 && random.percent(30)) {
    const twin = random.pick(table.rows);
    for (const column of random.pick(unique).columns) row.set(column, twin.get(column) ?? 'NULL');
  }
  if (table.links.length > 0 && random.percent(20))
    for (const column of random.pick(table.links).columns) row.set(column, random.pick(column.pool));
  return row;
}

export function assignments(random: Random, table: Table, prefix = ''): Draft {
  const assignment = (): string => {
    const column = random.pick(table.columns);
    const name = prefix + column.name;
    return random.weighted([
      [8, () => `${prefix}qty = ${prefix}qty + 1`],
      [9, () => `${name} = ${randomValue(random, column)}`],
      [column.domain.kind === 'integer' ? 3 : 0, () => `${name} = ${name} + ${random.pick([1, 2, 100])}`],
    ]);
  };
  return list([...new Set(random.times(1, random.pick([1, 1, 2]), assignment))]);
}

export function insert(random: Random, table: Table): Draft {
  const counted = random.percent(60);
  const columns = table.columns.filter(({ autoIncrement }) => !(autoIncrement && counted));
  const rows = random.times(1, random.pick([1, 1, 3]), () => tuple(table, newRow(random, table), columns));
  const body = sql`INTO ${table.name} (${perColumn(table, columns, ({ name }) => name)}) VALUES ${list(rows)}`;
  const { name } = random.pick(columns);
  return random.weighted([
    [10, () => sql`INSERT ${body}`],
    [3, () => sql`INSERT IGNORE ${body}`],
    [3, () => sql`REPLACE ${body}`],
    [3, () => sql`INSERT ${body} ON DUPLICATE KEY UPDATE ${assignments(random, table)}`],
    [1, () => sql`INSERT ${body} ON DUPLICATE KEY UPDATE ${name} = VALUES(${name})`],
    [1, () => sql`INSERT ${body} AS fresh ON DUPLICATE KEY UPDATE ${name} = fresh.${name}`],
  ]);
}

const rowsToChange = (random: Random, table: Table, ordered: number): Draft =>
  random.percent(30)
    ? sql` WHERE ${lookup(random, alone(table))}`
    : [where(random, alone(table)), orderAndLimit(random, table, ordered)];

export function update(random: Random, table: Table, ordered = 15): Draft {
  const target = sql`${optional(random.percent(5) && 'IGNORE ')}${table.name}${indexHint(random, table)}`;
  return sql`UPDATE ${target} SET ${assignments(random, table)}${rowsToChange(random, table, ordered)}`;
}

export const remove = (random: Random, table: Table, ordered = 15): Draft =>
  sql`DELETE FROM ${table.name}${rowsToChange(random, table, ordered)}`;

export const write = (random: Random, table: Table): Draft =>
  random.pick([insert, insert, update, update, remove])(random, table);
