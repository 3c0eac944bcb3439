import type { Locker } from './locks/locker';
import type { Tables } from './storage/tables';
import type { Cause, Host, LockRule, SearchNotice, Transaction } from './types';
import type { UndoLog } from './write/undo-log';

/** What the searches and writes of one transaction work with. */
export interface Context {
  readonly transaction: Transaction;
  readonly host: Host;
  readonly tables: Tables;
  readonly locker: Locker;
  readonly undo: UndoLog;
  /** A cause within the current statement. */
  cause(rule: LockRule, tag?: unknown): Cause;
  /** Lets the host's world plant the rows that a search is about to meet. */
  announce(search: SearchNotice): void;
}
