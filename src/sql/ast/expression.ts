import type { SyntaxNode } from './node';
import type { OrderItem, Query } from './query';
import type { DataType } from './table-definition';

/** Brackets leave no node, but an operator's span includes those around its operands. */
export type Expression =
  | Literal
  | Placeholder
  | ColumnRef
  | Variable
  | Unary
  | Binary
  | Comparison
  | Logical
  | Not
  | Is
  | Between
  | InList
  | Like
  | Case
  | Cast
  | Collate
  | Interval
  | Row
  | Call
  | Match
  | Subquery
  | Exists
  | Quantified
  | Default;

export type LiteralType =
  | 'null'
  | 'boolean'
  | 'integer'
  | 'decimal'
  | 'float'
  | 'string'
  | 'hex'
  | 'bit'
  | 'date'
  | 'time'
  | 'timestamp';

export interface Literal extends SyntaxNode {
  kind: 'literal';
  type: LiteralType;
  /**
   * A number as written, without a sign; a string unescaped; the digits of a hex literal (an even number of
   * them) or a bit literal; `1` or `0` for a boolean; empty for NULL.
   */
  value: string;
  /** From an introducer, `_binary 'a'`, without the underscore. `N'a'` has `utf8mb3`. */
  charset?: string;
}

export interface Placeholder extends SyntaxNode {
  kind: 'placeholder';
  /** As written: `?`, `?1`, `:id`, `%s`, `%(id)s`, `#{id}`. */
  text: string;
  name?: string;
  /** From 1: the number in `?2`, or the position of a `?` or `%s` among those of its statement. */
  number?: number;
}

/** A column, a select alias or a routine's variable: only the resolver can tell. */
export interface ColumnRef extends SyntaxNode {
  kind: 'column';
  database?: string;
  table?: string;
  name: string;
}

export type SystemScope = 'session' | 'global' | 'persist' | 'persist_only';

export interface Variable extends SyntaxNode {
  kind: 'variable';
  /** `@name` is `user`; `@@name` is `system`, and `@@global.name` names its scope. */
  scope: 'user' | 'system' | SystemScope;
  /** In lower case. */
  name: string;
  /** `@name := value` */
  assigned?: Expression;
}

/** A unary plus leaves no node, and `BINARY x` is a cast. */
export interface Unary extends SyntaxNode {
  kind: 'unary';
  operator: '-' | '~';
  operand: Expression;
}

export type BinaryOperator = '+' | '-' | '*' | '/' | 'div' | '%' | '&' | '|' | '^' | '<<' | '>>';

