/** The two questions that punctuation cannot answer, and that the splitter puts to the parser. */
import type { Statement } from '../ast';
import { Declined, ServerError } from '../errors';
import { endOfMatch, matchAt } from '../lexer/characters';
import { words } from '../lexer/keywords';
import { parseFirstStatement } from '../parser/parse';
import type { Span } from '../span';
import { FIRST_WORD, NEXT_STORED_PROGRAM, STATEMENT_OPENING } from './openings';
import type { Seam, Stretch } from './scanner';
import type { Problem, ScriptStatement } from './script';

function attempt(text: string): Statement | ServerError | Declined {
  try {
    return parseFirstStatement(text);
  } catch (error) {
    if (error instanceof ServerError || error instanceof Declined) return error;
    throw error;
  }
}

const CLOSING_END = /(?:^[ \t]*|;[ \t]*)END\b/gim;

/**
 * Where a trigger, routine or event ends when no `DELIMITER` sets it apart. One that does not parse is taken
 * to reach the last `END` before the next such program, or else only its first semicolon.
 */
export function endOfStoredProgram(text: string, start: number): number {
  const tree = attempt(text.slice(start));
  if (!(tree instanceof Error)) return start + tree.span.end;
  const ownHeading = matchAt(NEXT_STORED_PROGRAM, text, start);
  const next = ownHeading && matchAt(NEXT_STORED_PROGRAM, text, ownHeading.index + 1);
  const closing = [...text.slice(start, next?.index).matchAll(CLOSING_END)].at(-1);
  return closing ? start + closing.index + closing[0].length : start;
}

function verbAt(text: string, start: number): string {
  return matchAt(FIRST_WORD, text, start)?.[1]?.toUpperCase() ?? '';
}

/** The statements in a stretch of text: more than one where semicolons are missing. */
export function statementsIn(text: string, stretch: Stretch): ScriptStatement[] {
  const { seams, session } = stretch;
  const statements: ScriptStatement[] = [];
  const add = (span: Span, problem: Problem | undefined): void => {
    statements.push({
      text: text.slice(span.start, span.end),
      span,
      verb: verbAt(text, span.start),
      session,
      problem,
    });
  };
  let { start } = stretch;
  let fault: number | undefined;
  for (const seam of seams) {
    fault ??= firstFault(text, { start, end: stretch.end });
    if (!dividesStatements(text, start, seam, fault)) continue;
    const span = { start, end: seam.start };
    add(span, missingSemicolon(text, span));
    start = seam.end;
    fault = undefined;
  }
  const span = { start, end: stretch.end };
  add(span, stretch.problem ?? (stretch.interrupted ? missingSemicolon(text, span) : undefined));
  return statements;
}

/** The parser reads little more of these than the verb, so it would take the next statement for their tail. */
const BARELY_PARSED = words('SHOW DESC DESCRIBE FLUSH KILL XA');

/** The offset at which the text stops being one statement; `Infinity` if it never does. */
function firstFault(text: string, { start, end }: Span): number {
  if (BARELY_PARSED.has(verbAt(text, start))) return start;
  const result = attempt(text.slice(start, end));
  return result instanceof ServerError ? start + (result.span?.start ?? 0) : Infinity;
}

const TAKE_A_QUERY = words('INSERT REPLACE CREATE WITH EXPLAIN');
/** An INSERT with its rows, or a CREATE TABLE with its columns, needs no query. */
const OWN_BODY = /\b(?:VALUES?|SET)\b|^CREATE\s+TABLE\s+[^(]{1,200}\((?![^]*\bAS\s*$)/i;
const LEADS_ON = /(?:\(|\b(?:UNION|ALL|DISTINCT|EXCEPT|INTERSECT|FOR|KEY|ON|BEFORE|AFTER))$/i;
const LONGEST_LEAD = 16;
const BLANKS = /\s*/y;

/** These words are not reserved, so the line would pass for an alias or a column; nobody means it so. */
const LONE_TRANSACTION_VERB = /(?<=[\r\n])(?:BEGIN|COMMIT|ROLLBACK)[ \t]*;/iy;

/**
 * A line starts a new statement if the parse fails in its opening words, or just after, having taken them for
 * names. After an earlier fault it does so unless it could well belong to the broken statement.
 */
function dividesStatements(text: string, start: number, seam: Seam, fault: number): boolean {
  if (matchAt(LONE_TRANSACTION_VERB, text, seam.end)) return true;
  const openingEnd = endOfMatch(STATEMENT_OPENING, text, seam.end) ?? seam.end;
  if (fault >= seam.end) return fault <= (endOfMatch(BLANKS, text, openingEnd) ?? openingEnd);
  if (LEADS_ON.test(text.slice(Math.max(start, seam.start - LONGEST_LEAD), seam.start))) return false;
  const hasOwnBody = OWN_BODY.test(text.slice(start, seam.start));
  return (
    hasOwnBody ||
    !(['SELECT', 'WITH'].includes(verbAt(text, seam.end)) && TAKE_A_QUERY.has(verbAt(text, start)))
  );
}

/** A statement that has a fault of its own is left for the parser to describe. */
function missingSemicolon(text: string, { start, end }: Span): Problem | undefined {
  if (attempt(text.slice(start, end)) instanceof Error) return undefined;
  const lastWord = /\S{1,20}$/u.exec(text.slice(Math.max(start, end - 40), end))?.[0] ?? '';
  return {
    message: 'A semicolon is missing at the end of this statement.',
    span: { start: end - lastWord.length, end },
  };
}
