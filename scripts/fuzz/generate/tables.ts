/** Random tables: columns, indexes, links to earlier tables, and rows. */
import { list, namedList, optional, sql, type Draft } from '../draft';
import type { Random } from '../random';
import { anyDomain, keyDomain, PLAIN_INTEGER, type Domain } from './domains';

export interface Column {
  name: string;
  domain: Domain;
  nullable: boolean;
  /** The part of the domain that rows and searches draw on: small, so that they meet. */
  pool: readonly string[];
  autoIncrement?: boolean;
}

export interface Index {
  name: string;
  kind: 'PRIMARY KEY' | 'UNIQUE KEY' | 'KEY';
  columns: Column[];
}

/** Columns that hold keys of another table, with or without a foreign key. */
export interface Link {
  columns: Column[];
  parent: Table;
  parentColumns: Column[];
}

export type Row = Map<Column, string>;

export interface Table {
  name: string;
  columns: Column[];
  indexes: Index[];
  links: Link[];
  rows: Row[];
}

export interface TableStyle {
  /** The chance, in percent, that a column is not an everyday integer. */
  variety: number;
  mostRows: number;
  /** Whether other tables will refer to this one, which needs a primary key. */
  keyed?: boolean;
  parents?: Table[];
}

const QUANTITY: Column = {
  name: 'qty',
  domain: PLAIN_INTEGER,
  nullable: false,
  pool: ['0', '1', '2', '3', '4'],
};

export const primaryKey = (table: Table): Column[] =>
  table.indexes.find(({ kind }) => kind === 'PRIMARY KEY')?.columns ?? [];

export const names = (columns: readonly Column[]): string => columns.map(({ name }) => name).join(', ');

export function randomTable(random: Random, name: string, style: TableStyle): Table {
  const size = random.weighted([
    [1, () => random.between(0, 2)],
    [12, () => random.between(3, Math.min(10, style.mostRows))],
    [7, () => random.between(Math.ceil(style.mostRows / 4), style.mostRows)],
  ]);
  const id = newColumn(random, 'id', keyDomain(random, style.variety / 2), size * 2 + 3, false);
  const attributes = ['a', 'b', 'c', 'd'].slice(0, random.between(2, 4)).map((columnName) => {
    const distinct = random.pick([3, 5, size + 2, size * 2 + 3]);
    return newColumn(random, columnName, anyDomain(random, style.variety), distinct, random.percent(45));
  });
  const links = (style.parents ?? []).map((parent) => newLink(random, parent));
  const linking = links.flatMap((link) => link.columns);
  const indexes = [
    ...clusteredIndex(random, id, [...attributes, ...linking], style.keyed ?? false),
    ...secondaryIndexes(random, attributes, size),
    ...links.flatMap((link) => linkIndex(random, link, attributes)),
  ];
  const table: Table = { name, columns: [id, ...linking, ...attributes, QUANTITY], indexes, links, rows: [] };
  id.autoIncrement = primaryKey(table)[0] === id && canCount(id) && random.percent(35);
  fill(random, table, size);
  return table;
}

const canCount = ({ domain }: Column): boolean =>
  domain.kind === 'integer' && Number(domain.values[0]) > 0 && Number(domain.values[0]) < 1000;

function newColumn(
  random: Random,
  name: string,
  domain: Domain,
  distinct: number,
  nullable: boolean,
): Column {
  const chosen = new Set(random.sample(domain.values, distinct));
  const pool =
    domain.kind === 'integer'
      ? domain.values.slice(0, distinct)
      : domain.values.filter((value) => chosen.has(value));
  return { name, domain, nullable, pool };
}

function newLink(random: Random, parent: Table): Link {
  const unique = parent.indexes.filter(({ kind }) => kind === 'UNIQUE KEY');
  const parentColumns =
    unique.length > 0 && random.percent(20) ? random.pick(unique).columns : primaryKey(parent);
  const nullable = random.percent(55);
  const columns = parentColumns.map(({ name, domain, pool }) => ({
    name: `${parent.name}_${name}`,
    domain,
    pool,
    nullable,
  }));
  return { columns, parent, parentColumns };
}

function clusteredIndex(random: Random, id: Column, others: Column[], keyed: boolean): Index[] {
  const required = others.filter(({ nullable }) => !nullable);
  const primary = (...columns: Column[]): Index[] => [{ name: 'PRIMARY', kind: 'PRIMARY KEY', columns }];
  return random.weighted<Index[]>([
    [78, () => primary(id)],
    [14, () => primary(...random.sample(required, 1), id)],
    [keyed ? 0 : 3, () => [{ name: 'uk_id', kind: 'UNIQUE KEY', columns: [id] }]],
    [keyed ? 0 : 5, () => []],
  ]);
}

function secondaryIndexes(random: Random, attributes: Column[], size: number): Index[] {
  const indexes = random.times(random.percent(92) ? 1 : 0, 3, (): Index => {
    const columns = random.sample(attributes, random.pick([1, 1, 1, 1, 2, 2, 3]));
    const combinations = columns.reduce((product, { pool }) => product * pool.length, 1);
    return namedIndex(combinations > size && random.percent(45) ? 'UNIQUE KEY' : 'KEY', columns);
  });
  return [...new Map(indexes.map((index) => [names(index.columns), index])).values()];
}