/** `MOD`, as an operator or a function, is `%`. Adding an interval is a call of `date_add` or `date_sub`. */
export interface Binary extends SyntaxNode {
  kind: 'binary';
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

export type ComparisonOperator = '=' | '<=>' | '<>' | '<' | '<=' | '>' | '>=';

export interface Comparison extends SyntaxNode {
  kind: 'comparison';
  operator: ComparisonOperator;
  left: Expression;
  right: Expression;
}

/** A whole chain of one operator, however long, is one node. */
export interface Logical extends SyntaxNode {
  kind: 'logical';
  operator: 'and' | 'or' | 'xor';
  operands: Expression[];
}

export interface Not extends SyntaxNode {
  kind: 'not';
  operand: Expression;
}

/** `IS UNKNOWN` is `IS NULL`. */
export interface Is extends SyntaxNode {
  kind: 'is';
  operand: Expression;
  test: 'null' | 'true' | 'false';
  negated: boolean;
}

export interface Between extends SyntaxNode {
  kind: 'between';
  operand: Expression;
  low: Expression;
  high: Expression;
  negated: boolean;
}

/** `IN ?` is `IN (?)`. `IN (SELECT …)` is `Quantified`. */
export interface InList extends SyntaxNode {
  kind: 'in';
  operand: Expression;
  list: Expression[];
  negated: boolean;
}

export interface Like extends SyntaxNode {
  kind: 'like';
  operand: Expression;
  pattern: Expression;
  escape?: Expression;
  negated: boolean;
}

export interface Case extends SyntaxNode {
  kind: 'case';
  operand?: Expression;
  branches: { when: Expression; then: Expression }[];
  otherwise?: Expression;
}

/**
 * `CAST`, `CONVERT` and `BINARY x`. `SIGNED` and `UNSIGNED` are the type `bigint`, and `CONVERT(x USING c)`
 * is `char` with that character set.
 */
export interface Cast extends SyntaxNode {
  kind: 'cast';
  operand: Expression;
  type: DataType;
  /** `CAST(… AS type ARRAY)`, in a multi-valued index. */
  array?: boolean;
}

export interface Collate extends SyntaxNode {
  kind: 'collate';
  operand: Expression;
  collation: string;
}

/** Found only as the second argument of `date_add` and `date_sub`, and in window frames. */
export interface Interval extends SyntaxNode {
  kind: 'interval';
  amount: Expression;
  /** `day`, `hour_minute`, … */
  unit: string;
}

export interface Row extends SyntaxNode {
  kind: 'row';
  items: Expression[];
}

/**
 * Functions and operators with a syntax of their own become plain calls, their keywords string literals:
 *
 * | Written | Call |
 * |---|---|
 * | `COUNT(*)`, `CURRENT_TIMESTAMP` | `count()`, `current_timestamp()` |
 * | `d + INTERVAL 1 DAY`, `ADDDATE(d, 1)`, `TIMESTAMPADD(DAY, 1, d)` | `date_add(d, interval)`; likewise `date_sub` |
 * | `TIMESTAMPDIFF(DAY, a, b)`, `EXTRACT(DAY FROM d)` | `timestampdiff('day', a, b)`, `extract('day', d)` |
 * | `TRIM([BOTH] x FROM s)`, `LEADING`, `TRAILING` | `trim(s, x)`, `ltrim(s, x)`, `rtrim(s, x)` |
 * | `SUBSTRING(s FROM a FOR b)`, `POSITION(x IN s)` | `substring(s, a, b)`, `locate(x, s)` |
 * | `j->'$.a'`, `j->>'$.a'` | `json_extract(j, '$.a')`, with `json_unquote` around it |
 * | `s REGEXP p`, `x MEMBER OF (j)` | `regexp_like(s, p)`, `member_of(x, j)` |
 * | `a SOUNDS LIKE b` | `soundex(a) = soundex(b)` |
 * | `CHAR(n USING c)`, `JSON_VALUE(j, p RETURNING t)` | a cast around the call |
 * | `VALUES(c)`, `DEFAULT(c)` | `values(c)`, `default(c)` |
 */
export interface Call extends SyntaxNode {
  kind: 'call';
  database?: string;
  /** In lower case. */
  name: string;
  args: Expression[];
  distinct?: boolean;
  /** `GROUP_CONCAT` only. */
  orderBy?: OrderItem[];
  /** `GROUP_CONCAT` only. */
  separator?: string;
  over?: WindowSpec;
}

export interface WindowSpec extends SyntaxNode {
  /** The named window that this one is, or extends. */
  base?: string;
  partitionBy: Expression[];
  orderBy: OrderItem[];
  frame?: { unit: 'rows' | 'range'; start: FrameBound; end: FrameBound };
}

export interface FrameBound {
  side: 'preceding' | 'current' | 'following';
  /** Absent for `UNBOUNDED` and `CURRENT ROW`. */
  distance?: Expression;
}

export interface Match extends SyntaxNode {
  kind: 'match';
  columns: ColumnRef[];
  against: Expression;
  mode: 'natural' | 'boolean' | 'expansion';
}

export interface Subquery extends SyntaxNode {
  kind: 'subquery';
  query: Query;
}

export interface Exists extends SyntaxNode {
  kind: 'exists';
  query: Query;
}

/** `x IN (SELECT …)` is `= any`, and `x NOT IN (SELECT …)` is `<> all`. */
export interface Quantified extends SyntaxNode {
  kind: 'quantified';
  operand: Expression;
  operator: ComparisonOperator;
  quantifier: 'any' | 'all';
  query: Query;
}

/** The bare word `DEFAULT`, as a value to insert or assign. */
export interface Default extends SyntaxNode {
  kind: 'default';
}
