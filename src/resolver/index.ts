export type * from './expression';
export type * from './query';
export type * from './statement';
export { conjunctsOf, contains, mapOperands, nodesOf, operandsOf, rewrite } from './walk';

import type { Table } from '../catalog';
import type * as ast from '../sql';
import type { Value } from '../values';
import type { Expression } from './expression';
import type { Row, Source } from './query';
import type { BoundTable, Names, ResolvedExpression, ResolvedStatement } from './statement';

/** The server's 1146, with the name that was not found. */
export declare class UnknownTable extends Error {
  readonly table: ast.TableName;
}
export declare function resolveStatement(
  statement: ast.Query | ast.Insert | ast.Update | ast.Delete,
  names: Names,
): ResolvedStatement;
/** The query of CREATE TABLE … SELECT, whose reads lock as those of INSERT … SELECT do. */
export declare function resolveCopiedQuery(
  query: ast.Query,
  names: Names,
): ResolvedStatement & { kind: 'select' };
/** For SET, DO and the conditions of a trigger. Its subqueries take shared locks. */
export declare function resolveExpression(expression: ast.Expression, names: Names): ResolvedExpression;
/** Cached by table. */
export declare function bindTable(table: Table): BoundTable;
/** Computes a generated column or a check over one row, with no session. */
export declare function evaluateOnRow(expression: Expression, row: Row): Value;
/** The position of the row's partition; throws 1526 if it has none. */
export declare function partitionOf(table: Table, row: Row): number;
export declare function sourcesOf(expression: Expression): ReadonlySet<Source>;
export declare function isVolatile(expression: Expression): boolean;
