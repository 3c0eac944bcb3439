/** A recording of tables, one statement with placeholders, and the locks that it took once they had many rows. */
import { analyse, type Lock, type StatementReport } from '../../src/analysis';
import { judged, type Judgement } from './case';
import { HEADER, MARK } from './recording';
import { falseAlarms, kindOf, wholeTableFaults } from './schema-only';

/** Over all the values that were tried. Kinds of lock are written `table|index|mode`. */
export interface Taken {
  /** Each kind, with the most records that had it at once. */
  readonly most: ReadonlyMap<string, number>;
  /** Each page of an index ends in a supremum, so these kinds are no news where a prediction lacks them. */
  readonly suprema: readonly string[];
  readonly wholeTables: readonly string[];
}

export function formatTaken(text: string, server: string, plan: string, taken: Taken): string {
  const answers = [
    `plan ${plan}`,
    ...[...taken.most].map(([kind, count]) => `lock ${kind} ${count}`).sort(),
    ...taken.suprema.map((kind) => `supremum ${kind}`),
    ...taken.wholeTables.map((table) => `whole ${table}`),
  ];
  return [HEADER + server, text, ...answers.map((answer) => MARK + answer), ''].join('\n');
}

const answersIn = (recording: string, word: string): string[] =>
  recording.split('\n').flatMap((line) => line.split(`${MARK}${word} `).slice(1));

function parseTaken(recording: string): Taken {
  const locks = answersIn(recording, 'lock').map((answer) => answer.split(' '));
  return {
    most: new Map(locks.map(([kind = '', count]) => [kind, Number(count)])),
    suprema: answersIn(recording, 'supremum'),
    wholeTables: answersIn(recording, 'whole'),
  };
}

export interface Comparison extends Judgement {
  /** Predicted kinds that no run took. Sixty runs may not meet every case, so they are not counted as wrong. */
  readonly unconfirmed: readonly string[];
}

export function judgeOnLargeTables(recording: string): Comparison {
  const { sql, outcome, reason, locks } = analyse({
    path: 'recording.sql',
    text: recording,
  }).report.statements.at(-1) as StatementReport;
  if (outcome === 'unknown')
    return { verdict: 'declined', details: [sql, `declined: ${reason}`], unconfirmed: [] };
  const { most, suprema, wholeTables } = parseTaken(recording);
  const kept = locks.filter(({ transient }) => !transient);
  const faults = [
    ...[...most].flatMap(([kind, count]) => faultsOf(kind, count, kept)),
    ...wholeTableFaults(locks, wholeTables),
  ];
  return {
    ...judged(`${sql}\n    server's plan: ${answersIn(recording, 'plan').join()}`, faults),
    unconfirmed: falseAlarms(locks, [...most.keys(), ...suprema]),
  };
}

/** An implicit lock is listed once the statement meets its own row, and a next-key lock holds a gap lock. */
function faultsOf(kind: string, count: number, predicted: readonly Lock[]): string[] {
  const covering = predicted.filter((lock) => [kindOf(lock), `${kindOf(lock)},GAP`].includes(kind));
  if (covering.length === 0) return [`server only: ${kind}`];
  const isUnderstated = count > covering.length && covering.every(({ extent }) => extent === 'one');
  return isUnderstated ? [`predicted on one record, and taken on ${count}: ${kind}`] : [];
}
