import type { DataLock as EngineLock } from '../../innodb';
import type { DataLock } from '../report';
import type { Seen } from './moment';
import type { Figure } from './types';

const MAX_LISTED_LOCKS = 500;

/** Those of a moment's locks that `data_locks` would list. */
export function listing(locks: readonly Seen[], rowOf: (lock: EngineLock) => DataLock): Figure['dataLocks'] {
  const listed = locks.filter(({ state }) => state === 'held' || state === 'waiting');
  return {
    rows: listed
      .slice(0, MAX_LISTED_LOCKS)
      .map(({ lock, state }) => rowOf({ ...lock, status: state === 'held' ? 'GRANTED' : 'WAITING' })),
    total: listed.length,
  };
}
