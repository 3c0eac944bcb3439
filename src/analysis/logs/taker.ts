/** Which statement of a transaction took the lock that another one waits for. The log never shows it. */
import { lockDataText, recordModesConflict } from '../../innodb';
import type { Answer } from '../answer';
import { isKept, kindOf, type LockKind } from '../locks/groups';
import { isOnSupremum, type PrintedLock } from './printed';
import type { Wait } from './waits';

/** How well the locks of a statement explain a wait. */
const FIT = { none: 0, table: 1, conflict: 2, mode: 3, record: 4 };

/** `waiting` is the holder's own waiting statement, and `data` the contested record as `LOCK_DATA` spells it. */
export function takerOf(
  waiting: Answer,
  wait: Wait,
  data: string | null,
): { answer: Answer; fit: number } | undefined {
  // These last no longer than their statement.
  if (wait.held?.waiting || wait.held?.mode === 'AUTO_INC') return { answer: waiting, fit: FIT.mode };
  const { transaction } = waiting.turn.state;
  const earlier = waiting.performance.answers.filter(
    ({ id, turn }) => id < waiting.id && transaction !== undefined && turn.transaction === transaction,
  );
  const fits = earlier.map((answer) => fitOf(answer, wait, data));
  const best = Math.max(FIT.none, ...fits);
  const own = fitOf(waiting, wait, data);
  if (own >= FIT.conflict && (best < FIT.conflict || (own === FIT.record && best < own)))
    return { answer: waiting, fit: own };
  // A second request for a lock adds nothing, so the first one took it.
  const answer = best === FIT.none ? undefined : earlier[fits.indexOf(best)];
  return answer && { answer, fit: best };
}

function fitOf(answer: Answer, wait: Wait, data: string | null): number {
  const isTheRecord = answer.holdings.some(
    (holding) =>
      holding.lock.kind === 'record' &&
      isKept(holding) &&
      fitOfKind(kindOf(holding.lock), wait) >= FIT.conflict &&
      lockDataText(holding.lock) === data,
  );
  if (isTheRecord) return FIT.record;
  const outlook = answer.outlook();
  if (outlook?.kind === 'cases')
    return Math.max(FIT.none, ...outlook.locks.filter(isKept).map((lock) => fitOfKind(lock, wait)));
  const uses = outlook?.kind === 'no-schema' ? outlook.uses : [];
  return uses.some(({ table, strength }) => strength && isOn(table, wait.wanted)) ? FIT.table : FIT.none;
}

const isOn = (table: string, lock: PrintedLock): boolean => table.toLowerCase() === lock.table.toLowerCase();

function fitOfKind({ table, index, strength, coverage }: LockKind, { wanted, held }: Wait): number {
  if (!isOn(table.name, wanted)) return FIT.none;
  // The server may have chosen another index than we would.
  if (
    wanted.kind === 'table' ||
    coverage === 'table' ||
    index?.name.toLowerCase() !== wanted.index.toLowerCase()
  )
    return FIT.table;
  if (!recordModesConflict(wanted.mode, { strength, coverage })) return FIT.table;
  if (held?.kind !== 'record') return FIT.conflict;
  if (held.mode.strength !== strength) return FIT.table;
  return coverage === (isOnSupremum(held) ? 'gap' : held.mode.coverage) ? FIT.mode : FIT.conflict;
}
