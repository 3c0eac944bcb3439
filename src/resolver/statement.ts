/** The four data statements, resolved. */
import type { Column, ObjectName, Table, View } from '../catalog';
import type { Span } from '../sql';
import type { SqlType } from '../values';
import type { Expression, InputName } from './expression';
import type { Block, ComputedSource, Query, TableSource } from './query';

/** What names mean where a statement stands. */
export interface Names {
  find(name: ObjectName): Table | View | undefined;
  /** Whether this is a stored function that is not declared DETERMINISTIC, and so is called anew for each row. */
  isErratic?(name: ObjectName): boolean;
  /**
   * The type of a value from outside. Without one it is typed by what it stands beside, except that a
   * `local` or `trigger-field` is then taken not to exist.
   */
  typeOf(name: InputName): SqlType | undefined;
}

export type ResolvedStatement = ResolvedSelect | ResolvedInsert | ResolvedUpdate | ResolvedDelete;

/** What a statement or a lone expression opens. */
export interface Opened {
  /** Every use of a base table, in the order of the text, those behind views included. */
  readonly sources: readonly TableSource[];
  readonly views: readonly ViewUse[];
}

export interface ViewUse {
  readonly view: View;
  readonly alias: string;
  readonly span: Span;
  /** The base tables that are reached through it. */
  readonly sources: readonly TableSource[];
}

export interface ResolvedSelect extends Opened {
  readonly kind: 'select';
  readonly query: Query;
}

export interface ResolvedInsert extends Opened {
  readonly kind: 'insert';
  readonly target: TableSource;
  /** What each row gives a value for. */
  readonly columns: readonly Column[];
  readonly rows: InsertedRows;
  /** Here `target` is the existing row and `proposed` the one that was not inserted, both by column position. */
  readonly onDuplicate?: readonly Assignment[];
  readonly proposed: ComputedSource;
  /** The conditions of a view WITH CHECK OPTION. */
  readonly viewChecks: readonly Expression[];
}

export type InsertedRows =
  /** An expression may read the columns of `target` that are already set. `VALUES ()` is an empty row. */
  | { readonly kind: 'values'; readonly rows: readonly (readonly (Expression | 'default')[])[] }
  /** `buffered`: the query reads the target's table, so it runs to its end before the first insert. */
  | { readonly kind: 'query'; readonly query: Query; readonly buffered: boolean };

export interface Assignment {
  readonly target: TableSource;
  readonly column: Column;
  readonly value: Expression | 'default';
  readonly span: Span;
}

interface Change extends Opened {
  /** Finds the rows. Its outputs are what the assignments read. */
  readonly block: Block;
  readonly targets: readonly TableSource[];
}

export interface ResolvedUpdate extends Change {
  readonly kind: 'update';
  readonly assignments: readonly Assignment[];
  readonly viewChecks: readonly Expression[];
}

export interface ResolvedDelete extends Change {
  readonly kind: 'delete';
  /** Written with a list of targets, which the server runs as a join even of one table. */
  readonly multiTable: boolean;
}

export interface ResolvedExpression extends Opened {
  readonly expression: Expression;
}

/** The expressions of a table's definition, which read the row that is bound to `source`. */
export interface BoundTable {
  readonly source: TableSource;
  /** By column position. */
  readonly defaults: readonly (Expression | undefined)[];
  /** In the order in which they are computed. */
  readonly generated: readonly { readonly column: Column; readonly expression: Expression }[];
  /** The enforced ones. */
  readonly checks: readonly { readonly name: string; readonly expression: Expression }[];
}
