/** Expressions with every name looked up and every type known. */
import type { Column } from '../catalog';
import type { Span } from '../sql';
import type { Operation, SqlType, Value } from '../values';
import type { Query, Source } from './query';

export type Expression =
  | Constant
  | ColumnRef
  | Input
  | Comparison
  | Junction
  | Not
  | IsNull
  | Between
  | InList
  | Like
  | RowConstructor
  | Application
  | Case
  | Coalesce
  | OuterJoined
  | SessionCall
  | VariableAssignment
  | Subquery;

interface Node {
  readonly type: SqlType;
  /** In the statement's text. What comes from a view or a table's definition has the span of the name that led there. */
  readonly span: Span;
}

export interface Constant extends Node {
  readonly kind: 'constant';
  readonly value: Value;
  /** What the planner computed it from; a literal has none. */
  readonly origin?: Expression;
}

/** A value of a source's current row. Aggregates and window functions are columns of a computed source. */
export interface ColumnRef extends Node {
  readonly kind: 'column';
  readonly source: Source;
  readonly position: number;
}

/** A value from outside the statement. */
export interface Input extends Node {
  readonly kind: 'input';
  readonly name: InputName;
  readonly role: InputRole;
  /** It is no constant: the statement assigns this variable too, or it is SYSDATE(). */
  readonly changing: boolean;
}

interface Computation extends Node {
  /**
   * For one that makes a column's value from inputs alone: what to make up in its place. Made-up inputs would
   * not do, as `UNHEX(?)` or `DATE(?)` of them is NULL.
   */
  readonly standIn?: Input;
}

export type InputName =
  /** `index` counts the statement's placeholders from 0; `text` is as written. */
  | { readonly kind: 'placeholder'; readonly index: number; readonly text: string }
  | { readonly kind: 'user-variable'; readonly name: string }
  | { readonly kind: 'system-variable'; readonly name: string; readonly scope?: string }
  /** A parameter or DECLAREd variable of a routine or trigger. */
  | { readonly kind: 'local'; readonly name: string }
  | { readonly kind: 'trigger-field'; readonly row: 'NEW' | 'OLD'; readonly name: string }
  /** The statement's start, as a DATETIME(6): NOW() and all of its kin. */
  | { readonly kind: 'now' };

/** What a value stands beside, for whoever must make one up. */
export interface InputRole {
  readonly use:
    'equal' | 'lower-bound' | 'upper-bound' | 'pattern' | 'assigned' | 'limit' | 'offset' | 'other';
  readonly column?: Column;
}

export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=' | '<=>';

/** The sides are row constructors only under an inequality or beside a subquery: `(a, b) = (1, 2)` becomes a conjunction. */
export interface Comparison extends Node {
  readonly kind: 'comparison';
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Junction extends Node {
  readonly kind: 'and' | 'or';
  readonly operands: readonly Expression[];
}

export interface Not extends Node {
  readonly kind: 'not';
  readonly operand: Expression;
}

interface Predicate extends Node {
  readonly operand: Expression;
  readonly negated: boolean;
}

export interface IsNull extends Predicate {
  readonly kind: 'is-null';
}

export interface Between extends Predicate {
  readonly kind: 'between';
  readonly low: Expression;
  readonly high: Expression;
}

/** A list of one scalar becomes a comparison. The operand and the members may be row constructors. */
export interface InList extends Predicate {
  readonly kind: 'in';
  readonly list: readonly Expression[];
}

export interface Like extends Predicate {
  readonly kind: 'like';
  readonly pattern: Expression;
  readonly escape?: string;
}

export interface RowConstructor extends Node {
  readonly kind: 'row';
  readonly operands: readonly Expression[];
}

/** A pure function, operator or cast. */
export interface Application extends Computation {
  readonly kind: 'application';
  /** In capitals, or the operator's sign. */
  readonly name: string;
  readonly operation: Operation;
  readonly operands: readonly Expression[];
}

/** CASE, IF and NULLIF. */
export interface Case extends Node {
  readonly kind: 'case';
  readonly branches: readonly { readonly when: Expression; readonly then: Expression }[];
  readonly otherwise: Expression;
}

/** COALESCE and IFNULL. */
export interface Coalesce extends Node {
  readonly kind: 'coalesce';
  readonly operands: readonly Expression[];
}

/** A computed column of a merged view or derived table: NULL where an outer join found no row of `source`. */
export interface OuterJoined extends Node {
  readonly kind: 'outer-joined';
  readonly source: Source;
  readonly operand: Expression;
}

/** A function that only the session can answer (GET_LOCK, LAST_INSERT_ID, UUID), or that is not modelled. */
export interface SessionCall extends Computation {
  readonly kind: 'session-call';
  /** In capitals. */
  readonly name: string;
  readonly operands: readonly Expression[];
  /** It may give another value on each call, so it is no constant. */
  readonly volatile: boolean;
}

/** `@name := operand` */
export interface VariableAssignment extends Node {
  readonly kind: 'assignment';
  readonly name: string;
  readonly operand: Expression;
}

export interface Subquery extends Node {
  readonly kind: 'subquery';
  readonly query: Query;
  readonly test: SubqueryTest;
  /** What a quantified comparison compares with the subquery's rows; otherwise empty. */
  readonly operands: readonly Expression[];
}

export type SubqueryTest =
  /** The value of one column of the only row. A row subquery is one node for each column, sharing the query. */
  | { readonly kind: 'scalar'; readonly position: number }
  | { readonly kind: 'exists' }
  /** IN is `= ANY`; `> ALL` is `NOT (<= ANY)`. */
  | { readonly kind: 'any'; readonly operator: ComparisonOperator };
