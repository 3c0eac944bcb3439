import type { Coverage, Isolation, RecordMode, Strength, TableMode } from '../types';

const TABLE_CONFLICTS: Record<TableMode, readonly TableMode[]> = {
  IS: ['X'],
  IX: ['S', 'X'],
  S: ['IX', 'X', 'AUTO_INC'],
  X: ['IS', 'IX', 'S', 'X', 'AUTO_INC'],
  AUTO_INC: ['S', 'X', 'AUTO_INC'],
};

const TABLE_IMPLIES: Record<TableMode, readonly TableMode[]> = {
  IS: ['IS'],
  IX: ['IS', 'IX'],
  S: ['IS', 'S'],
  X: ['IS', 'IX', 'S', 'X', 'AUTO_INC'],
  AUTO_INC: ['AUTO_INC'],
};

export const INSERT_INTENTION: RecordMode = { strength: 'X', coverage: 'insert-intention' };
/** The lock that a writer holds on each record that it has written. */
export const WRITE_LOCK: RecordMode = { strength: 'X', coverage: 'record' };

/** Whether a request for a table waits for another transaction's lock on it. */
export function tableModesConflict(requested: TableMode, held: TableMode): boolean {
  return TABLE_CONFLICTS[requested].includes(held);
}

export function tableModeImplies(held: TableMode, requested: TableMode): boolean {
  return TABLE_IMPLIES[held].includes(requested);
}

export function intentionFor(strength: Strength): TableMode {
  return strength === 'S' ? 'IS' : 'IX';
}

export function coversRecord(coverage: Coverage): boolean {
  return coverage === 'next-key' || coverage === 'record';
}

export function coversGap(coverage: Coverage): boolean {
  return coverage === 'next-key' || coverage === 'gap';
}

/**
 * Whether a request waits for another transaction's lock on the same record. A gap lock exists only to
 * stop inserts, so gap locks never wait, and nothing waits for an insert intention.
 */
export function recordModesConflict(requested: RecordMode, held: RecordMode, onSupremum = false): boolean {
  if (requested.coverage === 'insert-intention') return coversGap(held.coverage);
  if (onSupremum || (requested.strength === 'S' && held.strength === 'S')) return false;
  return coversRecord(requested.coverage) && coversRecord(held.coverage);
}

export function recordModeImplies(held: RecordMode, requested: RecordMode): boolean {
  if (held.strength === 'S' && requested.strength === 'X') return false;
  if (held.coverage === 'insert-intention' || requested.coverage === 'insert-intention') return false;
  return held.coverage === 'next-key' || held.coverage === requested.coverage;
}

/** Below REPEATABLE READ phantoms are allowed, so searches lock records alone. */
export function locksGaps(isolation: Isolation): boolean {
  return isolation === 'REPEATABLE READ' || isolation === 'SERIALIZABLE';
}
