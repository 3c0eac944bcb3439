/** Chooses the rows that two transactions with placeholders are about, and writes their statements out. */
import type { Input } from '../../resolver';
import { walk, type Span } from '../../sql';
import { printLiteral, TEXT } from '../../values';
import { sample } from '../witness/inputs';
import { POSITIONS, setUpFor, type Layout } from './grid';
import type { Line } from './parties';
import { cueOf, levelCues, roleName, type Cue, type Rehearsal } from './rehearsal';
import type { Half, Suspect } from './suspects';
import { picksRows, variablesOf, type Occurrence } from './variables';

/** For each of the two parties, the position of the row that it holds and of the row that it waits for. */
export interface Pattern {
  readonly name: 'same key' | 'crossed keys' | 'different keys' | 'absent keys';
  readonly positions: readonly [readonly [number, number], readonly [number, number]];
}

const { first, second, absent, otherAbsent } = POSITIONS;

export const PATTERNS: readonly Pattern[] = [
  {
    name: 'same key',
    positions: [
      [first, first],
      [first, first],
    ],
  },
  {
    name: 'crossed keys',
    positions: [
      [first, second],
      [second, first],
    ],
  },
  {
    name: 'absent keys',
    positions: [
      [absent, absent],
      [otherAbsent, otherAbsent],
    ],
  },
  {
    name: 'absent keys',
    positions: [
      [absent, absent],
      [absent, absent],
    ],
  },
  {
    name: 'absent keys',
    positions: [
      [absent, otherAbsent],
      [otherAbsent, absent],
    ],
  },
  {
    name: 'absent keys',
    positions: [
      [first, absent],
      [absent, first],
    ],
  },
  {
    name: 'absent keys',
    positions: [
      [absent, first],
      [first, absent],
    ],
  },
  {
    name: 'different keys',
    positions: [
      [first, first],
      [second, second],
    ],
  },
];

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
    return { name: roleName(side), cues: [...levelCues(half.party.isolation), cueOf('BEGIN'), ...cues] };
  });
  const setUp = setUpFor(halves.flatMap(linesOf), {
    ...layout,
    contested: tables,
    absent: pattern.name === 'absent keys',
  });
  return { setUp, roles, server: halves[0].holds.forecast?.subject.server };
}

function positionsOf(
  { party, holds, waits }: Half,
  [held, awaited]: readonly [number, number],
): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [line, position] of [
    [holds, held],
    [waits, awaited],
  ] as const) {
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
