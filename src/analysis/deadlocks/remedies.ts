/** The usual cures for a deadlock, each tried by searching again. */
import { parseStatement, printIdentifier, type Span } from '../../sql';
import { columnsOf, indexStatement, isNewIndex } from '../rules/index-advice';
import { quote } from '../script/script';
import { locksGaps } from '../settings';
import type { Stepwise } from '../steps';
import { forecast } from '../witness/forecast';
import type { Subject } from '../witness/trial';
import { code, say, type Prose } from '../wording/prose';
import { rewritten } from './casting';
import { statementsIn, type Share } from './cause';
import { shareTable } from './collisions';
import { deadlocksIn, hasRows, type Contest, type Scope } from './contest';
import type { Budget } from './budget';
import type { Discovery } from './pairing';
import { lineOf, tablesLockedBy, type Line, type Party } from './parties';

export interface Cure {
  readonly kind: 'another-order' | 'lock-earlier' | 'index' | 'read-committed';
  readonly advice: Prose;
  /** Whether the search comes up empty with it. */
  readonly works: boolean;
}

interface Proposal extends Omit<Cure, 'works'> {
  readonly contest: Contest;
}

export function* curesFor(discovery: Discovery, budget: Budget): Stepwise<Cure[]> {
  const shares = statementsIn(discovery.cycle);
  const scope = { budget, withinStatements: discovery.cycle.withinStatement };
  const cures: Cure[] = [];
  for (const propose of [anotherOrder, lockEarlier, addIndex, readCommitted]) {
    const proposal = propose(discovery, shares);
    if (!proposal) continue;
    const { kind, advice, contest } = proposal;
    cures.push({ kind, advice, works: yield* comesUpEmpty(contest, scope) });
  }
  return cures;
}

function* comesUpEmpty(contest: Contest, scope: Scope): Stepwise<boolean> {
  const gaveUp = scope.budget.untried;
  for (const found of deadlocksIn(contest, scope)) {
    if (found) return false;
    yield 0;
  }
  return scope.budget.untried === gaveUp;
}

/** A party that meets a copy of itself is changed in both. */
function withLines(contest: Contest, change: (party: Party) => Partial<Party>): Contest {
  const [a, b] = contest.parties;
  // What locks no table of the other's cannot matter, and changing it would cost its trials.
  const trimmed = (party: Party): Party => {
    const others =
      contest.parties.length === 2 && !hasRows(contest.parties) ? (party === a ? b : a)?.lines : undefined;
    return others
      ? { ...party, lines: party.lines.filter((line) => others.some((other) => shareTable(line, other))) }
      : party;
  };
  const changed = new Map(
    [...new Set(contest.parties)].map((party) => [party, { ...party, ...change(trimmed(party)) }]),
  );
  return { ...contest, parties: contest.parties.map((party) => changed.get(party) ?? party) };
}

const lineNumber = ({ answer }: Line): string => String(answer.unit.line);

function anotherOrder(
  { contest, cause, pattern }: Discovery,
  shares: readonly Share[],
): Proposal | undefined {
  const kind = 'another-order';
  const [first, second] = shares;
  if (cause === 'gap-then-insert' || !first || !second) return undefined;
  const isSameCode = first.holds.text === second.holds.text && first.waits.text === second.waits.text;
  if (cause === 'lock-order' && isSameCode && pattern === 'crossed keys') {
    return {
      kind,
      advice: say`Sort the keys, so that every copy takes its rows in the same order.`,
      contest: { ...contest, without: pattern },
    };
  }
  const moved = shares.filter(({ holds, waits }) => holds !== waits).slice(isSameCode ? 0 : -1);
  const [share] = moved;
  if (!share) return undefined;
  const reordered = withLines(contest, ({ lines }) => ({
    lines: lines.flatMap((line) => {
      if (moved.some(({ waits }) => waits === line)) return [];
      return [
        ...moved
          .filter(({ holds }) => holds === line)
          .map(({ waits }) => waits)
          .slice(0, 1),
        line,
      ];
    }),
  }));
  return {
    kind,
    advice: say`Run line ${lineNumber(share.waits)} before line ${lineNumber(share.holds)}${share.holds.statement.kind === 'select' ? ', if it can do without that result' : ''}.`,
    contest: reordered,
  };
}

/** How to take the exclusive lock at the start: by changing the statement that shares it, or by one before that. */
export type EarlyLock = { readonly span: Span; readonly text: string } | { readonly sql: string };

