import type { Span } from '../sql';
import type { EmbeddedSql } from './found';
import { MAX_VARIANTS } from './limits';
import { MappedText } from './mapped-text';
import { fillPlaceholders, type Conventions, type Filled } from './placeholders';
import { render, type Choice, type Template } from './template';

/** The comma or the operator that code leaves over when it builds a list in a loop, and strips afterwards. */
const LEFT_OVER =
  /('(?:[^'\\]|\\.)*')|,(?=\s*(?:\)|$|WHERE\b|ON\s+DUPLICATE\b))|(?<=\(|\bVALUES|\bSET)\s*,|(?<=\bWHERE)\s+(?:AND|OR)\b/gi;

/** A piece that runs by itself, where it is written. The caller adds what it knows beyond that. */
export function pieceOf(template: Template, span: Span, conventions: Conventions = {}): EmbeddedSql {
  const fill = (flipped?: Choice): Filled & { choices: Choice[] } => {
    const rendering = render(template, flipped);
    const text =
      template.length > 1 ? rendering.text.replace(LEFT_OVER, ([, quoted]) => quoted ?? ' ') : rendering.text;
    const filled = fillPlaceholders({ ...rendering, text }, conventions);
    return { ...filled, sql: filled.sql.writtenIn(span), choices: rendering.choices };
  };
  const { choices, ...filled } = fill();
  const variants = (filled.declined ? [] : choices.slice(0, MAX_VARIANTS)).flatMap((choice) => {
    const { sql, declined } = fill(choice);
    return declined ? [] : [{ condition: choice.condition, span: choice.span, sql }];
  });
  return { ...plainPiece('query', filled.sql, span), ...filled, variants };
}

export function plainPiece(kind: EmbeddedSql['kind'], sql: MappedText, span: Span): EmbeddedSql {
  return { kind, sql, span, use: span, repeated: false, values: [], variants: [], autocommit: false };
}

/** Stands for SQL that is past a limit, so that the user learns why it has no answer. */
export function refusedPiece(text: string, span: Span, reason: string): EmbeddedSql {
  const excerpt = text.slice(span.start, Math.min(span.end, span.start + 60)).replace(/\s+/g, ' ');
  return { ...plainPiece('query', MappedText.standIn(excerpt, span), span), declined: { reason, span } };
}
