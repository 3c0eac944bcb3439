import { type Expression, ServerError, type Span } from '../sql';
import type { SqlType } from '../values';
import type { Formula, Origin } from './schema';

export interface DdlOptions {
  /** The statement's text, which its spans refer to. */
  readonly sql: string;
  readonly origin?: Origin;
  /**
   * For schema files, which may overlap, lack parts or come from another version: a second definition
   * replaces the first, and a clause that the server would refuse is passed over.
   */
  readonly lenient?: boolean;
  /** On by default. While off, a foreign key may name a missing table, and a parent may be dropped. */
  readonly foreignKeyChecks?: boolean;
  /** For CREATE TABLE … SELECT: the query's columns. */
  readonly selected?: readonly SelectedColumn[];
}

export interface SelectedColumn {
  readonly name: string;
  readonly type: SqlType;
  readonly nullable: boolean;
}

/** One DDL statement while it is applied. */
export class DdlContext {
  constructor(readonly options: DdlOptions) {}

  get checksForeignKeys(): boolean {
    return this.options.foreignKeyChecks ?? true;
  }

  /** Throws what the server would. If it returns, we are lenient, and the caller makes the best of it. */
  refuse(code: number, message: string, span?: Span): undefined {
    if (!this.options.lenient) throw new ServerError(code, message, span);
    return undefined;
  }

  textOf({ span }: { readonly span: Span }): string {
    return this.options.sql.slice(span.start, span.end);
  }

  formula(expression: Expression): Formula {
    return { expression, sql: this.textOf(expression) };
  }
}
