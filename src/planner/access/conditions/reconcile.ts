/**
 * A made-up value knows nothing of the tests beside it, so `a > '2025-01-01' AND a < ?` could come out as
 * impossible. The application's values will agree with them, and here the tests are made to.
 */
import type { Column } from '../../../catalog';
import { comparatorFor, valueAbove, valueBelow, type Value } from '../../../values';
import { usesOutsideValue } from '../../conditions/made-up';
import { isAtBottom } from './bounds';
import { normalize, overlay, soleValue, type Cut, type Interval } from './intervals';
import type { Restriction } from './restriction';

/** How many values a made-up range leaves room for. */
const ROOM = 8;

/** A conjunct that only bounds one column. */
interface Bound {
  readonly restriction: Restriction;
  readonly column: Column;
  readonly intervals: readonly Interval[];
}

export function reconciled(conjuncts: readonly Restriction[]): Restriction[] {
  const bounds = conjuncts.flatMap(boundsIn);
  const agreed = new Map<Restriction, readonly Interval[]>();
  for (const column of new Set(bounds.map((bound) => bound.column))) {
    const own = bounds.filter((bound) => bound.column === column);
    const intervals = own.length > 1 && common(own, column).length === 0 ? agreement(own, column) : undefined;
    if (intervals) for (const { restriction } of own) agreed.set(restriction, intervals);
  }
  const revised = (restriction: Restriction): Restriction => {
    const intervals = agreed.get(restriction);
    if (intervals) return withIntervals(restriction, intervals);
    if (restriction.kind === 'and') return { ...restriction, operands: restriction.operands.map(revised) };
    if (restriction.kind !== 'or') return restriction;
    return { ...restriction, operands: restriction.operands.flatMap((branch) => reconciled([branch])) };
  };
  return conjuncts.map(revised);
}

function boundsIn(restriction: Restriction): Bound[] {
  if (restriction.kind === 'and') return restriction.operands.flatMap(boundsIn);
  const [first, ...others] = restriction.kind === 'or' ? restriction.operands : [restriction];
  if (first?.kind !== 'test' || !first.intervals) return [];
  const { column } = first;
  const intervals = [...first.intervals];
  for (const other of others) {
    if (other.kind !== 'test' || other.column !== column || !other.intervals) return [];
    for (const interval of other.intervals) intervals.push(interval);
  }
  return [{ restriction, column, intervals: normalize(intervals, comparatorFor(column.type)) }];
}

function common(bounds: readonly Bound[], { type }: Column): readonly Interval[] {
  return bounds.reduce<readonly Interval[]>(
    (shared, { intervals }) =>
      overlay(shared, intervals, comparatorFor(type)).filter(({ left, right }) => left && right),
    [{ from: 'bottom', to: 'top' }],
  );
}

/** Undefined where the text itself is contradictory. Of made-up tests alone, the first is taken as written. */
function agreement(bounds: readonly Bound[], column: Column): readonly Interval[] | undefined {
  const { type } = column;
  const compare = comparatorFor(type);
  const madeUp = bounds.slice(bounds.every(isMadeUp) ? 1 : 0).filter(isMadeUp);
  const written = common(
    bounds.filter((bound) => !madeUp.includes(bound)),
    column,
  );
  if (written.length === 0) return undefined;
  const sets = madeUp.map(({ intervals }) => intervals).filter(({ length }) => length > 0);
  const [shortestList] = [...sets, written]
    .filter((intervals) => intervals.every((each) => soleValue(each, compare) !== undefined))
    .sort((a, b) => a.length - b.length);
  if (shortestList) return shortestList;

  const isEdge = (cut: Cut): boolean => cut === 'top' || isAtBottom(cut, column);
  const low = sets.map((intervals) => intervals[0]?.from).find((cut) => cut && !isEdge(cut));
  const high = sets.map((intervals) => intervals.at(-1)?.to).find((cut) => cut && !isEdge(cut));
  return written.map(({ from, to }) => ({
    from: (isEdge(from) && movedPast(low, to, (value) => valueBelow(value, type))) || from,
    to: (isEdge(to) && movedPast(high, from, (value) => valueAbove(value, type))) || to,
  }));
}

const isMadeUp = ({ restriction }: Bound): boolean =>
  usesOutsideValue((restriction.kind === 'test' && restriction.bound) || restriction.condition);

/** One end of a range, put some values beyond the other. */
function movedPast(
  end: Cut | undefined,
  other: Cut,
  step: (value: Value) => Value | undefined,
): Cut | undefined {
  if (typeof end !== 'object' || typeof other !== 'object') return undefined;
  let { value } = other;
  for (let steps = 0; steps < ROOM; steps++) value = step(value) ?? value;
  return { value, after: end.after };
}

function withIntervals(restriction: Restriction, intervals: readonly Interval[]): Restriction {
  if (restriction.kind === 'test') return { ...restriction, intervals };
  if (!('operands' in restriction)) return restriction;
  return {
    ...restriction,
    operands: restriction.operands.map((operand) => withIntervals(operand, intervals)),
  };
}
