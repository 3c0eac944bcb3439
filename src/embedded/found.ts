import type { Span } from '../sql';
import type { MappedText } from './mapped-text';

/** What one file in another language holds. Every span is in that file unless it says otherwise. */
export interface HostFile {
  /** In the order that the code runs them, as far as the file shows it. */
  pieces: EmbeddedSql[];
  comments: HostComment[];
}

export interface EmbeddedSql {
  /** A `script` (a Markdown fence) runs like a `.sql` file, and its DDL holds for the scripts after it. */
  kind: 'query' | 'script';
  /** The SQL as the server would get it, with `?` for each interpolated value. */
  sql: MappedText;
  /** The expression, element or fence that the SQL is written in. */
  span: Span;
  /** Where it is run. This differs from `span` for a constant. */
  use: Span;
  /** An earlier piece has the same text at the same place: this is a further use of a constant. */
  repeated: boolean;
  values: HostValue[];
  /** Set when a name or a clause is spliced in at run time. `sql` then shows the host's expression there. */
  declined?: { reason: string; span: Span };
  /** `sql` has every optional part; each variant leaves one out. */
  variants: Variant[];
  /** The pieces of one transaction share this object. */
  transaction?: HostTransaction;
  /** The code below that cannot run once this has: the other arms of its branches, and what a `return` leaves. */
  rulesOut?: readonly Span[];
  /** The code shows that no transaction is open, as when it runs the SQL on a connection pool. */
  autocommit: boolean;
}

/** What a placeholder stands for. Within a transaction, the same expression is the same value. */
export interface HostValue {
  /** Where the placeholder starts in the SQL's own text. */
  offset: number;
  expression: string;
  /** A literal, or a name in capitals: every run of the code has the same value here. */
  constant: boolean;
}

export interface Variant {
  /** The condition that is false in this variant, such as the `test` of a MyBatis `<if>`. */
  condition: string;
  span: Span;
  sql: MappedText;
}

export interface HostTransaction {
  /** What shows the transaction: the begin call, the annotation, the parameter. */
  span: Span;
  isolation?: HostIsolation;
  pauses: Pause[];
  /** Its function puts some values in order, presumably the keys that it locks. */
  sorts?: boolean;
}

export type HostIsolation = 'READ UNCOMMITTED' | 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

/** A call that keeps a transaction open for long. It follows the pieces whose `use` starts before it. */
export interface Pause {
  kind: 'sleep' | 'network';
  callee: string;
  span: Span;
}

export interface HostComment {
  /** With its delimiters. */
  text: string;
  span: Span;
}
