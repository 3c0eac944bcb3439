import type { Engine, Host, LockInfo, RecordMode, RecordPlace, TableMode } from './types';

export type * from './types';

export declare function createEngine(host: Host): Engine;
/** LOCK_MODE as data_locks spells it: `IX`, `X,GAP`, `X,GAP,INSERT_INTENTION`. */
export declare function lockModeText(lock: LockInfo): string;
/** LOCK_DATA as data_locks spells it. */
export declare function lockDataText(place: RecordPlace): string;
/** Whether a request waits for another transaction's lock on the same record. */
export declare function recordModesConflict(
  requested: RecordMode,
  held: RecordMode,
  onSupremum?: boolean,
): boolean;
export declare function tableModesConflict(requested: TableMode, held: TableMode): boolean;
