/** The values that a statement's own literals ask of the rows that are made up for it. */
import type { Column, Table } from '../../catalog';
import { mirrored, tableColumnOf, type Expression, type ResolvedStatement } from '../../resolver';
import { convert, valueAbove, valueBelow, type Value } from '../../values';
import type { Read } from '../witness/forecast';
import type { Line } from './parties';

export type Cells = Map<Column, Value>;

export interface Demand {
  readonly cells: Cells;
  /** Whether placeholders have a say in which row it is. */
  readonly hasVariables: boolean;
}

export function literalsIn({ forecast }: Line, table: Table): Demand[] {
  if (!forecast) return [];
  const reads = forecast.reads.filter(({ access }) => access.source.table.name === table.name);
  const demands = [...reads.map((read) => demandOf(read, table)), ...parentsOf(forecast.resolved, table)];
  return demands.filter(({ cells }) => cells.size > 0);
}

/** Another file has other objects for the same table. */
const storedColumn = ({ columns }: Table, name: string | undefined): Column | undefined =>
  columns.find((column) => column.name === name && !column.generated);

function demandOf({ access: { source, reasons } }: Read, table: Table): Demand {
  const cells: Cells = new Map();
  const columnOf = (side: Expression): Column | undefined =>
    side.kind === 'column' && side.source === source
      ? storedColumn(table, tableColumnOf(side)?.name)
      : undefined;
  let servedByLiterals = 0;
  for (const condition of [...reasons.served, ...reasons.unserved]) {
    const isServed = reasons.served.includes(condition);
    const cell = cellMeeting(condition, columnOf, isServed);
    if (cell) cells.set(...cell);
    if (cell && isServed) servedByLiterals++;
  }
  return { cells, hasVariables: servedByLiterals < reasons.served.length };
}

/** A range that narrows the search is left to the order of the rows. */
function cellMeeting(
  condition: Expression,
  columnOf: (side: Expression) => Column | undefined,
  isServed: boolean,
): [Column, Value] | undefined {
  if (condition.kind === 'is-null') {
    const column = columnOf(condition.operand);
    return column?.nullable && !condition.negated ? [column, null] : undefined;
  }
  if (condition.kind !== 'comparison') return undefined;
  const { left, right } = condition;
  const [column, literal, operator] = columnOf(left)
    ? [columnOf(left), right, condition.operator]
    : [columnOf(right), left, mirrored(condition.operator)];
  if (!column || literal.kind !== 'constant' || literal.origin || (isServed && operator !== '='))
    return undefined;
  const bound = convert(literal.value, literal.type, column.type);
  const step = operator === '<' ? valueBelow : operator === '>' || operator === '<>' ? valueAbove : undefined;
  const value = step ? step(bound, column.type) : bound;
  return value === undefined ? undefined : [column, value];
}

/** The parent rows that an INSERT's literal keys refer to. */
function parentsOf(statement: ResolvedStatement, table: Table): Demand[] {
  if (statement.kind !== 'insert' || statement.rows.kind !== 'values') return [];
  const keys = statement.target.table.foreignKeys.filter(({ parent }) => parent.name === table.name);
  return statement.rows.rows.flatMap((row) =>
    keys.map(({ columns, parentColumns }) => {
      const cells: Cells = new Map();
      for (const [part, child] of columns.entries()) {
        const value = row[statement.columns.indexOf(child)];
        const column = storedColumn(table, parentColumns[part] ?? table.clustered.parts[part]?.column.name);
        if (column && typeof value === 'object' && value.kind === 'constant' && value.value !== null)
          cells.set(column, convert(value.value, value.type, column.type));
      }
      return { cells, hasVariables: false };
    }),
  );
}
