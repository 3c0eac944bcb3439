/** The unknown values of a transaction, and which of them are one and the same. */
import type { Column, Table } from '../../catalog';
import {
  expressionsOf,
  nodesOf,
  queriesWithin,
  type Expression,
  type Input,
  type Query,
  type ResolvedStatement,
} from '../../resolver';
import { nameOf } from '../witness/inputs';
import type { Line, Party } from './parties';

export interface Occurrence {
  readonly input: Input;
  /** Occurrences of one variable stand for the same row, whichever of its columns they are compared with. */
  readonly variable: string;
  readonly table: Table | undefined;
}

const VARIABLES = new WeakMap<Party, ReadonlyMap<Line, Occurrence[]>>();

/**
 * A name is one value throughout a transaction. Nothing says which `?` are the same, so we assume what is
 * usual: the first SELECT, the first UPDATE and the first INSERT on a table are about one row, and a second
 * statement of a kind is about another.
 */
export function variablesOf(party: Party): ReadonlyMap<Line, Occurrence[]> {
  const known = VARIABLES.get(party);
  if (known) return known;
  const byLine = new Map<Line, Occurrence[]>();
  const counts = new Map<string, number>();
  const byExpression = new Map<string, string>();
  for (const line of party.lines) {
    const resolved = line.forecast?.resolved;
    const rows = new Map<string, string>();
    const rowOf = (table: Table | undefined, column: Column | undefined): string => {
      const subject = parentOf(table, column) ?? table?.name.toLowerCase() ?? '';
      const kind = `${resolved?.kind} ${table?.name} ${subject}`;
      if (!rows.has(kind)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
      rows.set(kind, `${subject}#${counts.get(kind)}`);
      return `${subject}#${counts.get(kind)}`;
    };
    const occurrences = (resolved ? inputsOf(resolved) : []).map((input): Occurrence => {
      const { column } = input.role;
      const table = resolved?.sources.find(
        (source) => column && source.table.columns.includes(column),
      )?.table;
      const expression = expressionBehind(line, input);
      if (isNamed(input) && !line.answer.unit.host && !line.answer.unit.locals)
        return { input, table, variable: nameOf(input.name) };
      const variable = (expression && byExpression.get(expression)) ?? rowOf(table, column);
      if (expression && column) byExpression.set(expression, variable);
      return { input, table, variable };
    });
    byLine.set(line, occurrences);
  }
  VARIABLES.set(party, byLine);
  return byLine;
}

const isNamed = ({ name }: Input): boolean => name.kind !== 'placeholder' || !/^(\?\d*|%s)$/.test(name.text);

function expressionBehind({ answer: { unit } }: Line, input: Input): string | undefined {
  const value = unit.host?.piece.values.find(
    ({ offset }) => offset === (unit.host?.offset ?? 0) + input.span.start,
  );
  return value?.expression ?? (isNamed(input) ? nameOf(input.name) : undefined);
}

function parentOf(table: Table | undefined, column: Column | undefined): string | undefined {
  return table?.foreignKeys
    .find(({ columns }) => column && columns.includes(column))
    ?.parent.name.toLowerCase();
}

/** Whether it says which rows a statement is about, and not only what to write into them. */
export function picksRows({ input: { role }, table }: Occurrence, line: Line): boolean {
  if (!role.column) return false;
  if (role.use !== 'assigned') return true;
  if (line.statement.kind !== 'insert') return parentOf(table, role.column) !== undefined;
  return table?.indexes.some(({ parts }) => parts.some(({ column }) => column === role.column)) ?? false;
}

function inputsOf(statement: ResolvedStatement): Input[] {
  const own = ownExpressionsOf(statement);
  const queries = new Set<Query>();
  const roots = [
    ...queriesOf(statement),
    ...own.flatMap((expression) => nodesOf(expression, 'subquery')).map(({ query }) => query),
  ];
  for (const root of roots) queriesWithin(root, queries);
  const limits = [...queries].flatMap(({ limit }) =>
    limit ? [limit.count, ...(limit.offset ? [limit.offset] : [])] : [],
  );
  const inputs = [...own, ...[...queries].flatMap(expressionsOf), ...limits].flatMap((expression) =>
    nodesOf(expression, 'input'),
  );
  const unknown = inputs.filter(({ name }) => name.kind !== 'now' && name.kind !== 'system-variable');
  return [...new Map(unknown.map((input) => [input.span.start, input])).values()].sort(
    (a, b) => a.span.start - b.span.start,
  );
}

function queriesOf(statement: ResolvedStatement): Query[] {
  if (statement.kind === 'insert') return statement.rows.kind === 'query' ? [statement.rows.query] : [];
  return [statement.kind === 'select' ? statement.query : statement.block];
}

function ownExpressionsOf(statement: ResolvedStatement): Expression[] {
  if (statement.kind !== 'insert') return [];
  const values = statement.rows.kind === 'values' ? statement.rows.rows.flat() : [];
  return [...values, ...(statement.onDuplicate ?? []).map(({ value }) => value)].filter(
    (value) => value !== 'default',
  );
}