export function earlyLockFor({ holds, waits, wait }: Share): EarlyLock | undefined {
  if (holds === waits || wait.kind !== 'innodb') return undefined;
  const clause =
    holds.statement.kind === 'select'
      ? holds.statement.locking.find(({ strength }) => strength === 'share')
      : undefined;
  if (clause)
    return {
      span: clause.span,
      text: quote(holds, clause.span).replace(/^(lock in share mode|for share)/i, 'FOR UPDATE'),
    };
  const read = waits.forecast?.reads.find(
    ({ access }) => access.source.table.name === wait.requested.table.name,
  );
  if (
    !read ||
    read.text !== waits.text ||
    read.access.reasons.served.length === 0 ||
    waits.forecast?.reads.length !== 1
  )
    return undefined;
  const { source, reasons } = read.access;
  const table = [...new Set([source.table.name, source.alias])].map(printIdentifier).join(' ');
  return {
    sql: `SELECT 1 FROM ${table} WHERE ${reasons.served.map(({ span }) => quote(waits, span)).join(' AND ')} FOR UPDATE`,
  };
}

function lockEarlier({ contest, cause }: Discovery, shares: readonly Share[]): Proposal | undefined {
  const locks = shares.flatMap((share) => {
    const lock = cause === 'gap-then-insert' ? undefined : earlyLockFor(share);
    return lock ? [{ line: share.holds, lock }] : [];
  });
  const chosen = cause === 'lock-order' ? locks.slice(-1) : locks;
  const [first] = chosen;
  if (!first) return undefined;
  const changed = withLines(contest, ({ lines }) => ({
    lines: lines.flatMap((line) => {
      const lock = chosen.find((candidate) => candidate.line === line)?.lock;
      if (!lock) return [line];
      return 'sql' in lock ? [respelled(line, lock.sql), line] : [respelled(line, rewritten(line, [lock]))];
    }),
  }));
  const how =
    'sql' in first.lock ? say`run ${code(first.lock.sql)} before` : say`use ${code('FOR UPDATE')} on`;
  return {
    kind: 'lock-earlier',
    advice: say`Lock earlier: ${how} line ${lineNumber(first.line)}.`,
    contest: changed,
  };
}

function respelled(line: Line, text: string): Line {
  const statement = parseStatement(text);
  return reforecast({ ...line, text, statement }, { text, statement });
}

function reforecast(line: Line, changes: Partial<Subject>): Line {
  const subject = line.forecast && { ...line.forecast.subject, ...changes };
  const outlook = subject && forecast(subject);
  return { ...line, forecast: outlook?.kind === 'cases' ? outlook : undefined };
}

function addIndex({ contest }: Discovery, shares: readonly Share[]): Proposal | undefined {
  const reads = shares
    .flatMap(({ holds, waits }) => [holds, waits])
    .flatMap((line) => line.forecast?.reads ?? []);
  const wide = reads.find(
    ({ locking, access: { source, reasons } }) =>
      locking &&
      reasons.unserved.length > 0 &&
      reasons.chosen.kind !== 'unique-key' &&
      isNewIndex(source.table, columnsOf(reasons.wanted)),
  );
  if (!wide) return undefined;
  const { table } = wide.access.source;
  const sql = indexStatement(table, columnsOf(wide.access.reasons.wanted));
  const indexed = withLines(contest, ({ lines }) => ({
    lines: lines.map((line) => {
      if (![...tablesLockedBy([line])].some(({ name }) => name === table.name)) return line;
      const catalog = line.forecast?.subject.catalog.fork();
      catalog?.apply(parseStatement(sql), { sql, lenient: true });
      return catalog ? reforecast(line, { catalog }) : line;
    }),
  }));
  return {
    kind: 'index',
    advice: say`Add an index: ${code(sql)}.`,
    contest: { ...indexed, extraSetUp: [sql] },
  };
}

function readCommitted({ contest }: Discovery): Proposal | undefined {
  if (!contest.parties.some(({ isolation }) => locksGaps(isolation))) return undefined;
  const isolation = 'READ COMMITTED';
  const relaxed = withLines(contest, ({ lines }) => ({
    isolation,
    lines: lines.map((line) => lineOf(line.answer, isolation) ?? line),
  }));
  return { kind: 'read-committed', advice: say`Use READ COMMITTED.`, contest: relaxed };
}
