/** The deadlock-log reader: unwrap the lines, parse the reports, decode their records, and link them to the code. */
import type { Analysis } from '../analysis';
import type { Answer } from '../answer';
import { pathOf } from '../deadlocks/telling';
import type { Schema } from '../schema';
import { adviceOn } from './advice';
import { fingerprintOf } from './fingerprint';
import { loggedLock } from './locks';
import { StatementFinder } from './matching';
import { parseLog } from './parse';
import { patternOf } from './patterns';
import type { PrintedDeadlock, PrintedLock } from './printed';
import { Records } from './records';
import type {
  DeadlockLog,
  LoggedDeadlock,
  LoggedLock,
  LoggedTransaction,
  LogSource,
  SourceStatement,
} from './report';
import { omissionsOf, problemWith, storyOf } from './story';
import { KnownTables } from './tables';
import { takerOf } from './taker';
import { unwrap } from './unwrap';
import { waitsIn, type Wait } from './waits';

export interface LogOptions {
  readonly schema?: Schema;
  /** The files in which to look for the logged statements. Their own tables are known too. */
  readonly analyses?: readonly Analysis[];
}

const MAX_SOURCES = 5;

export const looksLikeDeadlockLog = (text: string): boolean =>
  /\*\*\*\s\(\d+\)\s(TRANSACTION|HOLDS|WAITING)|TOO DEEP OR LONG SEARCH|trx\sid\s\w+\slock.{0,80}waiting/.test(
    text,
  );

export function explainDeadlockLog(text: string, { schema, analyses = [] }: LogOptions = {}): DeadlockLog {
  const reports = parseLog(unwrap(text));
  if (reports.length === 0) return { deadlocks: [], problem: problemWith(text) };
  const tables = new KnownTables(schema, analyses);
  const databases = reports.flatMap(({ parties }) =>
    parties.flatMap(({ waitsFor }) => waitsFor?.database ?? []),
  );
  const finder = new StatementFinder(analyses, [...new Set(databases)]);
  const firsts = new Map<string, number>();
  const deadlocks = reports.map((report, position) => {
    const signature = signatureOf(report);
    const repeats = firsts.get(signature);
    if (repeats === undefined) firsts.set(signature, position);
    return { ...explainReport(report, tables, finder), repeats };
  });
  return { deadlocks };
}

/** The same for every deadlock between the same statements, whatever their values and their order. */
const signatureOf = ({ parties }: PrintedDeadlock): string =>
  parties
    .map(({ sql, waitsFor: lock }) => {
      const kind = lock?.kind === 'record' ? [lock.table, lock.index, lock.mode] : [lock?.table, lock?.mode];
      return JSON.stringify([fingerprintOf(sql).shape, kind]);
    })
    .sort()
    .join();

function explainReport(
  report: PrintedDeadlock,
  tables: KnownTables,
  finder: StatementFinder,
): LoggedDeadlock {
  const waits = waitsIn(report);
  const records = new Records(report.parties, tables);
  const locks = new Map<PrintedLock, LoggedLock>();
  function logged(lock: PrintedLock): LoggedLock {
    const known = locks.get(lock) ?? loggedLock(lock, records.decode(lock));
    locks.set(lock, known);
    return known;
  }
  const transactions = report.parties.map((party): LoggedTransaction => {
    const { number, line, id, thread, activeSeconds, sql, holds, waitsFor } = party;
    const caused = waits.find(({ holder }) => holder === party);
    return {
      number,
      line,
      id,
      thread,
      activeSeconds,
      sql,
      holds: holds.map((lock) => ({ ...logged(lock), ...(lock.waiting && { queued: true }) })),
      waitsFor: waitsFor ? logged(waitsFor) : null,
      blockedBy: waits.find(({ waiter }) => waiter === party)?.holder?.number ?? null,
      story: storyOf(party, waits, logged),
      sources: sourcesOf(finder.find(sql), caused, caused ? logged(caused.wanted).data : null),
    };
  });
  return {
    line: report.line,
    time: report.time,
    victim: report.victim ?? null,
    pattern: adviceOn(patternOf(report, waits, (lock) => records.isUnique(lock))),
    transactions,
    notes: [...omissionsOf(report, waits), ...records.notes()],
  };
}

/** Where several statements match, one whose transaction explains the held lock is the likelier. */
function sourcesOf(matches: readonly Answer[], caused: Wait | undefined, data: string | null): LogSource[] {
  const found = matches.map((answer) => ({ answer, taker: caused && takerOf(answer, caused, data) }));
  return found
    .sort((a, b) => (b.taker?.fit ?? 0) - (a.taker?.fit ?? 0))
    .slice(0, MAX_SOURCES)
    .map(({ answer, taker }) => ({ ...placeOf(answer), heldSince: taker && placeOf(taker.answer) }));
}

const placeOf = (answer: Answer): SourceStatement => ({
  path: pathOf(answer),
  ...answer.place,
  sql: answer.unit.sql,
});
