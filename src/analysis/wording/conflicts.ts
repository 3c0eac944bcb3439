/** What happens between sessions: waits, deadlocks and anomalies. */
import type { Anomaly as EngineAnomaly, Blocker as EngineBlocker, Deadlock } from '../../executor';
import { printLiteral } from '../../values';
import type { Answer } from '../answer';
import type { Anomaly, Blocker, DeadlockReport, Place } from '../report';
import { lockPhrase, shortened } from './lock-names';
import { metadataPhrase } from './metadata';
import { code, plain, say, type Prose } from './prose';

interface Party {
  readonly session: string;
  readonly statement: number;
  readonly lock: Prose;
}

export function partiesOf(edge: EngineBlocker): { waiter: Party; blocker: Party; isQueued: boolean } {
  if (edge.kind === 'metadata') {
    const [waiter, blocker] = [edge.requested, edge.blocking];
    return {
      waiter: { ...waiter, lock: metadataPhrase(waiter) },
      blocker: { ...blocker, lock: metadataPhrase(blocker) },
      isQueued: blocker.status === 'PENDING',
    };
  }
  const partyOf = (lock: typeof edge.requested): Party => ({
    session: lock.transaction.owner,
    statement: lock.statement,
    lock: lockPhrase(lock),
  });
  return {
    waiter: partyOf(edge.requested),
    blocker: partyOf(edge.blocking),
    isQueued: edge.blocking.status === 'WAITING',
  };
}

const placeOf = (statement: number, answer: Answer): Place | undefined =>
  answer.performance.answers[statement]?.place;

/** "session A holds a record `X` lock there, taken on line 12" */
export function obstacleText(edge: EngineBlocker, answer: Answer): Prose {
  const { blocker, isQueued } = partiesOf(edge);
  const lock = edge.kind === 'innodb' ? lockPhrase(edge.blocking, edge.requested) : blocker.lock;
  const line = placeOf(blocker.statement, answer)?.line;
  const where = line === undefined ? '' : `, ${isQueued ? 'asked for' : 'taken'} on line ${line}`;
  return say`session ${blocker.session} ${isQueued ? 'is ahead in the queue for' : 'holds'} ${lock}${where}`;
}

/** One for each session and statement in the way. */
export function distinctBlockers(edges: readonly EngineBlocker[]): EngineBlocker[] {
  return [
    ...new Map(edges.toReversed().map((edge) => [partiesOf(edge).blocker.statement, edge])).values(),
  ].reverse();
}

export const waitText = (edge: EngineBlocker, answer: Answer): Prose =>
  say`It needs ${partiesOf(edge).waiter.lock}, but ${obstacleText(edge, answer)}.`;

export const blockerReports = (edges: readonly EngineBlocker[], answer: Answer): Blocker[] =>
  distinctBlockers(edges).map((edge) => blockerReport(edge, answer, waitText(edge, answer)));

function blockerReport(edge: EngineBlocker, answer: Answer, message: Prose): Blocker {
  const { session, statement } = partiesOf(edge).blocker;
  return { session, takenAt: placeOf(statement, answer), message: plain(message) };
}

export function cycleStepText(edge: EngineBlocker, answer: Answer): Prose {
  const { session, statement, lock } = partiesOf(edge).waiter;
  const { line } = placeOf(statement, answer) ?? answer.place;
  return say`Session ${session} needs ${lock} on line ${String(line)}, but ${obstacleText(edge, answer)}.`;
}

export function victimText({ victim, weights, cycle }: Deadlock): Prose {
  const isTie = new Set(weights).size === 1;
  const lighter =
    cycle[0]?.kind === 'innodb' ? 'it has changed and locked the least' : 'its request weighs the least';
  return say`The server rolls back session ${victim}: ${isTie ? 'the transactions weigh the same, and it waited last' : lighter}.`;
}

export function deadlockReport({ victim, cycle }: Deadlock, answer: Answer): DeadlockReport {
  return {
    victim,
    cycle: cycle.map((edge) => {
      const { session, statement } = partiesOf(edge).waiter;
      const waitsAt = placeOf(statement, answer) ?? answer.place;
      return { session, waitsAt, blockedBy: blockerReport(edge, answer, cycleStepText(edge, answer)) };
    }),
  };
}

export function anomalyText({ kind, table, before, now, causedBy }: EngineAnomaly, answer: Answer): Prose {
  const cause = say`session ${causedBy.session} on line ${String(placeOf(causedBy.statement, answer)?.line)}`;
  const values = table.columns
    .filter(({ hidden }) => !hidden)
    .map(({ position, type }) => printLiteral((now ?? before)?.[position] ?? null, type));
  const row = say`${code(`(${shortened(values.join(', '), 50)})`)} of ${code(table.name)}`;
  const isLocking = answer.turn.step.locks.length > 0;
  const remedy =
    answer.isolation === 'REPEATABLE READ' || isLocking
      ? 'Locking the rows at the first read, under REPEATABLE READ,'
      : 'REPEATABLE READ';
  switch (kind) {
    case 'dirty-read':
      return say`Dirty read: it ${now ? 'sees' : 'misses'} ${row}, written by ${cause} and not committed. READ COMMITTED prevents this.`;
    case 'non-repeatable-read':
      return say`Non-repeatable read: ${row} was ${now ? 'changed' : 'taken away'} by ${cause} since this transaction read it. ${remedy} prevents this.`;
    case 'phantom':
      return say`Phantom: ${row} ${now ? 'appears' : 'is gone'}, through ${cause}, since this transaction's first read. ${remedy} prevents this.`;
  }
}

export const anomalyReport = (anomaly: EngineAnomaly, answer: Answer): Anomaly => ({
  kind: anomaly.kind,
  causedBy: placeOf(anomaly.causedBy.statement, answer) ?? answer.place,
  message: plain(anomalyText(anomaly, answer)),
});
