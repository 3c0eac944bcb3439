/** Which indexes the statement's hints, or a live server's plan, leave to the planner. */
import type { Index } from '../../catalog';
import type { IndexHint, TableSource } from '../../resolver';
import { isOrdered } from './keys';
import type { DictatedAccess } from './statistics';

export type Purpose = Exclude<IndexHint['purpose'], 'all'>;

export interface Allowance {
  readonly indexes: readonly Index[];
  /** FORCE INDEX: a table scan is the last resort. */
  readonly forced: boolean;
}

export function allowedIndexes(source: TableSource, purpose: Purpose, dictated?: DictatedAccess): Allowance {
  const visible = source.table.indexes.filter((index) => index.visible && isOrdered(index));
  if (dictated) {
    const names = dictated.indexes.map((name) => name.toLowerCase());
    return { indexes: visible.filter((index) => names.includes(index.name.toLowerCase())), forced: true };
  }
  const hints = source.indexHints.filter((hint) => hint.purpose === 'all' || hint.purpose === purpose);
  const offers = hints.filter((hint) => hint.kind !== 'ignore');
  const isOffered = (index: Index): boolean =>
    offers.length === 0 || offers.some((hint) => hint.indexes.includes(index));
  const isIgnored = (index: Index): boolean =>
    hints.some((hint) => hint.kind === 'ignore' && hint.indexes.includes(index));
  return {
    indexes: visible.filter((index) => isOffered(index) && !isIgnored(index)),
    forced: offers.some((hint) => hint.kind === 'force'),
  };
}

type HintName =
  'INDEX_MERGE' | 'NO_INDEX_MERGE' | 'SKIP_SCAN' | 'NO_SKIP_SCAN' | 'NO_ICP' | 'NO_RANGE_OPTIMIZATION';

/** Whether the table has this optimizer hint, and it reaches `index`. */
export function isHinted(source: TableSource, name: HintName, index?: Index): boolean {
  return source.hints.some(
    (hint) => hint.name === name && (!index || hint.indexes.length === 0 || hint.indexes.includes(index)),
  );
}

/** A hint for a strategy also keeps the indexes that it does not name out of that strategy. */
export function mayJoinStrategy(
  source: TableSource,
  strategy: 'INDEX_MERGE' | 'SKIP_SCAN',
  index: Index,
): boolean {
  return isHinted(source, strategy)
    ? isHinted(source, strategy, index)
    : !isHinted(source, `NO_${strategy}`, index);
}
