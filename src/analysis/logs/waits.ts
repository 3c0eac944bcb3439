/** Who stands in whose way, as far as the printed locks tell. */
import { recordModesConflict, tableModesConflict } from '../../innodb';
import { isOnSupremum, type Party, type PrintedDeadlock, type PrintedLock } from './printed';

export const onSameTable = (a: PrintedLock, b: PrintedLock): boolean =>
  a.table === b.table && a.database === b.database;

export const onSameIndex = (a: PrintedLock, b: PrintedLock): boolean =>
  a.kind === 'record' && b.kind === 'record' && onSameTable(a, b) && a.index === b.index;

/** Both lock one table, or one record. A record that the log does not show may be any of its page. */
export function onSameThing(a: PrintedLock, b: PrintedLock): boolean {
  if (a.kind === 'table' || b.kind === 'table') return a.kind === b.kind && onSameTable(a, b);
  const isSamePage = onSameIndex(a, b) && a.space === b.space && a.page === b.page;
  return isSamePage && (!a.record || !b.record || a.record.heapNumber === b.record.heapNumber);
}

export function waitsBehind(wanted: PrintedLock | undefined, held: PrintedLock): boolean {
  if (!wanted || !onSameThing(wanted, held)) return false;
  if (wanted.kind === 'record' && held.kind === 'record')
    return recordModesConflict(wanted.mode, held.mode, isOnSupremum(wanted));
  return wanted.kind === 'table' && held.kind === 'table' && tableModesConflict(wanted.mode, held.mode);
}

export const lockInTheWay = (waiter: Party, holder: Party): PrintedLock | undefined =>
  holder.holds.find((held) => waitsBehind(waiter.waitsFor, held));

/** An edge of the wait-for cycle. */
export interface Wait {
  readonly waiter: Party;
  readonly wanted: PrintedLock;
  readonly holder: Party | undefined;
  /** Before 8.0.18, MySQL does not print what the first transaction holds. */
  readonly held: PrintedLock | undefined;
}

export function waitsIn({ parties, victim }: PrintedDeadlock): Wait[] {
  const isWhole = victim !== undefined && parties.every(({ number }, position) => number === position + 1);
  return parties.flatMap((waiter, position) => {
    if (!waiter.waitsFor) return [];
    // The server lists a cycle in the order of its waits.
    const others = [...parties.slice(position + 1), ...parties.slice(0, position)];
    const [next] = others;
    const isNextCertain = isWhole || next?.number === waiter.number + 1;
    const holder = others.find((other) => lockInTheWay(waiter, other)) ?? (isNextCertain ? next : undefined);
    return { waiter, wanted: waiter.waitsFor, holder, held: holder && lockInTheWay(waiter, holder) };
  });
}
