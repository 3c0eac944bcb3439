import type { Span } from './span';

export type ForeignDialect = 'PostgreSQL' | 'SQLite' | 'T-SQL' | 'Oracle';

export interface DialectEvidence {
  dialect: ForeignDialect;
  /** The text that MySQL would not accept. */
  evidence: string;
  span: Span;
}

/** Only the head of a file is read: a dialect shows early, and dumps are long. */
const SAMPLE_LENGTH = 64 * 1024;

const NOT_A_COLUMN = 'AS|SELECT|DISTINCT|NOT|KEY|INDEX|UNIQUE|CONSTRAINT|COLUMN|ADD|DROP|CHANGE|MODIFY';

/** One of these words as the type of a column, for elsewhere it may be a MySQL name. */
function columnType(types: string): string {
  const afterColumn = String.raw`(?:[(,]|\bADD|\bCOLUMN)\s{0,40}(?!(?:${NOT_A_COLUMN})\s)(?:\w+|" *")\s{1,40}`;
  return String.raw`\b(?:${types})\b(?<=${afterColumn}\w+)`;
}

/** What each dialect has and MySQL does not. The more telling dialects come first. */
const MARKS: Record<ForeignDialect, string[]> = {
  SQLite: [
    String.raw`\bAUTOINCREMENT\b(?<=KEY\s+\w+)`,
    String.raw`^[ \t]*PRAGMA\s+\w+`,
    String.raw`\bWITHOUT\s+ROWID\b`,
    String.raw`\bINSERT\s+OR\s+(?:REPLACE|IGNORE|ABORT|FAIL)\b`,
    String.raw`\bCOLLATE\s+NOCASE\b`,
    String.raw`\bCREATE\s+VIRTUAL\s+TABLE\b`,
  ],
  'T-SQL': [
    String.raw`^GO[ \t]*$`,
    String.raw`\b(?:FROM|JOIN|INTO|UPDATE|TABLE)\s+\[\w[\w ]*\]`,
    String.raw`\bIDENTITY\s*\(\s*\d+\s*,`,
    String.raw`\bWITH\s*\(\s*(?:NOLOCK|UPDLOCK|ROWLOCK|HOLDLOCK|READPAST|TABLOCKX?)\b`,
    String.raw`\bSELECT\s+TOP\s*\(?\d+`,
    String.raw`\bN?VARCHAR\s*\(\s*MAX\s*\)`,
    String.raw`\bSET\s+(?:NOCOUNT|ANSI_NULLS|IDENTITY_INSERT)\b`,
    String.raw`\bDECLARE\s+@\w+`,
    String.raw`\bBEGIN\s+TRAN\b`,
    columnType('UNIQUEIDENTIFIER|DATETIME2'),
    String.raw`\b(?:KEY|UNIQUE|CREATE)\s+(?:NON)?CLUSTERED\b`,
  ],
  Oracle: [
    String.raw`\bN?VARCHAR2\s*\(`,
    String.raw`${columnType('NUMBER')}\s*\(\d`,
    String.raw`\bCONNECT\s+BY\b`,
    String.raw`\w\.NEXTVAL\b`,
    String.raw`\bCREATE\s+OR\s+REPLACE\s+PACKAGE\b`,
    String.raw`\(\+\)`,
  ],
  PostgreSQL: [
    String.raw`(?<=[\w)'"])::[a-z"]\w*`,
    String.raw`\b(?:BIG|SMALL)SERIAL\b`,
    columnType('JSONB|BYTEA|TIMESTAMPTZ|CITEXT|TSVECTOR'),
    String.raw`\bTIMESTAMP(?:\(\d\))?\s+WITH(?:OUT)?\s+TIME\s+ZONE\b`,
    String.raw`${columnType('UUID')}\s+(?:PRIMARY|NOT|DEFAULT|REFERENCES|UNIQUE)\b`,
    String.raw`\bON\s+CONFLICT\s*(?:\(|DO\b|ON\s+CONSTRAINT\b)`,
    String.raw`\bILIKE\s+['$?:%]`,
    String.raw`\bRETURNING\s+(?:\*|"|id\b)`,
    String.raw`\bCREATE\s+(?:EXTENSION|SEQUENCE|DOMAIN|POLICY|TYPE|MATERIALIZED\s+VIEW|(?:UNIQUE\s+)?INDEX\s+CONCURRENTLY)\b`,
    String.raw`\bLANGUAGE\s+plpgsql\b`,
    String.raw`\b(?:AS|DO)\s+\$\w*\$(?<!LANGUAGE\s+JAVASCRIPT\s+AS\s+\S+)`,
    String.raw`\bAS\s+IDENTITY\b(?<=GENERATED[\w\s]+)`,
    String.raw`\bALTER\s+TABLE\s+ONLY\s+[\w"]+\.`,
    String.raw`\bCOMMENT\s+ON\s+(?:TABLE|COLUMN)\b`,
    String.raw`\bSET\s+(?:search_path|statement_timeout|client_encoding)\b`,
    String.raw`\bpg_catalog\.`,
    String.raw`\bFOR\s+(?:NO\s+KEY\s+UPDATE|KEY\s+SHARE)\b`,
    String.raw`\bDISTINCT\s+ON\s*\(`,
    String.raw`(?<=[=<>(,] ?)\$\d+\b`,
    String.raw`\b(?:TABLE|INSERT\s+INTO|DELETE\s+FROM|UPDATE|JOIN|TABLE\s+IF\s+NOT\s+EXISTS)\s+"`,
  ],
};

const QUOTES_AND_COMMENTS =
  /'(?:[^'\\]|\\[^])*'?|"(?:[^"\\]|\\[^])*"?|`[^`]*`?|(?:--|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g;

/** Keeps the quotes themselves, which are evidence, and every offset. */
function blankInside(found: string): string {
  const quote = found.charAt(0);
  if (!`'"\``.includes(quote) || found.length < 2) return ' '.repeat(found.length);
  return quote + ' '.repeat(found.length - 2) + quote;
}

let patterns: [ForeignDialect, RegExp][] | undefined;

/** Finds a sign, outside strings and comments, that the text was written for another database. */
export function detectDialect(text: string): DialectEvidence | undefined {
  patterns ??= Object.entries(MARKS).map(([dialect, marks]) => [
    dialect as ForeignDialect,
    new RegExp(marks.join('|'), 'im'),
  ]);
  const code = text.slice(0, SAMPLE_LENGTH).replace(QUOTES_AND_COMMENTS, blankInside);
  for (const [dialect, pattern] of patterns) {
    const found = pattern.exec(code);
    if (!found) continue;
    const span = { start: found.index, end: found.index + found[0].length };
    return { dialect, evidence: found[0].trim().replace(/\s+/g, ' '), span };
  }
  return undefined;
}
