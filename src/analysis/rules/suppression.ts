/** Comments that silence rules: `locklens-ignore RULE, RULE: reason` and `locklens-ignore-file RULE`. */
import type { Answer } from '../answer';
import type { Document } from '../document';
import type { Fix } from '../explanation';
import type { Notice, Span } from '../report';
import { RULES } from './index';

const DIRECTIVE = /\blocklens-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z][\w-]*\w)*)/i;

/** A directive that names no rule silences them all. */
const EVERY_RULE = '*';

export class Suppressions {
  readonly notices: Notice[] = [];
  private readonly inFile = new Set<string>();
  private readonly byStatement = new Map<Answer, Set<string>>();
  /** A finding can stand outside any SQL, as on a network call. A comment on or above its line silences it. */
  private readonly onLines = new Map<number, Set<string>>();

  constructor(private readonly document: Document) {
    for (const { text, span } of document.comments) {
      const [directive, isForFile, list = ''] = DIRECTIVE.exec(text) ?? [];
      if (!directive) continue;
      const names = list.toLowerCase().match(/[\w-]+/g) ?? [EVERY_RULE];
      for (const name of names) this.checkName(name, span);
      if (isForFile) for (const name of names) this.inFile.add(name);
      else this.attach(names, span);
    }
  }

  silences(rule: string, answer: Answer, finding: Span): boolean {
    const sets = [this.inFile, this.byStatement.get(answer), this.onLines.get(this.lineOf(finding.start))];
    return sets.some((names) => names?.has(rule) === true || names?.has(EVERY_RULE) === true);
  }

  private attach(names: readonly string[], comment: Span): void {
    const line = this.lineOf(comment.end);
    const startsLine =
      this.document.source.text.slice(this.lineStart(comment.start), comment.start).trim().length <= 2;
    addTo(this.onLines, startsLine ? line + 1 : line, names);
    for (const answer of this.targetsOf(comment, startsLine)) addTo(this.byStatement, answer, names);
  }

  /** The statement that a comment stands in or behind, or else the next one. */
  private targetsOf(comment: Span, startsLine: boolean): Answer[] {
    const line = this.lineOf(comment.start);
    const places = this.document.answers.flatMap((answer) => {
      const { span, host } = answer.unit;
      return [span, ...(host?.piece.kind === 'query' ? [host.piece.use] : [])].map((place) => ({
        answer,
        place,
      }));
    });
    const around = places.filter(
      ({ place, answer }) =>
        answer.category !== 'definition' &&
        place.start <= comment.start &&
        (comment.start < place.end || (!startsLine && this.lineOf(place.end) === line)),
    );
    if (around.length > 0) return around.map(({ answer }) => answer);
    const after = places.filter(({ place }) => place.start >= comment.start);
    const next = after.reduce((least, { place }) => Math.min(least, place.start), Infinity);
    return after.filter(({ place }) => place.start === next).map(({ answer }) => answer);
  }

  private checkName(name: string, span: Span): void {
    if (name === EVERY_RULE || RULES.some((rule) => rule.name === name)) return;
    const message = `There is no rule named "${name}". The rules are ${RULES.map((rule) => rule.name).join(', ')}. A reason goes after a colon.`;
    this.notices.push({ kind: 'warning', message, span, line: this.lineOf(span.start) + 1 });
  }

  private lineOf(offset: number): number {
    return this.document.lines.positionAt(offset).line;
  }

  private lineStart(offset: number): number {
    return offset - this.document.lines.positionAt(offset).column;
  }
}

function addTo<Key>(sets: Map<Key, Set<string>>, key: Key, names: readonly string[]): void {
  sets.set(key, new Set([...(sets.get(key) ?? []), ...names]));
}

/** Writes the comment on a line of its own, above the statement or the expression that holds it. */
export function suppressionEdits(
  document: Document,
  rule: string,
  answer: Answer,
  finding: Span,
): Pick<Fix, 'title' | 'edits'>[] {
  const { path, text } = document.source;
  const piece = answer.unit.host?.piece;
  const inCode = piece?.kind === 'query';
  const holder = inCode ? piece.span : answer.unit.span;
  const isInSql =
    !inCode ||
    piece.sql
      .sourcesOf({ start: 0, end: piece.sql.text.length })
      .some(({ start, end }) => start <= finding.start && finding.start < end);
  const anchor = isInSql ? holder.start : finding.start;
  const start = anchor - document.lines.positionAt(anchor).column;
  const indent = /^[ \t]*/.exec(text.slice(start, anchor))?.[0] ?? '';
  const [open, close] = inCode ? commentMarks(path) : ['--', ''];
  const edit = (directive: string): Fix['edits'] => [
    {
      span: { start, end: start },
      text: `${indent}${open} ${directive} ${rule}${close}${lineBreakOf(text)}`,
    },
  ];
  return [
    { title: `Ignore ${rule} for this statement`, edits: edit('locklens-ignore') },
    { title: `Ignore ${rule} in this file`, edits: edit('locklens-ignore-file') },
  ];
}

export const lineBreakOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

function commentMarks(path: string): [string, string] {
  if (/\.xml$/i.test(path)) return ['<!--', ' -->'];
  return [/\.(py|pyi|rb|rake)$/i.test(path) ? '#' : '//', ''];
}
