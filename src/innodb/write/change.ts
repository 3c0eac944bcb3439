import type { ForeignKey, Table } from '../../catalog';
import type { Context } from '../context';
import type { Cause, LockRule, WriteOptions } from '../types';

/** The write of one row: a statement's own, or one that a cascade makes on behalf of another. */
export interface Change {
  readonly context: Context;
  readonly options: WriteOptions;
  readonly kind: 'insert' | 'update' | 'delete';
  readonly table: Table;
  readonly cascade?: { readonly foreignKey: ForeignKey; readonly from: Change };
}

export function causeOf(change: Change, rule: LockRule, foreignKey = change.cascade?.foreignKey): Cause {
  const cause = change.context.cause(rule, change.options.tag);
  return foreignKey ? { foreignKey, ...cause } : cause;
}

/** The change, then the one that cascaded into it, and so on up to the statement's own. */
export function lineageOf(change: Change): Change[] {
  return change.cascade ? [change, ...lineageOf(change.cascade.from)] : [change];
}
