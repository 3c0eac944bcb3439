/** What happened in each step of a scenario, in one form for the server and for the prediction. */
import type { DataLock, FileReport, Resumed, Row, StatementReport } from '../../analysis';
import type { Step } from './scenario';

export interface Result {
  outcome: StatementReport['outcome'] | Resumed['outcome'];
  errorCode?: number;
  /** The server's error message, or why there is no prediction. Never compared. */
  reason?: string;
  rows?: Row[];
}

export interface PlayedStep extends Step {
  result: Result;
  /** The statements that were waiting and ended during this step. A session has at most one. */
  resumed: { session: string; result: Result }[];
  /** All of `data_locks` after this step, sorted; see `lockLines`. */
  locks: string[];
  /** The server's EXPLAIN, as a hint for readers. Never compared. */
  plan?: string[];
}

export type Transcript = PlayedStep[];

/** Hidden row ids come from a counter that the whole server shares, so only their number can be predicted. */
const maskRowIds = (line: string): string => line.replace(/0x0000[0-9A-F]{8}\b/g, 'ROW_ID');

const oneLine = (text: string): string => text.replace(/\p{Cc}/gu, (control) => encodeURIComponent(control));

function lockLine({ session, table, index, mode, status, data }: DataLock): string {
  const place = index === null ? table : `${table}.${index}`;
  const parts = [session, place, mode, data !== null && `(${data})`, status === 'WAITING' && status];
  return oneLine(parts.filter(Boolean).join(' '));
}

/** Each distinct lock as `A orders IX` or `B orders.PRIMARY X,GAP (7) WAITING`. */
export const lockLines = (locks: readonly DataLock[]): string[] =>
  [...new Set(locks.map(lockLine))].map(maskRowIds).sort();

/** The lines of `all` that are left once each of `some` has cancelled one. */
export function without(all: readonly string[], some: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of some) counts.set(line, (counts.get(line) ?? 0) + 1);
  return all.filter((line) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, count - 1);
    return count <= 0;
  });
}

export const outcomeText = ({ outcome, errorCode }: Result): string =>
  outcome === 'error' ? `error ${errorCode}` : outcome;

export const rowLines = ({ rows = [] }: Result): string[] => rows.map((row) => `row ${JSON.stringify(row)}`);

/** A step for a reader: its outcome and rows, the waiters that ended, and how `data_locks` changed. */
export const answerLines = (
  { result, resumed, locks }: PlayedStep,
  before: PlayedStep | undefined,
): string[] => [
  outcomeText(result),
  ...rowLines(result),
  ...resumed.flatMap(({ session, result }) => [
    `${session} resumes: ${outcomeText(result)}`,
    ...rowLines(result),
  ]),
  ...without(before?.locks ?? [], locks).map((lock) => `- ${lock}`),
  ...without(locks, before?.locks ?? []).map((lock) => `+ ${lock}`),
];

/** The prediction, from a report that was made with `dataLocks`. */
export function transcriptOf({ statements }: FileReport): Transcript {
  const sessionAt = new Map(statements.map(({ line, session }) => [line, session]));
  return statements.flatMap((statement): Transcript => {
    const { line, sql, session, outcome, errorCode, reason, rows, resumed = [], dataLocks = [] } = statement;
    if (session === undefined) return [];
    const ended = resumed.map(({ line, ...result }) => ({ session: sessionAt.get(line) ?? '', result }));
    const result = { outcome, errorCode, reason, rows };
    return [{ line, sql, session, result, resumed: ended, locks: lockLines(dataLocks) }];
  });
}
