import type { Index } from '../../catalog';
import type { Strength } from './locks';
import type { StoredRow } from './reads';
import type { Key } from './rows';

export interface WriteOptions {
  /** X for REPLACE and ON DUPLICATE KEY UPDATE; S by default. */
  readonly duplicateLock?: Strength;
  /** True by default. */
  readonly foreignKeyChecks?: boolean;
  readonly tag?: unknown;
}

/** The write is undone, and its locks stay. Search `index` for `key` to read the row in the way. */
export interface Duplicate {
  readonly kind: 'duplicate';
  readonly index: Index;
  readonly key: Key;
  readonly partition: number;
}
export type WriteResult = { readonly kind: 'written'; readonly row: StoredRow } | Duplicate;
