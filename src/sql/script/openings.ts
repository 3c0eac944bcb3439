/** How statements look at their start: enough to guess where one begins when the punctuation has failed. */
import { matchAt } from '../lexer/characters';

const OBJECT = String.raw`(?:TEMPORARY|TABLE|VIEW|DATABASE|SCHEMA|TRIGGER|PROCEDURE|FUNCTION|EVENT|USER)\b`;

const OPENING_WORDS = [
  String.raw`(?:SELECT|UPDATE|DELETE|INSERT|REPLACE|CREATE|CALL|EXPLAIN|SHOW|FLUSH|PREPARE|EXECUTE|SAVEPOINT|RELEASE\s+SAVEPOINT|TRUNCATE)(?![\w$(])`,
  String.raw`(?:BEGIN|COMMIT|ROLLBACK)(?=[ \t]*(?:[;\r\n]|$|WORK\b|TO\b))`,
  String.raw`(?:ALTER|DROP|RENAME|ANALYZE|OPTIMIZE)\s+${OBJECT}`,
  String.raw`(?:LOCK|UNLOCK)\s+TABLES?\b`,
  String.raw`START\s+TRANSACTION\b`,
  String.raw`SET\s+(?:@|(?:SESSION|GLOBAL|TRANSACTION|NAMES|AUTOCOMMIT|FOREIGN_KEY_CHECKS|TRANSACTION_ISOLATION)\b)`,
  String.raw`WITH\s+(?:RECURSIVE\b|\w+\s+AS\b)`,
].join('|');

const OPENINGS = String.raw`(?:\/\*!\d{0,6} ?)?(?:${OPENING_WORDS})`;

export const STATEMENT_OPENING = new RegExp(OPENINGS, 'iy');

/** A semicolon at the end of a line, or a line break before what looks like a new statement. */
export const LIKELY_BORDER = new RegExp(
  String.raw`;[ \t]*(?:[\r\n]|$)|[\r\n][ \t]*(?:${OPENINGS}|--[ \t]+session\b)`,
  'i',
);

const SESSION_MARKER = /--[ \t\u00a0]+session[ \t\u00a0]+([^\s:]+):?[ \t\u00a0]*(?=[\r\n]|$)/iy;

/** The name in a `-- session` comment that starts here. */
export function sessionNamedAt(text: string, start: number): string | undefined {
  const name = matchAt(SESSION_MARKER, text, start)?.[1] ?? '';
  return name && (/^\w+$/.test(name) || /^[\p{L}\d_]+$/u.test(name)) ? name : undefined;
}

export const DELIMITER_COMMAND = /DELIMITER[ \t]+(\S+)[^\r\n]*/iy;

/** The client's commands that end with their line, and need no semicolon. */
export const LINE_COMMAND = /(?:USE[ \t]+[^\s;]+|SOURCE[ \t]+[^\r\n;]*[^\s;]|EXIT|QUIT)(?=[ \t]*[\r\n])/iy;

const GAP = String.raw`(?:\s|\/\*!\d*|\*\/)`;
const PROGRAM = String.raw`CREATE${GAP}+(?:OR\s+REPLACE\s+)?(?:DEFINER\s*=\s*\S{1,300}?${GAP}+)?(?:TRIGGER|PROCEDURE|FUNCTION|EVENT)\b`;

/** The start of a statement whose body may hold semicolons. */
export const STORED_PROGRAM = new RegExp(String.raw`(?:\/\*!\d*\s*)?${PROGRAM}`, 'iy');

export const NEXT_STORED_PROGRAM = new RegExp(String.raw`\b${PROGRAM}`, 'gi');

export const FIRST_WORD = /(?:[\s(]|\/\*!\d*){0,500}([a-z_]+)/iy;
