import type { Span } from '../span';

/**
 * Every part of a syntax tree. Spans are relative to the text that was parsed, so a tree can be cached by
 * its statement's text. Names are unquoted and keep their letter case; keywords are in lower case.
 */
export interface SyntaxNode {
  span: Span;
}

/** A table, view, trigger, routine or event. */
export interface TableName extends SyntaxNode {
  database?: string;
  name: string;
}
