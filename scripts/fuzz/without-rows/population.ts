/** Thousands of rows for random tables, in which every key is selective. */
import type { Domain } from '../generate/domains';
import type { Column, Table } from '../generate/tables';
import type { Random } from '../random';

export const ROWS = 5000;
const ROWS_PER_KEY = 5;
const PERCENT_NULL = 1;
const PERCENT_ORPHANS = 20;

/** Stored values are this far apart, so that absent ones lie between them. */
export const SPACING = 10;

/** A number stands for each value, in the order of the column's type. */
export type StoredRow = ReadonlyMap<Column, number | null>;
export type Population = ReadonlyMap<Table, readonly StoredRow[]>;

interface Scale extends Pick<Domain, 'type' | 'kind'> {
  literal(number: number): string;
}

const NEW_YEAR = Date.UTC(2023, 0, 1);
const HOUR = 3_600_000;
const moment = (hours: number): string => new Date(NEW_YEAR + hours * HOUR).toISOString();

export const SCALES: readonly Scale[] = [
  { type: 'INT', kind: 'integer', literal: String },
  { type: 'BIGINT UNSIGNED', kind: 'integer', literal: String },
  // As `text` it would get prefix indexes and patterns, in which these values do not differ.
  { type: 'VARCHAR(40)', kind: 'other', literal: (number) => `'k${String(number).padStart(6, '0')}'` },
  { type: 'DECIMAL(12,2)', kind: 'fraction', literal: (number) => (number / 100).toFixed(2) },
  {
    type: 'DATETIME',
    kind: 'date',
    literal: (number) => `'${moment(number).slice(0, 19).replace('T', ' ')}'`,
  },
];

export function literalOf({ domain }: Column, number: number | null | undefined): string {
  const scale = SCALES.find(({ type }) => type === domain.type);
  return scale && typeof number === 'number' ? scale.literal(number) : 'NULL';
}

/** Parents come before their children. */
export function populate(random: Random, tables: readonly Table[], hasForeignKeys: boolean): Population {
  const population = new Map<Table, StoredRow[]>();
  for (const table of tables)
    population.set(table, rowsOf(random, table, population, hasForeignKeys ? 0 : PERCENT_ORPHANS));
  return population;
}

function rowsOf(random: Random, table: Table, population: Population, percentOrphans: number): StoredRow[] {
  const unique = table.indexes.filter(({ kind }) => kind !== 'KEY');
  const taken = new Set<string>();
  const rows: StoredRow[] = [];
  while (rows.length < ROWS) {
    const row = new Map(table.columns.map((column) => [column, valueOf(random, table, column, rows.length)]));
    for (const { columns, parent, parentColumns } of table.links) {
      const referred = random.pick(population.get(parent) ?? []);
      const shift = random.percent(percentOrphans) ? 1 : 0;
      columns.forEach((column, part) => {
        const value = referred.get(parentColumns[part] as Column) ?? null;
        if (row.get(column) !== null) row.set(column, value && value + shift);
      });
    }
    const keys = unique.map(({ name, columns }) =>
      [name, ...columns.map((column) => row.get(column))].join(),
    );
    const lacksValue = table.columns.some((column) => !column.nullable && row.get(column) === null);
    if (lacksValue || keys.some((key) => taken.has(key))) continue;
    for (const key of keys) taken.add(key);
    rows.push(row);
  }
  return rows;
}

function valueOf(random: Random, { indexes }: Table, column: Column, position: number): number | null {
  if (column.name === 'id') return SPACING * (position + 1);
  if (column.nullable && random.percent(PERCENT_NULL)) return null;
  const isUnique = indexes.some(
    ({ kind, columns }) => kind !== 'KEY' && columns.every((part) => part === column),
  );
  return SPACING * random.between(1, isUnique ? 2 * ROWS : ROWS / ROWS_PER_KEY);
}

export function insertOf(table: Table, rows: readonly StoredRow[]): string {
  const tuples = rows.map(
    (row) => `(${table.columns.map((column) => literalOf(column, row.get(column))).join()})`,
  );
  return `INSERT INTO ${table.name} VALUES ${tuples.join()}`;
}
