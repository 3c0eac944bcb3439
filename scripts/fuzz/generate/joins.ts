/** Random statements on several linked tables: joins, subqueries, derived tables and unions. */
import { list, optional, sql, type Draft } from '../draft';
import type { Random } from '../random';
import { alone, condition, lookup, orderBy, where, type Source } from './conditions';
import { lockingClause } from './reads';
import { names, type Column, type Link, type Table } from './tables';
import { assignments } from './writes';

/** One end of a link. */
interface Side extends Source {
  columns: Column[];
}

const sideOf = (table: Table, columns: Column[]): Side => ({ table, columns, prefix: `${table.name}.` });
const sidesOf = (child: Table, link: Link): [Side, Side] => [
  sideOf(child, link.columns),
  sideOf(link.parent, link.parentColumns),
];
const qualified = ({ prefix, columns }: Side): string[] => columns.map(({ name }) => prefix + name);

const matching = (one: Side, other: Side): string =>
  qualified(one)
    .map((name, position) => `${name} = ${qualified(other)[position]}`)
    .join(' AND ');

export function somePair(random: Random, tables: readonly Table[]): [Side, Side] {
  const child = random.pick(tables.filter(({ links }) => links.length > 0));
  const [one, other] = sidesOf(child, random.pick(child.links));
  return random.percent(50) ? [one, other] : [other, one];
}

/** The join that brings in a further table linked to one of the pair, if there is one. */
function thirdTable(random: Random, tables: readonly Table[], pair: readonly Side[]): Draft | undefined {
  const isJoined = ({ table }: Side): boolean => pair.some((side) => side.table === table);
  const links = tables.flatMap((child) => child.links.map((link) => sidesOf(child, link)));
  const sides = links.find(([one, other]) => isJoined(one) !== isJoined(other));
  const added = sides?.find((side) => !isJoined(side));
  return (
    sides &&
    added &&
    ` ${random.pick(['JOIN', 'JOIN', 'LEFT JOIN'])} ${added.table.name} ON ${matching(...sides)}`
  );
}

/** An order on one table alone makes the server weigh reading that table first. */
function sortedBy(random: Random, side: Side): Draft {
  return [orderBy(random, side), optional(random.percent(50) && ` LIMIT ${random.between(1, 10)}`)];
}

export function join(random: Random, tables: readonly Table[]): Draft {
  const [left, right] = somePair(random, tables);
  const operator = random.pick(['JOIN', 'JOIN', 'JOIN', 'JOIN', 'LEFT JOIN', 'LEFT JOIN', 'STRAIGHT_JOIN']);
  const third = optional(random.percent(30) && thirdTable(random, tables, [left, right]));
  const from = sql`${left.table.name} ${operator} ${right.table.name} ON ${matching(left, right)}${third}`;
  const conditions = random.weighted<Draft[]>([
    [4, () => [lookup(random, left)]],
    [5, () => [condition(random, left)]],
    [2, () => [condition(random, right)]],
    [3, () => [condition(random, left), condition(random, right)]],
    [operator === 'LEFT JOIN' ? 3 : 0, () => [`${right.prefix}id IS NULL`]],
  ]);
  const filtered = optional(random.percent(93) && sql` WHERE ${list(conditions, ' AND ')}`);
  const target = random.pick([left, left, right]);
  const columns = random.pick([
    '*',
    `${left.prefix}*`,
    `${left.prefix}id, ${right.prefix}id`,
    `${left.prefix}id, ${right.prefix}qty`,
  ]);
  const page = optional(
    random.percent(15) && sql`${orderBy(random, left)}, ${right.prefix}id LIMIT ${random.between(1, 3)}`,
  );
  return random.weighted([
    [9, () => sql`SELECT ${columns} FROM ${from}${filtered}${page}${lockingClause(random)}`],
    [
      4,
      () =>
        sql`SELECT ${target.prefix}* FROM ${from}${filtered}${sortedBy(random, target)}${lockingClause(random)}`,
    ],
    [
      1,
      () =>
        sql`SELECT ${target.prefix}id, COUNT(*) FROM ${from}${filtered} GROUP BY ${target.prefix}id${lockingClause(random)}`,
    ],
    [1, () => sql`SELECT DISTINCT ${left.prefix}id FROM ${from}${filtered}${lockingClause(random)}`],
    [2, () => sql`SELECT ${columns} FROM ${from}${filtered} FOR UPDATE OF ${target.table.name}`],
    [1, () => sql`SELECT COUNT(*), SUM(${right.prefix}qty) FROM ${from}${filtered}${lockingClause(random)}`],
    [5, () => sql`UPDATE ${from} SET ${assignments(random, target.table, target.prefix)}${filtered}`],
    [3, () => sql`DELETE ${target.table.name} FROM ${from}${filtered}`],
  ]);
}

