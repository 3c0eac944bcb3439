/**
 * Literal rows for transactions that have none. Every column of the row at a position has its type's sample
 * value at that position, so that foreign keys and joins hold between the rows at equal positions.
 */
import type { Column, Table } from '../../catalog';
import { printIdentifier } from '../../sql';
import { printLiteral } from '../../values';
import { sample } from '../witness/inputs';
import { literalsIn, type Cells } from './literals';
import { definitionOf, refusersOf, tablesLockedBy, type Line } from './parties';
import { cueOf, type Cue } from './rehearsal';

const SPACING = 3;

/** Two neighbouring rows, two keys in the gap between them, and a row for each party that the other leaves alone. */
export const POSITIONS = {
  first: 6,
  second: 9,
  absent: 7,
  otherAbsent: 8,
  own: [15, 21],
  unused: 300,
} as const;

export const hasRowAt = (position: number): boolean =>
  position % SPACING === 0 && position < POSITIONS.unused;

export interface Layout {
  readonly rows: number;
  /** The tables that have no rows at the absent positions. Any other has, so that it can be their parent. */
  readonly contested: ReadonlySet<string>;
  /** Whether the statements' literal keys are missing from those tables too. */
  readonly absent: boolean;
  /** Whether the two neighbouring rows are left out of each table that would refuse a DELETE of their parents. */
  readonly childless: boolean;
  /** A column in which the two neighbouring rows are the other way round. */
  readonly reversed?: string;
}

export function setUpFor(lines: readonly Line[], layout: Layout): Cue[] {
  const tables = tablesOf(lines);
  const inserts = tables
    .filter((table) => !onlyRefuses(table, lines))
    .map((table) => insertOf(table, rowsOf(table, lines, layout)));
  const views = new Map(
    lines.flatMap(
      ({ forecast }) => forecast?.resolved.views.map(({ view }) => [view.name, view.sql] as const) ?? [],
    ),
  );
  const programs = [...views.values(), ...tables.flatMap(({ triggers }) => triggers.map(({ sql }) => sql))];
  const unchecked = tables.some(({ foreignKeys }) => foreignKeys.length > 0)
    ? ['SET foreign_key_checks = 0']
    : [];
  return [
    ...unchecked,
    ...tables.map(definitionOf),
    ...inserts,
    ...programs.map((sql) => sql.replace(/;\s*\n\s*/g, '; ')),
  ].map(parsed);
}

const PARSED = new Map<string, Cue>();
const MAX_PARSED = 2000;

/** The same tables and rows serve pair after pair. */
function parsed(sql: string): Cue {
  if (PARSED.size > MAX_PARSED) PARSED.clear();
  const cue = PARSED.get(sql) ?? cueOf(sql);
  PARSED.set(sql, cue);
  return cue;
}

function tablesOf(lines: readonly Line[]): Table[] {
  const read = lines.flatMap(({ forecast }) => forecast?.resolved.sources.map(({ table }) => table) ?? []);
  return [...new Map([...read, ...tablesLockedBy(lines)].map((table) => [table.name, table])).values()];
}

/** Rows in a table that is only checked for children would do nothing but make a statement fail. */
function onlyRefuses({ name }: Table, lines: readonly Line[]): boolean {
  return lines.every(
    ({ forecast }) =>
      !forecast?.resolved.sources.some(({ table }) => table.name === name) &&
      !forecast?.locks.some(
        ({ table, index, rule }) => table.name === name && index && rule !== 'child-check',
      ),
  );
}

function rowsOf(table: Table, lines: readonly Line[], layout: Layout): Cells[] {
  const isContested = layout.contested.has(definitionOf(table));
  const positions = Array.from({ length: layout.rows }, (_, row) => SPACING * (row + 1));
  if (layout.absent && !isContested) positions.push(POSITIONS.absent, POSITIONS.otherAbsent);
  const rows = new Map(
    positions.sort((a, b) => a - b).map((position) => [position, cellsAt(table, position, layout)]),
  );
  if (layout.childless && lines.flatMap(refusersOf).some(({ name }) => name === table.name))
    for (const position of [POSITIONS.first, POSITIONS.second]) rows.delete(position);
  const inPlay = [POSITIONS.first, POSITIONS.second, ...POSITIONS.own].flatMap(
    (position) => rows.get(position) ?? [],
  );

  const named = new Map<string, Cells>();
  for (const { cells, hasVariables } of lines.flatMap((line) => literalsIn(line, table))) {
    const isKey = table.indexes.some(
      ({ unique, parts }) => unique && parts.every(({ column }) => cells.has(column)),
    );
    if (!isKey)
      for (const row of inPlay)
        for (const [column, value] of cells) if (!isUnique(table, column)) row.set(column, value);
    if ((isKey || !hasVariables) && !(layout.absent && isContested))
      named.set([...cells.values()].join('\0'), cells);
  }
  const extra = [...named.values()].map(
    (cells, n) => new Map([...cellsAt(table, SPACING * (layout.rows + n + 2), layout), ...cells]),
  );
  return withoutDuplicates(table, [...extra, ...rows.values()]);
}

const isUnique = (table: Table, column: Column): boolean =>
  table.indexes.some(({ unique, parts }) => unique && parts.length === 1 && parts[0]?.column === column);

function cellsAt(table: Table, position: number, { reversed }: Layout): Cells {
  const { first, second } = POSITIONS;
  const swapped = position === first ? second : position === second ? first : position;
  const columns = table.columns.filter(({ generated, hidden }) => !generated && !hidden);
  return new Map(
    columns.map((column) => [column, sample(column.type, column.name === reversed ? swapped : position)]),
  );
}

/** A literal may equal a sample, and a small type runs out of samples. The earlier row stays. */
function withoutDuplicates(table: Table, rows: readonly Cells[]): Cells[] {
  const keys = table.indexes.filter(
    ({ unique, parts }) => unique && parts.every(({ column }) => !column.generated && !column.hidden),
  );
  const taken = new Set<string>();
  return rows.filter((row) => {
    const own = keys.map(({ name, parts }) =>
      [name, ...parts.map(({ column }) => row.get(column))].join('\0'),
    );
    const isFree = !own.some((key) => taken.has(key));
    if (isFree) for (const key of own) taken.add(key);
    return isFree;
  });
}

function insertOf(table: Table, rows: readonly Cells[]): string {
  const columns = table.columns.filter(({ generated, hidden }) => !generated && !hidden);
  const list =
    columns.length < table.columns.length || columns.some(({ invisible }) => invisible)
      ? ` (${columns.map(({ name }) => printIdentifier(name)).join(', ')})`
      : '';
  const tuples = rows.map(
    (row) => `(${columns.map((column) => printLiteral(row.get(column) ?? null, column.type)).join(', ')})`,
  );
  return `INSERT INTO ${printIdentifier(table.name)}${list} VALUES\n  ${tuples.join(',\n  ')}`;
}
