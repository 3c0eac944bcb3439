/** Lookups by equality on an index's leading parts: const, eq_ref, ref and ref_or_null. */
import type { Index } from '../../../catalog';
import { sourcesOf, type Source } from '../../../resolver';
import { prefixOf, type Value } from '../../../values';
import { cheapest } from '../cheapest';
import { searchKey } from '../conditions/bounds';
import { isConstant, isNullTest, type Equality } from '../conditions/equalities';
import { PAGE_READ, ROW_EVALUATION } from '../cost';
import { searchParts } from '../keys';
import type { KeyRange, Lookup } from '../path';
import { equalityRange } from '../ranges/key-ranges';
import type { JoinPrefix } from '../request';
import type { Subject } from '../subject';
import type { Costed, RangeEstimate } from './range-scan';

/** The server's guess at the number of distinct keys, where it has no better. */
const ASSUMED_DISTINCT_KEYS = 10;

/** What to search for, given the values of the lookup's parts. Nothing if no row can match. */
export function lookupRanges({ index, parts }: Lookup, values: readonly Value[]): KeyRange[] {
  const keyFor = (searchesNull: boolean): (Value | undefined)[] =>
    parts.map(({ value: { type }, matchesNull, orNull }, position) => {
      const part = index.recordParts[position];
      const value = searchesNull && orNull ? null : (values[position] ?? null);
      if (!part || (value === null && !matchesNull)) return undefined;
      const key = searchKey(value, type, part.column);
      return key === undefined || key === null || part.prefix === undefined
        ? key
        : prefixOf(key, part.prefix);
    });
  const searchesTwice = parts.some((part, position) => part.orNull && values[position] !== null);
  return (searchesTwice ? [keyFor(false), keyFor(true)] : [keyFor(false)])
    .filter((key) => key.every((value) => value !== undefined))
    .map((key) => equalityRange(index, key));
}

/** The first unique index whose every part is a constant other than NULL. */
export function constLookupOn(subject: Subject): Lookup | undefined {
  for (const index of subject.searchable.indexes.filter(({ unique }) => unique)) {
    const parts = bindParts(subject, index, (equality) => isConstant(equality) && !isNullTest(equality));
    if (parts.length === index.parts.length)
      return { kind: 'lookup', type: 'const', index, parts, direction: 'forward' };
  }
  return undefined;
}

export function lookupOn(
  subject: Subject,
  index: Index,
  available: (source: Source) => boolean,
): Lookup | undefined {
  const parts = bindParts(subject, index, ({ value }) => [...sourcesOf(value)].every(available));
  if (parts.length === 0) return undefined;
  // An index that is extended with the primary key is unique too.
  const isWholeKey = parts.length === (index.unique ? index.parts : index.recordParts).length;
  const findsOneRow = isWholeKey && parts.every((part) => !part.matchesNull || !part.column.nullable);
  const type = parts.some((part) => part.orNull) ? 'ref_or_null' : findsOneRow ? 'eq_ref' : 'ref';
  return { kind: 'lookup', type, index, parts, direction: 'forward' };
}

/** An equality for each leading part: a constant if there is one, and OR NULL for one part at most. */
function bindParts(
  { equalities }: Subject,
  index: Index,
  isKnown: (equality: Equality) => boolean,
): Equality[] {
  const bound: Equality[] = [];
  for (const { column } of searchParts(index)) {
    const known = equalities.filter((equality) => equality.column === column && isKnown(equality));
    const orNull = bound.some((part) => part.orNull) ? undefined : known[0];
    const chosen = known.find(isConstant) ?? known.find((equality) => !equality.orNull) ?? orNull;
    if (!chosen) break;
    bound.push(chosen);
  }
  return bound;
}

export function bestLookup(
  subject: Subject,
  estimates: readonly RangeEstimate[],
  prefix: JoinPrefix,
): Costed<Lookup> | undefined {
  const plans = subject.searchable.indexes.flatMap(
    (index) => costedLookup(subject, index, estimates, prefix) ?? [],
  );
  const bestRank = Math.max(...plans.map(({ path }) => rank(path)));
  return cheapest(
    plans.filter(({ path }) => rank(path) === bestRank),
    ({ cost, rows }) => cost + prefix.rows * rows * ROW_EVALUATION,
  );
}

/** The rows are those of one lookup; the cost is that of reading for the whole join prefix. */
export function costedLookup(
  subject: Subject,
  index: Index,
  estimates: readonly RangeEstimate[],
  prefix: JoinPrefix,
): Costed<Lookup> | undefined {
  const path = lookupOn(subject, index, prefix.available);
  const estimate = estimates.find((candidate) => candidate.path.index === index);
  if (!path || isNarrowerAsRange(path, estimate)) return undefined;
  const rows = rowsPerLookup(subject, path, estimate);
  return { path, rows, cost: lookupCost(subject, path, rows, prefix) };
}

/** A lookup that finds at most one row wins whatever it costs, and among those the primary key's. */
function rank({ type, index }: Lookup): number {
  return type === 'eq_ref' && index.unique ? 1 + Number(index.clustered) : 0;
}

function hasConstantKey({ parts }: Lookup): boolean {
  return parts.every(({ value }) => value.kind === 'constant');
}

export function isNarrowerAsRange(lookup: Lookup, estimate: RangeEstimate | undefined): boolean {
  return estimate !== undefined && hasConstantKey(lookup) && estimate.parts > lookup.parts.length;
}

/** A count of the index's records is better than an average, wherever it was made for the same key. */
function rowsPerLookup({ statistics }: Subject, lookup: Lookup, estimate: RangeEstimate | undefined): number {
  const { index, parts, type } = lookup;
  if (type === 'eq_ref') return 1;
  const searches = type === 'ref_or_null' ? 2 : 1;
  const average = statistics.rowsPerKey(index, parts.length) * searches;
  const wholeKey = parts.length === searchParts(index).length && searches === 1;
  if (hasConstantKey(lookup)) {
    if (wholeKey) return estimate?.rows ?? statistics.rows / Math.min(ASSUMED_DISTINCT_KEYS, statistics.rows);
    return estimate?.parts === parts.length && estimate.path.ranges.length === searches
      ? estimate.rows
      : average;
  }
  const countsLeadingParts =
    estimate?.path.ranges.length === 1 &&
    estimate.parts < parts.length &&
    parts.slice(0, estimate.parts).every(isConstant);
  return wholeKey && countsLeadingParts ? Math.min(average, estimate.rows) : average;
}

function lookupCost(subject: Subject, lookup: Lookup, rows: number, prefix: JoinPrefix): number {
  const { costs } = subject;
  const { index, type, parts } = lookup;
  if (type === 'eq_ref') {
    // The last row is kept, so the index is searched only when the key changes.
    const keySources = new Set(parts.flatMap(({ value }) => [...sourcesOf(value)]));
    return (prefix.distinctRows?.(keySources) ?? prefix.rows) * PAGE_READ;
  }
  if (subject.isCoveredBy(index)) return prefix.rows * costs.indexOnlyRead(index, rows);
  if (index.clustered) return prefix.rows * costs.rowRead(index, 1, rows);
  return prefix.rows * Math.min(rows * PAGE_READ, costs.dearestLookup);
}
