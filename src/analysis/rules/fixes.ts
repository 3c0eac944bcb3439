/** Turns a remedy into edits, and into the file as it would be after them. */
import type { Column, Table } from '../../catalog';
import type { EmbeddedSql } from '../../embedded';
import { MappedText } from '../../embedded/mapped-text';
import { printIdentifier, shiftSpan, type Span } from '../../sql';
import type { Answer } from '../answer';
import type { Document, Options } from '../document';
import type { Fix } from '../explanation';
import { SchemaBuilder } from '../schema';
import type { Source } from '../script/script';
import { columnsOf, indexStatement } from './index-advice';
import type { Remedy } from './rule';
import { lineBreakOf } from './suppression';

export interface Candidate extends Omit<Fix, 'before' | 'after'> {
  readonly source: Source;
  readonly options: Options;
}

export function candidateOf(remedy: Remedy, finding: Answer, document: Document): Candidate | undefined {
  switch (remedy.kind) {
    case 'index':
      return addIndex(remedy.table, columnsOf(remedy.wanted), finding, document);
    case 'rewrite':
      return rewrite(remedy, document);
    case 'prepend': {
      // Application code would need a new call, which is not ours to write.
      if (remedy.answer.unit.host?.piece.kind === 'query') return undefined;
      const { unit, statement } = remedy.answer;
      const start = statement?.span.start ?? 0;
      const indent = ' '.repeat(document.lines.positionAt(unit.span.start).column);
      const text = `${remedy.sql};${lineBreakOf(document.source.text)}${indent}`;
      return rewrite({ ...remedy, span: { start, end: start }, text }, document);
    }
  }
}

function rewrite(
  change: { title: string; answer: Answer; span: Span; text: string },
  { source, options }: Document,
): Candidate | undefined {
  const {
    title,
    answer: { unit },
    text,
  } = change;
  const span = unit.editable(change.span);
  if (!span) return undefined;
  const edits = [{ span, text }];
  if (!unit.host || !source.embedded)
    return { title, edits, options, source: { ...source, text: spliced(source.text, span, text) } };

  const { piece, offset } = unit.host;
  if (text.includes("'") && !toleratesQuotes(piece, span, source.text)) return undefined;
  const { start, end } = shiftSpan(change.span, offset);
  const sql = MappedText.join([
    piece.sql.slice(0, start),
    MappedText.standIn(text, span),
    piece.sql.slice(end),
  ]);
  const pieces = source.embedded.pieces.map((other) =>
    other.span.start === piece.span.start ? { ...other, sql } : other,
  );
  return { title, edits, options, source: { ...source, embedded: { ...source.embedded, pieces } } };
}

const spliced = (text: string, { start, end }: Span, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

/** Where the host's string is itself in single quotes, ours would end it. */
function toleratesQuotes({ span, sql }: EmbeddedSql, edit: Span, file: string): boolean {
  const quotes = (text: string): number => text.split("'").length;
  return (
    span.start <= edit.start &&
    edit.end <= span.end &&
    quotes(file.slice(span.start, span.end)) === quotes(sql.text)
  );
}

/** A migration may have been applied already, and must then stay as it is. */
const MIGRATION = /(^|[\\/])(migrat\w*|changelogs?)[\\/]|(^|[\\/])(V\d[\d._]*__|\d{3,}[_-])[^\\/]*$/i;

function addIndex(
  table: Table,
  columns: readonly Column[],
  finding: Answer,
  document: Document,
): Candidate | undefined {
  const { source, options } = document;
  const names = columns.map(({ name }) => name);
  const sql = `${indexStatement(table, columns)};`;
  const title = `Add an index on ${table.name} (${names.join(', ')})`;
  const definition = document.answers.findLast(
    ({ turn, unit }) =>
      (unit.span.start < finding.unit.span.start || finding.unit.locals !== undefined) &&
      unit.session === undefined &&
      turn.step.definitions.some(
        (change) => (change.kind === 'altered' ? change.after : change.table).name === table.name,
      ),
  );
  if (definition) {
    const { end } = definition.unit.span;
    const terminator = source.embedded ? undefined : /^\s*;/.exec(source.text.slice(end, end + 200))?.[0];
    if (terminator === undefined || MIGRATION.test(source.path)) return undefined;
    const span = { start: end + terminator.length, end: end + terminator.length };
    const text = lineBreakOf(source.text) + sql;
    return {
      title,
      edits: [{ span, text }],
      options,
      source: { ...source, text: spliced(source.text, span, text) },
    };
  }
  if (!table.origin) return undefined;
  const schema = new SchemaBuilder(options.schema);
  schema.add({
    path: table.origin.path,
    text: `${table.database ? `USE ${printIdentifier(table.database)};` : ''}${sql}`,
  });
  const migration = { table: table.name, definedIn: table.origin.path, sql };
  return { title, edits: [], migration, source, options: { ...options, schema: schema.build() } };
}
