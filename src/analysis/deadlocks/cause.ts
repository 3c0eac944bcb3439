/** What kind of mistake a cycle shows, and in which of the user's statements. */
import type { Blocker } from '../../executor';
import { partiesOf } from '../wording/conflicts';
import type { Line } from './parties';
import type { Cycle } from './rehearsal';

/** Each is also the name of a rule. */
export type Cause = 'gap-then-insert' | 'shared-then-exclusive' | 'lock-order';

export function causeOf({ deadlock: { cycle } }: Cycle): Cause {
  if (cycle.every(waitsToInsert)) return 'gap-then-insert';
  if (cycle.some((_, position) => upgrades(cycle, position))) return 'shared-then-exclusive';
  return cycle.some((edge, position) => waitsToInsert(edge) && holdsGapIn(cycle, position))
    ? 'gap-then-insert'
    : 'lock-order';
}

const waitsToInsert = (edge: Blocker): boolean =>
  edge.kind === 'innodb' &&
  edge.requested.kind === 'record' &&
  edge.requested.mode.coverage === 'insert-intention';

/** The session at a position is the one in the way of the session before it. */
function locksAt(
  cycle: readonly Blocker[],
  position: number,
): Record<'held' | 'wanted', RecordLock> | undefined {
  const [own, other] = [cycle[position], cycle.at(position - 1)];
  if (own?.kind !== 'innodb' || other?.kind !== 'innodb') return undefined;
  const [held, wanted] = [other.blocking, own.requested];
  return held.kind === 'record' && wanted.kind === 'record' ? { held, wanted } : undefined;
}

type RecordLock = Extract<Extract<Blocker, { kind: 'innodb' }>['requested'], { kind: 'record' }>;

function upgrades(cycle: readonly Blocker[], position: number): boolean {
  const { held, wanted } = locksAt(cycle, position) ?? {};
  if (!held || !wanted || held.mode.strength !== 'S' || held.status !== 'GRANTED') return false;
  return (
    wanted.mode.strength === 'X' &&
    wanted.mode.coverage !== 'insert-intention' &&
    held.index === wanted.index &&
    String(held.key) === String(wanted.key)
  );
}

function holdsGapIn(cycle: readonly Blocker[], position: number): boolean {
  const { held, wanted } = locksAt(cycle, position) ?? {};
  return (
    held !== undefined &&
    held.index === wanted?.index &&
    held.status === 'GRANTED' &&
    held.mode.coverage !== 'record'
  );
}

/** One session's share in a cycle. */
export interface Share {
  readonly session: string;
  readonly holds: Line;
  readonly waits: Line;
  /** Its own wait, and the wait that it causes. */
  readonly wait: Blocker;
  readonly caused: Blocker;
}

export function statementsIn({ deadlock: { cycle }, moves }: Cycle): Share[] {
  return cycle.flatMap((wait, position) => {
    const caused = cycle.at(position - 1) ?? wait;
    const { waiter } = partiesOf(wait);
    const waits = moves[waiter.statement]?.cue.line;
    const holds = moves[partiesOf(caused).blocker.statement]?.cue.line ?? waits;
    return holds && waits ? [{ session: waiter.session, holds, waits, wait, caused }] : [];
  });
}
