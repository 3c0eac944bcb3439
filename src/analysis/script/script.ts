/** A file as runs of statements, whatever language they were written in. */
import type { EmbeddedSql, HostFile, HostTransaction } from '../../embedded';
import type { Span, Statement } from '../../sql';
import type { SqlType } from '../../values';
import type { Category } from '../report';
import type { Parsed } from './parsing';

export interface Source {
  readonly path: string;
  readonly text: string;
  /** The SQL that was found in it, if it is in another language. */
  readonly embedded?: HostFile;
}

/** Statements that run one after another. */
export interface Script {
  /** `sql` is a file or a Markdown fence, `host` comes from application code, `routine` is a stored body. */
  readonly kind: 'sql' | 'host' | 'routine';
  readonly units: readonly Unit[];
  readonly transaction?: HostTransaction;
}

/** One statement, and where it stands in the file. */
export interface Unit {
  /** As it may be shown. */
  readonly sql: string;
  /** What the tree's spans refer to: `sql`, or the whole routine around it. */
  readonly text: string;
  readonly parsed: Parsed;
  readonly line: number;
  readonly span: Span;
  readonly session?: string;
  readonly locals?: ReadonlyMap<string, SqlType>;
  /** The string of application code that it is part of, and where in that string it starts. */
  readonly host?: { readonly piece: EmbeddedSql; readonly offset: number };
  /** In code and routines: the parts of the file that cannot run once it has, such as the `else` to its `if`. */
  readonly rulesOut?: readonly Span[];
  /** From a span of `text` to the file. */
  readonly locate: (span: Span) => Span;
  /** Likewise, if replacing that part of the file changes just that span. */
  readonly editable: (span: Span) => Span | undefined;
}

/** The one connection of a script without `-- session` lines, and a scenario's set-up. */
export const UNNAMED_SESSION = 'main';

export const statementOf = ({ parsed }: Unit): Statement | undefined =>
  parsed.kind === 'statement' ? parsed.statement : undefined;

/** Where it is run, which for a constant is not where it is written. */
export const placeOfUse = ({ host, span }: Unit): Span => host?.piece.use ?? span;

export const rulesOut = (earlier: Unit, { start }: Span): boolean =>
  earlier.rulesOut?.some((span) => span.start <= start && start < span.end) ?? false;

export const isScenario = (script: Script): boolean =>
  script.units.some((unit) => unit.session !== undefined);

export const hasPlaceholders = (script: Script): boolean =>
  script.units.some(({ parsed }) => parsed.kind === 'statement' && parsed.hasPlaceholders);

export function categoryOf(statement: Statement): Category {
  switch (statement.kind) {
    case 'select':
    case 'set-operation':
    case 'values':
    case 'insert':
    case 'update':
    case 'delete':
      return 'data';
    default:
      return /^(create|alter|drop|rename|truncate)-/.test(statement.kind) ? 'definition' : 'control';
  }
}

/** Whatever has the text that spans refer to. */
export type Written = Pick<Unit, 'text'>;

/** The user's own text of a span, on one line. */
export const quote = ({ text }: Written, span: Span): string =>
  text.slice(span.start, span.end).replace(/\s+/g, ' ');
