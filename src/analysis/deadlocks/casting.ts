/** Chooses the rows that two transactions with placeholders are about, and writes their statements out. */
import type { Input } from '../../resolver';
import { walk, type Span } from '../../sql';
import { printLiteral, TEXT } from '../../values';
import { sample } from '../witness/inputs';
import { POSITIONS, setUpFor, type Layout } from './grid';
import type { Line } from './parties';
import { hasAbsentKeys, type Pattern } from './patterns';
import { cueOf, openingCues, roleName, type Cue, type Rehearsal } from './rehearsal';
import type { Half, Suspect } from './suspects';
import { picksRows, variablesOf, type Occurrence } from './variables';

const { first } = POSITIONS;

export interface Cast extends Pick<Layout, 'rows' | 'reversed'> {
  readonly suspect: Suspect;
  readonly pattern: Pattern;
}

/** `whole`: with all that the parties run up to their waits. Otherwise with the suspected statements alone. */
export function rehearsalOf({ suspect, pattern, ...layout }: Cast, whole: boolean): Rehearsal {
  const { halves, tables } = suspect;
  const linesOf = ({ party, holds, waits }: Half): Line[] =>
    whole ? party.lines.slice(0, party.lines.indexOf(waits) + 1) : [...new Set([holds, waits])];
  const roles = halves.map((half, side) => {
    const positions = positionsOf(half, pattern.positions[side] ?? [first, first]);
    const cues = linesOf(half).map((line) => cueFor(line, half, positions, side));
    const opening = openingCues(half.party.isolation);
    const holdsAfter =
      half.holds === half.waits ? undefined : opening.length + linesOf(half).indexOf(half.holds) + 1;
    return { name: roleName(side), cues: [...opening, ...cues], holdsAfter };
  });
  const setUp = setUpFor(halves.flatMap(linesOf), {
    ...layout,
    contested: tables,
    absent: hasAbsentKeys(pattern),
  });
  return { setUp, roles, server: halves[0].holds.forecast?.subject.server, isReversible: true };
}

/** A literal of application code is the same in every call, so a pattern that would vary it cannot occur. */
export function keepsConstants({ suspect, pattern }: Cast): boolean {
  const placed = new Map<string, number>();
  return suspect.halves.every((half, side) => {
    const positions = positionsOf(half, pattern.positions[side] ?? [first, first]);
    const occurrences = [half.holds, half.waits].flatMap((line) => variablesOf(half.party).get(line) ?? []);
    return occurrences.every(({ constant, variable }) => {
      const position = positions.get(variable);
      if (constant === undefined || position === undefined) return true;
      if (!placed.has(constant)) placed.set(constant, position);
      return placed.get(constant) === position;
    });
  });
}

function positionsOf(
  { party, holds, waits }: Half,
  [held, awaited]: readonly [number, number],
): Map<string, number> {
  const positions = new Map<string, number>();
  // What both statements name is the row that is waited for.
  const places = new Map([
    [waits, awaited],
    [holds, held],
  ]);
  for (const [line, position] of places) {
    for (const occurrence of variablesOf(party).get(line) ?? []) {
      const isNewKey =
        line.statement.kind === 'insert' && wouldCollide(occurrence, line) && position % 3 === 0;
      if (picksRows(occurrence, line) && !isNewKey && !positions.has(occurrence.variable))
        positions.set(occurrence.variable, position);
    }
  }
  return positions;
}

/** A plain INSERT of a unique key is meant to bring a new one. */
function wouldCollide({ table, input: { role } }: Occurrence, { statement }: Line): boolean {
  if (
    statement.kind !== 'insert' ||
    statement.replace ||
    statement.ignore ||
    statement.onDuplicate.length > 0
  )
    return false;
  const isReference = table?.foreignKeys.some(({ columns }) => role.column && columns.includes(role.column));
  return (
    !isReference &&
    (table?.indexes.some(
      ({ unique, parts }) => unique && parts.some(({ column }) => column === role.column),
    ) ??
      false)
  );
}

function cueFor(line: Line, { party }: Half, positions: Map<string, number>, side: number): Cue {
  const edits = (variablesOf(party).get(line) ?? []).map((occurrence) => {
    const { variable, input } = occurrence;
    const unused = POSITIONS.unused + 2 * (party.lines.indexOf(line) + party.lines.length * side);
    if (!picksRows(occurrence, line)) return { span: input.span, text: literalFor(input, unused) };
    if (!positions.has(variable) && !wouldCollide(occurrence, line))
      positions.set(variable, POSITIONS.own[side] ?? first);
    const position = positions.get(variable) ?? unused;
    const isTaken =
      wouldCollide(occurrence, line) && position % 3 === 0 && !removedEarlier(line, party.lines);
    return { span: input.span, text: literalFor(input, isTaken ? unused : position) };
  });
  return cueOf(rewritten(line, [...edits, ...qualifiersIn(line)]), line);
}

const removedEarlier = (line: Line, lines: readonly Line[]): boolean =>
  lines.slice(0, lines.indexOf(line)).some(({ statement }) => statement.kind === 'delete');

/** A range reaches from just below its row to just above the next one. */
function literalFor({ role, type }: Input, position: number): string {
  if (role.use === 'limit') return '10';
  if (role.use === 'offset') return '0';
  if (role.use === 'pattern') return printLiteral(`${String(sample(TEXT, position))}%`, TEXT);
  const known = type.kind === 'null' ? TEXT : type;
  const shift = role.use === 'lower-bound' ? -1 : role.use === 'upper-bound' ? 4 : 0;
  return printLiteral(sample(known, role.column ? position + shift : 1), known);
}

interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** A witness runs in a scratch database, and has no routine around it to select into. */
function qualifiersIn({ statement, text }: Line): Edit[] {
  const edits: Edit[] = [];
  walk(statement, (node) => {
    const name =
      node.kind === 'table' || node.kind === 'insert'
        ? node.table
        : node.kind === 'column'
          ? node
          : undefined;
    if (name?.database)
      edits.push({ span: { start: name.span.start, end: text.indexOf('.', name.span.start) + 1 }, text: '' });
    if (node.kind === 'select' && node.into) edits.push({ span: node.into.span, text: '' });
  });
  return edits;
}

/** The statement's own text, with some parts replaced. */
export function rewritten(
  { statement, text }: Pick<Line, 'statement' | 'text'>,
  edits: readonly Edit[],
): string {
  let [result, done] = ['', statement.span.start];
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    if (edit.span.start < done) continue;
    result += text.slice(done, edit.span.start) + edit.text;
    done = edit.span.end;
  }
  return result + text.slice(done, statement.span.end);
}
