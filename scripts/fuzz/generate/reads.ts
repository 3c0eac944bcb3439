/** Random SELECTs on one table. */
import { list, optional, sql, type Draft } from '../draft';
import type { Random } from '../random';
import { alone, orderBy, where } from './conditions';
import type { Table } from './tables';

export const lockingClause = (random: Random): string =>
  random.weighted([
    [12, () => ' FOR UPDATE'],
    [5, () => ' FOR SHARE'],
    [2, () => ' LOCK IN SHARE MODE'],
  ]);

export function indexHint(random: Random, { indexes }: Table): Draft {
  if (indexes.length === 0 || !random.percent(14)) return '';
  return optional(
    ` ${random.pick(['FORCE', 'FORCE', 'USE', 'IGNORE'])} INDEX (${random.pick(indexes).name})`,
  );
}

function optimizerHint(random: Random, { name, indexes }: Table): Draft {
  if (indexes.length === 0 || !random.percent(4)) return '';
  return optional(
    `/*+ ${random.pick(['INDEX', 'NO_INDEX', 'NO_ICP'])}(${name} ${random.pick(indexes).name}) */ `,
  );
}

function selectList(random: Random, { columns, indexes }: Table): Draft {
  const covered = indexes.length > 0 ? random.pick(indexes).columns : columns;
  return random.weighted<Draft>([
    [6, () => '*'],
    [2, () => 'id'],
    [2, () => list(covered.map(({ name }) => name))],
    [1, () => list(random.sample(columns, 2).map(({ name }) => name))],
  ]);
}

/** `ordered` is the chance, in percent, of ORDER BY and of LIMIT. */
export function orderAndLimit(random: Random, table: Table, ordered: number): Draft {
  const sorts = random.percent(ordered);
  const limits = random.percent(sorts ? 70 : ordered / 4);
  return [
    optional(sorts && orderBy(random, alone(table))),
    optional(limits && ` LIMIT ${random.pick([1, 1, 2, 3, 5])}`),
  ];
}

function rowsQuery(random: Random, table: Table, ordered: number): Draft {
  const tail = random.percent(ordered / 10)
    ? sql`${orderBy(random, alone(table))} LIMIT ${random.between(1, 3)} OFFSET ${random.between(1, 3)}`
    : orderAndLimit(random, table, ordered);
  const from = sql`${table.name}${indexHint(random, table)}${where(random, alone(table), 97 - ordered / 4)}`;
  return sql`SELECT ${optimizerHint(random, table)}${selectList(random, table)} FROM ${from}${tail}`;
}

function summaryQuery(random: Random, table: Table): Draft {
  const { name } = random.pick(table.columns);
  const from = sql`FROM ${table.name}${where(random, alone(table), 70)}`;
  return random.weighted([
    [3, () => sql`SELECT COUNT(*) ${from}`],
    [
      4,
      () =>
        sql`SELECT ${list(random.sample([`MIN(${name})`, `MAX(${name})`], random.pick([1, 1, 2])))} ${from}`,
    ],
    [2, () => sql`SELECT SUM(qty) ${from}`],
    [
      2,
      () => sql`SELECT ${name}, ${random.pick(['COUNT(*)', 'SUM(qty)', 'MAX(id)'])} ${from} GROUP BY ${name}`,
    ],
    [1, () => sql`SELECT DISTINCT ${name} ${from}`],
    [1, () => sql`SELECT ${name} ${from} GROUP BY ${name} HAVING SUM(qty) > 2`],
    [1, () => sql`SELECT id, RANK() OVER (PARTITION BY qty ORDER BY ${name}) ${from}`],
  ]);
}

export const plainRead = (random: Random, table: Table, ordered = 15): Draft =>
  random.percent(12) ? summaryQuery(random, table) : rowsQuery(random, table, ordered);

export const lockingRead = (random: Random, table: Table, ordered?: number): Draft => [
  plainRead(random, table, ordered),
  lockingClause(random),
];
