/** Which names are visible where, and what they stand for. */
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { columnRef } from '../build';
import { qualified } from '../errors';
import type { Expression } from '../expression';
import type { Aggregate, ComputedSource, ResultColumn, Source, TableSource, WindowCall } from '../query';
import type { CommonTables } from './common-tables';
import type { Draft, Resolution } from './resolution';

/** A column by its name in a FROM clause, or an item of a select list by its alias. */
export interface Field {
  readonly name: string;
  readonly expression: Expression;
  /** Left out of `*`. */
  readonly invisible?: boolean;
}

/** Whatever has an alias in a FROM clause. */
export interface Relation {
  readonly alias: string;
  readonly database?: string;
  readonly fields: readonly Field[];
  /** The base tables that a locking clause or a write reaches through it. */
  readonly tables: readonly Draft<TableSource>[];
  /** The conditions of a view WITH CHECK OPTION. */
  readonly checks?: readonly Expression[];
}

/** The columns that a FROM clause, or a part of one, makes visible. */
export interface Visible {
  readonly relations: readonly Relation[];
  /** What `*` and unqualified names see: a column in USING is here once. */
  readonly fields: readonly Field[];
}

/** The aggregates and window functions that a block's clauses have asked for so far. */
export interface Computed {
  readonly sources: ReadonlySet<Source>;
  readonly aggregates: Aggregate[];
  readonly group: ComputedSource;
  readonly windowCalls: WindowCall[];
  readonly window: ComputedSource;
  readonly namedWindows: ast.Select['windows'];
}

export interface Scope extends Visible {
  readonly resolution: Resolution;
  readonly outer?: Scope;
  readonly commonTables?: CommonTables;
  /** How many subqueries in expressions enclose this place. */
  readonly depth: number;
  /** As the server names it in its errors. */
  readonly clause: string;
  /** The select list, in the clauses that may use its aliases. */
  readonly aliases?: readonly Field[];
  /** In HAVING, which sees only what is selected or grouped: the columns that its aggregates see. */
  readonly tableFields?: readonly Field[];
  readonly computed?: Computed;
  readonly allows?: 'aggregates' | 'windows';
  /** In ON DUPLICATE KEY UPDATE: the row that VALUES() reads. */
  readonly proposed?: ComputedSource;
}

export const NOTHING_VISIBLE: Visible = { relations: [], fields: [] };

export function rootScope(resolution: Resolution): Scope {
  return { relations: [], fields: [], resolution, depth: 0, clause: 'field list' };
}

/** An empty scope inside another. */
export function innerScope(outer: Scope): Scope {
  const { resolution, commonTables, depth } = outer;
  return { relations: [], fields: [], resolution, depth, clause: 'field list', outer, commonTables };
}

export function sameName(a: string, b: string): boolean {
  return a === b || (a.length === b.length && a.toLowerCase() === b.toLowerCase());
}

export function fieldsOf(source: Source, columns: readonly ResultColumn[], span: ast.Span): Field[] {
  return columns.map(({ name, type }, position) => ({
    name,
    expression: columnRef(source, position, type, span),
  }));
}

export function tableRelation(source: Draft<TableSource>): Relation {
  const { table, alias, span } = source;
  const fields = table.columns
    .filter((column) => !column.hidden)
    .map(({ name, position, type, invisible }) => ({
      name,
      invisible,
      expression: columnRef(source, position, type, span),
    }));
  return { alias, database: table.database, fields, tables: [source] };
}

export function visibleThrough(relation: Relation): Visible {
  return { relations: [relation], fields: relation.fields };
}

/** Whether aliases differ by case depends on the server's file system, so an exact match wins and any other serves. */
export function findRelation(visible: Visible, alias: string, database?: string): Relation | undefined {
  const candidates = visible.relations.filter(
    (relation) =>
      sameName(relation.alias, alias) &&
      (database === undefined || relation.database === undefined || sameName(relation.database, database)),
  );
  return candidates.find((relation) => relation.alias === alias) ?? candidates[0];
}

/** Among the tables of one scope. */
export function findField(scope: Scope, name: ast.ColumnRef): Field | undefined {
  const fields =
    name.table === undefined ? scope.fields : findRelation(scope, name.table, name.database)?.fields;
  const found = fields?.filter((field) => sameName(field.name, name.name)) ?? [];
  if (found.length > 1) throw ambiguousColumn(name.name, scope.clause, name.span);
  return found[0];
}

function findAlias(scope: Scope, name: ast.ColumnRef): Field | undefined {
  if (name.table !== undefined) return undefined;
  return scope.aliases?.find((field) => sameName(field.name, name.name));
}

/** From the innermost scope outwards. */
export function lookUpColumn(scope: Scope, name: ast.ColumnRef): Expression {
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const field = findField(level, name) ?? findAlias(level, name);
    if (field) return { ...field.expression, span: name.span };
  }
  throw unknownColumn(qualified(name.database, name.table, name.name), scope.clause, name.span);
}

export function unknownColumn(name: string, clause: string, span: ast.Span): ServerError {
  return new ServerError(1054, `Unknown column '${name}' in '${clause}'`, span);
}

export function ambiguousColumn(name: string, clause: string, span: ast.Span): ServerError {
  return new ServerError(1052, `Column '${name}' in ${clause} is ambiguous`, span);
}
