/** From a source file to its scripts. */
import type { EmbeddedSql, HostFile, HostTransaction } from '../../embedded';
import {
  detached,
  detectDialect,
  shiftSpan,
  splitScript,
  LineIndex,
  type ScriptStatement,
  type Span,
} from '../../sql';
import type { AnalysisCache } from '../cache';
import { mapInSteps, type Stepwise } from '../steps';
import { parse, type Parsed } from './parsing';
import { withoutSecrets } from './secrets';
import { isScenario, type Script, type Source, type Unit } from './script';

export interface Reading {
  readonly lines: LineIndex;
  readonly scripts: readonly Script[];
  /** Without their markers in SQL, with them in other languages. */
  readonly comments: readonly { readonly text: string; readonly span: Span }[];
}

const READINGS = new WeakMap<Source, Reading>();

/** A source is read once to learn whether it needs a schema, and that reading serves its analysis too. */
export function* readSource(source: Source, cache: AnalysisCache): Stepwise<Reading> {
  const reading = READINGS.get(source) ?? (yield* read(source, new LineIndex(source.text), cache));
  READINGS.set(source, reading);
  return reading;
}

function* read(source: Source, lines: LineIndex, cache: AnalysisCache): Stepwise<Reading> {
  if (source.embedded) return yield* readHostFile(source.embedded, lines, cache);
  const { statements, comments } = splitScript(source.text);
  const units = yield* mapInSteps(statements, (statement) => unitOf(statement, lines, cache));
  return { scripts: [inOurDialect({ kind: 'sql', units }, source.text)], comments, lines };
}

function* readHostFile(file: HostFile, lines: LineIndex, cache: AnalysisCache): Stepwise<Reading> {
  const scripts: Script[] = [];
  const comments = [...file.comments];
  const transactions = new Map<HostTransaction, Unit[]>();
  for (const [position, piece] of file.pieces.entries()) {
    yield position / file.pieces.length;
    const { transaction, sql } = piece;
    const split = splitScript(sql.text);
    comments.push(...split.comments.map(({ text, span }) => ({ text, span: sql.toFile(span) })));
    const units = split.statements.map((statement) => unitOf(statement, lines, cache, piece));
    const earlier = transaction && transactions.get(transaction);
    if (piece.kind === 'script') scripts.push(inOurDialect({ kind: 'sql', units }, sql.text));
    else if (earlier) earlier.push(...units);
    else {
      scripts.push({ kind: 'host', units, transaction });
      if (transaction) transactions.set(transaction, units);
    }
  }
  return { scripts, comments, lines };
}

function unitOf(
  statement: ScriptStatement,
  lines: LineIndex,
  cache: AnalysisCache,
  piece?: EmbeddedSql,
): Unit {
  const { session } = statement;
  // A cached statement outlives the file as it is now.
  const text = detached(statement.text);
  const offset = statement.span.start;
  const shifted = (span: Span): Span => shiftSpan(span, offset);
  const locate = piece ? (span: Span): Span => piece.sql.toFile(shifted(span)) : shifted;
  const editable = piece ? (span: Span): Span | undefined => piece.sql.editableSpan(shifted(span)) : shifted;
  const span = locate({ start: 0, end: text.length });
  const parsed = problemOf(statement, piece) ?? parse(text, cache);
  const line = lines.positionAt(span.start).line + 1;
  return {
    sql: withoutSecrets(text),
    text,
    parsed,
    line,
    span,
    session,
    host: piece && { piece, offset },
    rulesOut: piece?.rulesOut,
    locate,
    editable,
  };
}

function problemOf({ problem, span }: ScriptStatement, piece: EmbeddedSql | undefined): Parsed | undefined {
  if (piece?.declined) return { kind: 'problem', reason: piece.declined.reason };
  return problem && { kind: 'problem', reason: problem.message, span: shiftSpan(problem.span, -span.start) };
}

/** Much of another dialect parses as MySQL, but what we would say of its locks would be wrong. */
function inOurDialect(script: Script, text: string): Script {
  const isSuspect = !isScenario(script) && script.units.some(({ parsed }) => parsed.kind === 'problem');
  const other = isSuspect ? detectDialect(text) : undefined;
  if (!other) return script;
  const reason = `This looks like ${other.dialect} (${other.evidence}), and Lock Lens models only MySQL.`;
  return { ...script, units: script.units.map((unit) => ({ ...unit, parsed: { kind: 'problem', reason } })) };
}
