/** Writes out the statements of two transactions with literals in place of their placeholders. */
import type { Input } from '../../resolver';
import { walk, type Span } from '../../sql';
import { printLiteral, TEXT } from '../../values';
import { sample } from '../witness/inputs';
import { shareTable } from './collisions';
import { setUpFor, type Layout } from './grid';
import type { Line } from './parties';
import { hasAbsentKeys, type Pattern } from './patterns';
import { Placing } from './placing';
import { cueOf, openingCues, roleName, type Cue, type Rehearsal } from './rehearsal';
import type { Suspect } from './suspects';

export interface Cast extends Pick<Layout, 'rows' | 'reversed'> {
  readonly suspect: Suspect;
  readonly pattern: Pattern;
}

/** For each party: the suspected statements, and those before them that lock a table which the other locks too. */
export function linesWithRest({ halves }: Suspect): Line[][] {
  const [ours = [], theirs = []] = halves.map(({ party: { lines }, waits }) =>
    lines.slice(0, lines.indexOf(waits) + 1),
  );
  const meeting = (own: Line[], others: Line[]): Line[] =>
    own.filter((line) => others.some((other) => shareTable(line, other)));
  return [meeting(ours, theirs), meeting(theirs, ours)];
}

export const suspectedLines = ({ halves }: Suspect): Line[][] =>
  halves.map(({ holds, waits }) => [...new Set([holds, waits])]);

export function rehearsalOf({ suspect, pattern, ...layout }: Cast, lines: readonly Line[][]): Rehearsal {
  const { halves, tables } = suspect;
  const roles = halves.map((half, side) => {
    const own = lines[side] ?? [];
    const placing = new Placing(half, pattern, side);
    const cues = own.map((line) => cueFor(line, placing));
    const opening = openingCues(half.party.isolation);
    const holdsAfter = half.holds === half.waits ? undefined : opening.length + own.indexOf(half.holds) + 1;
    return { name: roleName(side), cues: [...opening, ...cues], holdsAfter };
  });
  const setUp = setUpFor(lines.flat(), {
    ...layout,
    contested: tables,
    absent: hasAbsentKeys(pattern),
    childless: pattern.twist === 'childless',
  });
  return { setUp, roles, server: halves[0].holds.forecast?.subject.server, isReversible: true };
}

function cueFor(line: Line, placing: Placing): Cue {
  const edits = placing.occurrencesIn(line).map((occurrence) => ({
    span: occurrence.input.span,
    text: literalFor(occurrence.input, placing.positionOf(occurrence, line)),
  }));
  return cueOf(rewritten(line, [...edits, ...qualifiersIn(line)]), line);
}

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