function subqueryCondition(random: Random, outer: Side, inner: Side): Draft {
  const locks = optional(random.percent(25) && lockingClause(random));
  const source = sql`FROM ${inner.table.name}${where(random, inner, 88)}${locks}`;
  const further = optional(random.percent(50) && sql` AND ${condition(random, inner)}`);
  const correlated = sql`FROM ${inner.table.name} WHERE ${matching(inner, outer)}${further}${locks}`;
  const key = outer.columns.length > 1 ? `(${qualified(outer).join(', ')})` : qualified(outer).join();
  return random.weighted([
    [6, () => sql`${key} IN (SELECT ${names(inner.columns)} ${source})`],
    [1, () => sql`${key} NOT IN (SELECT ${names(inner.columns)} ${source})`],
    [3, () => sql`EXISTS (SELECT 1 ${correlated})`],
    [2, () => sql`NOT EXISTS (SELECT 1 ${correlated})`],
    [2, () => sql`${qualified(outer)[0] ?? ''} = (SELECT MAX(${qualified(inner)[0] ?? ''}) ${source})`],
    [
      2,
      () =>
        sql`${key} = (SELECT ${names(inner.columns)} FROM ${inner.table.name} WHERE ${lookup(random, inner)}${locks})`,
    ],
    [1, () => sql`${outer.prefix}qty < (SELECT COUNT(*) ${correlated})`],
  ]);
}

export function withSubquery(random: Random, outer: Side, inner: Side): Draft {
  const { name } = outer.table;
  const own = random.percent(45) ? [condition(random, outer)] : [];
  const conditions = list([...own, subqueryCondition(random, outer, inner)], ' AND ');
  const total = `(SELECT COUNT(*) FROM ${inner.table.name} WHERE ${matching(inner, outer)})`;
  return random.weighted([
    [5, () => sql`SELECT * FROM ${name} WHERE ${conditions}${lockingClause(random)}`],
    [
      2,
      () => sql`SELECT * FROM ${name} WHERE ${conditions}${sortedBy(random, outer)}${lockingClause(random)}`,
    ],
    [1, () => sql`SELECT EXISTS (SELECT * FROM ${name}${where(random, outer)}${lockingClause(random)})`],
    [4, () => sql`UPDATE ${name} SET qty = qty + 1 WHERE ${conditions}`],
    [3, () => sql`DELETE FROM ${name} WHERE ${conditions}`],
    [2, () => sql`UPDATE ${name} SET qty = ${total}${where(random, outer)}`],
    [1, () => sql`SELECT id, ${total} FROM ${name}${where(random, outer)}${lockingClause(random)}`],
  ]);
}

function withDerivedTable(random: Random, outer: Side, inner: Side): Draft {
  const key = names(inner.columns);
  const source = sql`FROM ${inner.table.name}${where(random, alone(inner.table), 80)}`;
  const query = random.weighted([
    [2, () => sql`SELECT ${key}, SUM(qty) AS total ${source} GROUP BY ${key}`],
    [2, () => sql`SELECT ${key}, qty AS total ${source}`],
    [1, () => sql`SELECT ${key}, qty AS total ${source} ORDER BY id LIMIT ${random.between(1, 3)}`],
  ]);
  const on = matching(outer, { ...inner, prefix: 'part.' });
  const { name } = outer.table;
  const locks = optional(random.percent(40) && lockingClause(random));
  return random.weighted([
    [
      2,
      () =>
        sql`SELECT ${name}.id, total FROM ${name} JOIN (${query}${locks}) AS part ON ${on}${lockingClause(random)}`,
    ],
    [
      2,
      () =>
        sql`WITH part AS (${query}${locks}) SELECT ${name}.id FROM ${name} JOIN part ON ${on}${lockingClause(random)}`,
    ],
    [3, () => sql`UPDATE ${name} JOIN (${query}) AS part ON ${on} SET ${name}.qty = ${name}.qty + 1`],
  ]);
}

function union(random: Random, tables: readonly Table[]): Draft {
  const branches = random.times(2, 3, () => {
    const table = random.pick(tables);
    return sql`(SELECT qty FROM ${table.name}${where(random, alone(table))}${optional(random.percent(75) && lockingClause(random))})`;
  });
  return list(branches, random.pick([' UNION ', ' UNION ALL ']));
}

export const ARCHIVE = 'CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL)';

function copy(random: Random, table: Table): Draft {
  const query = sql`SELECT qty FROM ${table.name}${where(random, alone(table), 85)}`;
  return random.percent(90) ? sql`INSERT INTO archive (qty) ${query}` : sql`CREATE TABLE extract AS ${query}`;
}

/** Needs the table `ARCHIVE`. */
export function nestedQuery(random: Random, tables: readonly Table[]): Draft {
  return random.weighted([
    [12, () => withSubquery(random, ...somePair(random, tables))],
    [4, () => withDerivedTable(random, ...somePair(random, tables))],
    [2, () => union(random, tables)],
    [3, () => copy(random, random.pick(tables))],
  ]);
}