function linkIndex(random: Random, { columns }: Link, attributes: Column[]): Index[] {
  return random.weighted<Index[]>([
    [6, () => [namedIndex('KEY', columns)]],
    [1, () => [namedIndex('KEY', [...columns, random.pick(attributes)])]],
    [1, () => [namedIndex('UNIQUE KEY', [...columns, random.pick(attributes)])]],
    [2, () => []],
  ]);
}

const namedIndex = (kind: Index['kind'], columns: Column[]): Index => ({
  name: [kind === 'KEY' ? 'k' : 'uk', ...columns.map(({ name }) => name)].join('_'),
  kind,
  columns,
});

export const randomValue = (random: Random, { nullable, pool }: Column): string =>
  nullable && random.percent(12) ? 'NULL' : random.pick(pool);

/** A row whose links lead to parents that exist, where there are any. */
export function randomRow(random: Random, table: Table): Row {
  const row: Row = new Map(table.columns.map((column) => [column, randomValue(random, column)]));
  for (const { columns, parent, parentColumns } of table.links) {
    const target = parent.rows.length > 0 ? random.pick(parent.rows) : undefined;
    columns.forEach((column, position) => {
      if (row.get(column) !== 'NULL')
        row.set(column, target?.get(parentColumns[position] as Column) ?? 'NULL');
    });
  }
  return row;
}

/** Whether the table's own constraints would take the row. */
export function fits(table: Table, row: Row): boolean {
  const collides = ({ kind, columns }: Index): boolean =>
    kind !== 'KEY' &&
    table.rows.some((other) =>
      columns.every((column) => row.get(column) !== 'NULL' && row.get(column) === other.get(column)),
    );
  return (
    !table.indexes.some(collides) &&
    table.columns.every((column) => column.nullable || row.get(column) !== 'NULL')
  );
}

function fill(random: Random, table: Table, size: number): void {
  for (let attempt = 0; attempt < size * 4 && table.rows.length < size; attempt++) {
    const row = randomRow(random, table);
    if (fits(table, row)) table.rows.push(row);
  }
  const [id] = table.columns as [Column];
  const place = (row: Row): number => id.pool.indexOf(row.get(id) ?? '');
  if (random.percent(75)) table.rows.sort((one, other) => place(one) - place(other));
}

/** Some text for each column, which goes when the column does. */
export const perColumn = (
  table: Table,
  columns: readonly Column[],
  text: (column: Column) => Draft,
  separator = ', ',
): Draft =>
  namedList(
    columns.map((column) => ({ name: `${table.name}.${column.name}`, draft: text(column) })),
    separator,
  );

export const tuple = (table: Table, row: Row, columns = table.columns): Draft =>
  sql`(${perColumn(table, columns, (column) => row.get(column) ?? 'DEFAULT')})`;

function columnDefinition({ name, domain, nullable, autoIncrement }: Column): Draft {
  const fallback = name === QUANTITY.name ? ' DEFAULT 0' : '';
  return sql`\n  ${name} ${domain.type}${nullable ? '' : ' NOT NULL'}${fallback}${optional(autoIncrement && ' AUTO_INCREMENT')}`;
}

function indexDefinition(random: Random, { name, kind, columns }: Index): Draft {
  const parts = columns.map(({ name, domain }) => {
    const prefix = kind === 'KEY' && domain.kind === 'text' && !name.includes('_') && random.percent(20);
    return [
      name,
      optional(prefix && `(${random.between(1, 4)})`),
      optional(kind === 'KEY' && random.percent(7) && ' DESC'),
    ];
  });
  return sql`${kind === 'PRIMARY KEY' ? kind : `${kind} ${name}`} (${list(parts)})`;
}

/** `CREATE TABLE`, with further definitions inside the brackets and options after them. */
export function createTable(random: Random, table: Table, further: Draft[] = [], options: Draft = ''): Draft {
  const definitions = [...table.indexes.map((index) => indexDefinition(random, index)), ...further];
  const rest = list(
    definitions.map((definition) => [',\n  ', definition]),
    '',
    0,
  );
  return sql`CREATE TABLE ${table.name} (${perColumn(table, table.columns, columnDefinition, ',')}${rest}\n)${options}`;
}

export function insertRows(table: Table): Draft[] {
  if (table.rows.length === 0) return [];
  const columns = perColumn(table, table.columns, ({ name }) => name);
  return [
    sql`INSERT INTO ${table.name} (${columns}) VALUES ${list(table.rows.map((row) => tuple(table, row)))}`,
  ];
}

export function foreignKey(random: Random, { columns, parent, parentColumns }: Link): Draft {
  const actions = [
    'CASCADE',
    'CASCADE',
    'RESTRICT',
    ...(columns.every(({ nullable }) => nullable) ? ['SET NULL'] : []),
  ];
  const onDelete = optional(random.percent(65) && ` ON DELETE ${random.pick(actions)}`);
  const onUpdate = optional(random.percent(40) && ` ON UPDATE ${random.pick(actions)}`);
  return sql`FOREIGN KEY (${names(columns)}) REFERENCES ${parent.name} (${names(parentColumns)})${onDelete}${onUpdate}`;
}
