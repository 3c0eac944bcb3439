/** What a condition says about the columns of one table, in the terms in which an index can use it. */
import type { Column } from '../../../catalog';
import type { Expression, TableSource } from '../../../resolver';
import type { LookupPart } from '../path';
import type { Obstacle } from '../reasons';
import type { Intervals } from './bounds';

export type Restriction = Combination | ColumnTest | Verdict | Opaque;

interface Node {
  /** Where it came from. */
  readonly condition: Expression;
}

export interface Combination extends Node {
  readonly kind: 'and' | 'or';
  readonly operands: readonly Restriction[];
}

export interface ColumnTest extends Node {
  readonly kind: 'test';
  readonly column: Column;
  /** The values that can pass, if constants bound them. */
  readonly intervals: Intervals;
  /** The one value that can pass, which may come from another table. */
  readonly equality?: LookupPart;
  /** Where the condition makes two tests, as BETWEEN does: what this one compares the column with. */
  readonly bound?: Expression;
  /** It passes everything but a few values. */
  readonly negated?: boolean;
}

/** Settled by the column's type alone. */
export interface Verdict extends Node {
  readonly kind: 'always' | 'never';
}

/** Can only be tried on each row. */
export interface Opaque extends Node {
  readonly kind: 'opaque';
  readonly obstacle?: Obstacle;
}

export function combine(
  kind: 'and' | 'or',
  operands: readonly Restriction[],
  condition: Expression,
): Restriction {
  const [decisive, neutral] =
    kind === 'and' ? (['never', 'always'] as const) : (['always', 'never'] as const);
  if (operands.some((operand) => operand.kind === decisive)) return { kind: decisive, condition };
  const rest = operands.filter((operand) => operand.kind !== neutral);
  return rest.length > 1 ? { kind, operands: rest, condition } : (rest[0] ?? { kind: neutral, condition });
}

export function leavesOf(restriction: Restriction): Exclude<Restriction, Combination>[] {
  return 'operands' in restriction ? restriction.operands.flatMap(leavesOf) : [restriction];
}

/** On the inner side of an outer join, the server builds no range for IS NULL or IS NOT NULL. It still looks NULL up. */
export function withoutNullRanges(restriction: Restriction): Restriction {
  if ('operands' in restriction)
    return { ...restriction, operands: restriction.operands.map(withoutNullRanges) };
  const testsNull = restriction.kind === 'test' && restriction.condition.kind === 'is-null';
  return testsNull ? { ...restriction, intervals: undefined } : restriction;
}

/** The columns that some constant bounds. */
export function restrictedColumns(restrictions: readonly Restriction[]): Set<Column> {
  return new Set(
    restrictions
      .flatMap(leavesOf)
      .flatMap((leaf) => (leaf.kind === 'test' && leaf.intervals ? [leaf.column] : [])),
  );
}

/** The column of `source` that the expression is, if it is one. */
export function columnOf(expression: Expression, source: TableSource): Column | undefined {
  return expression.kind === 'column' && expression.source === source
    ? source.table.columns[expression.position]
    : undefined;
}
