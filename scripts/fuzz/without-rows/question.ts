/** A random statement with placeholders, on random tables. Until it is run, each placeholder names its column: «t.a». */
import type { Isolation } from '../../../src/analysis';
import { render, type Draft } from '../draft';
import { ARCHIVE, join, nestedQuery } from '../generate/joins';
import { lockingRead } from '../generate/reads';
import { family } from '../generate/shapes';
import { createTable, foreignKey, randomTable, type Column, type Table } from '../generate/tables';
import { write } from '../generate/writes';
import { Random } from '../random';
import { SCALES } from './population';

export interface Question {
  readonly tables: readonly Table[];
  readonly hasForeignKeys: boolean;
  readonly definitions: readonly string[];
  readonly template: string;
  readonly isolation: Isolation;
}

export const MARK = /«(\w+)\.(\w+)»/g;

/** As a user would have it. */
export function textOf({ definitions, isolation, template }: Question): string {
  const level = `SET SESSION TRANSACTION ISOLATION LEVEL ${isolation}`;
  return [...definitions, level, 'BEGIN', template.replace(MARK, '?')].map((sql) => `${sql};`).join('\n');
}

interface Recipe {
  tables(random: Random): Table[];
  statement(random: Random, tables: Table[]): Draft;
  /** The chance, in percent, that the links between the tables are foreign keys. */
  constrained: number;
}

const STYLE = { variety: 0, mostRows: 8 };
const one = (random: Random): Table[] => [randomTable(random, 't', STYLE)];
const several = (random: Random): Table[] => family(random, STYLE);
const anyWrite = (random: Random, tables: Table[]): Draft => write(random, random.pick(tables));

export const SHAPES = {
  reads: {
    tables: one,
    statement: (random, tables) => lockingRead(random, random.pick(tables), 30),
    constrained: 0,
  },
  writes: { tables: one, statement: anyWrite, constrained: 0 },
  'foreign-keys': { tables: several, statement: anyWrite, constrained: 100 },
  joins: { tables: several, statement: join, constrained: 20 },
  subqueries: { tables: several, statement: nestedQuery, constrained: 0 },
} satisfies Record<string, Recipe>;

export type Shape = keyof typeof SHAPES;

/**
 * An answer without rows assumes, and says, that few rows match. On evenly spread values a negation matches nearly
 * all. A new table would outlive the rollback between two runs.
 */
const UNSUITABLE = /<>|IS NOT NULL|NOT IN \(«|NOT \(|^CREATE/;

export function questionFor(shape: Shape, seed: string, number: number): Question {
  const random = new Random(`without rows ${shape} ${seed} ${number}`);
  const recipe: Recipe = SHAPES[shape];
  const tables = recipe.tables(random);
  for (const table of tables) markValues(random, table);
  const hasForeignKeys = random.percent(recipe.constrained);
  const definitions = tables.map((table) =>
    render(
      createTable(random, table, hasForeignKeys ? table.links.map((link) => foreignKey(random, link)) : []),
    ),
  );
  let template: string;
  do template = render(recipe.statement(random, tables));
  while (UNSUITABLE.test(template));
  return {
    tables,
    hasForeignKeys,
    definitions: template.includes('archive') ? [...definitions, ARCHIVE] : definitions,
    template,
    isolation: random.percent(65) ? 'REPEATABLE READ' : 'READ COMMITTED',
  };
}

/** Wherever the generator would write a value of a column, it then writes the column's mark. */
function markValues(random: Random, table: Table): void {
  // The last column, the quantity, is one object for all tables.
  table.columns.push({ ...(table.columns.pop() as Column) });
  const referred = new Map(
    table.links.flatMap(({ columns, parentColumns }) =>
      columns.map((column, part) => [column, parentColumns[part]] as const),
    ),
  );
  for (const column of table.columns) {
    const isNumber = column.autoIncrement || column.name === 'qty';
    const { type, kind } =
      referred.get(column)?.domain ?? random.pick(isNumber ? SCALES.slice(0, 1) : SCALES);
    column.pool = [`«${table.name}.${column.name}»`];
    column.domain = { type, kind, values: column.pool, oddities: column.pool };
  }
  table.rows = [new Map(table.columns.map((column) => [column, random.pick(column.pool)]))];
}
