import {
  expressionsOf,
  nodesIn,
  queriesWithin,
  rowLockOf,
  type Query,
  type Reading,
  type ResolvedStatement,
} from '../../resolver';
import { categoryOf } from '../script/script';
import { locksGaps } from '../settings';
import type { Subject } from './trial';

export function readingOf({ state }: Subject): Reading {
  const inTransaction = !state.autocommit || state.transaction !== undefined;
  return {
    gapLocks: locksGaps(state.isolation),
    plainReadsLock: inTransaction && state.isolation === 'SERIALIZABLE',
  };
}

/** Whether it is plain, without running it, that a statement reads tables and locks nothing in them. */
export function readsOnlySnapshot(subject: Subject, resolved: ResolvedStatement): boolean {
  if (resolved.kind !== 'select' || resolved.sources.length === 0 || categoryOf(subject.statement) !== 'data')
    return false;
  const reading = readingOf(subject);
  return (
    resolved.sources.every(({ table, intent }) => table.engine === 'InnoDB' && !rowLockOf(intent, reading)) &&
    !callsIntoSession(resolved.query)
  );
}

/** A stored function, or GET_LOCK, may lock anything. */
function callsIntoSession(query: Query): boolean {
  return [...queriesWithin(query)].some((each) => nodesIn(expressionsOf(each), 'session-call').length > 0);
}
