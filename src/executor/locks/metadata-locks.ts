/**
 * The locks above InnoDB. Every statement takes one on each table that it opens and keeps it to the end of
 * the transaction; DDL, LOCK TABLES, the global read lock and GET_LOCK are requests in the same queues.
 *
 * A request is granted when it conflicts with no lock of another session, and no waiting request has
 * priority over it. Deadlocks are sought when a wait begins, and only among these locks: as on the server,
 * a cycle that also runs through an InnoDB lock lasts until a timeout.
 */
import type { Task, Wait } from '../../innodb';
import { ServerError } from '../../sql';
import {
  covers,
  deadlockWeight,
  givesWayTo,
  metadataModesConflict,
  objectKey,
  type MetadataDuration,
  type MetadataMode,
  type MetadataObject,
} from './metadata-modes';

export interface MetadataLock {
  readonly object: MetadataObject;
  readonly mode: MetadataMode;
  readonly duration: MetadataDuration;
  readonly session: string;
  readonly statement: number;
}

export interface MetadataEvent extends MetadataLock {
  /** `released` is reported only for a lock that is given back ahead of its duration. */
  readonly outcome: 'granted' | 'held' | 'waiting' | 'refused' | 'released';
}

/** A row of `performance_schema.metadata_locks`. */
export interface ListedMetadataLock extends MetadataLock {
  readonly status: 'GRANTED' | 'PENDING';
}

export interface MetadataWaitEdge {
  readonly requested: MetadataLock;
  readonly blocking: ListedMetadataLock;
}

export interface MetadataDeadlock {
  readonly victim: string;
  readonly cycle: readonly MetadataWaitEdge[];
  readonly weights: readonly number[];
}

interface Observer {
  onLock(event: MetadataEvent): void;
  onDeadlock(deadlock: MetadataDeadlock): void;
}

interface Queue {
  readonly granted: Set<MetadataLock>;
  readonly pending: Set<Pending>;
}

interface Pending extends Wait {
  readonly lock: MetadataLock;
  state: Wait['state'];
}

type Holdings = Record<MetadataDuration, Set<MetadataLock>>;

export class MetadataLocks {
  private readonly queues = new Map<string, Queue>();
  private readonly holdings = new Map<string, Holdings>();
  private readonly waits = new Map<string, Pending>();

  constructor(private readonly observer: Observer) {}

  /** Throws 1205 if the wait is cancelled, and 1213 in a deadlock's victim. */
  *acquire(lock: MetadataLock): Task<void> {
    if (this.grantAtOnce(lock)) return;
    const pending = this.enqueue(lock);
    this.report(lock, 'waiting');
    this.breakDeadlocks(pending);
    yield pending;
    if (pending.state === 'cancelled') throw new ServerError(1205, 'Lock wait timeout exceeded');
    if (pending.state === 'victim') throw new ServerError(1213, 'Deadlock found when trying to get lock');
    this.report(lock, 'granted');
  }

  tryAcquire(lock: MetadataLock): boolean {
    if (this.grantAtOnce(lock)) return true;
    this.report(lock, 'refused');
    return false;
  }

  /** Grants whatever else is held. */
  impose(lock: MetadataLock): void {
    this.queueOf(lock.object).granted.add(lock);
    this.holdingsOf(lock.session)[lock.duration].add(lock);
  }

  /** Gives back one lock ahead of its time. */
  release(lock: MetadataLock): void {
    if (!this.holdingsOf(lock.session)[lock.duration].has(lock)) return;
    this.report(lock, 'released');
    this.remove([lock]);
  }

  /** Gives back the session's explicit locks of some kind, and tells how many they were. */
  releaseExplicit(session: string, isMeant: (lock: MetadataLock) => boolean): number {
    const locks = [...this.holdingsOf(session).explicit].filter(isMeant);
    for (const lock of locks) this.report(lock, 'released');
    this.remove(locks);
    return locks.length;
  }

  /** Ends a duration, for all but the `keep` oldest of its locks. */
  releaseAll(session: string, duration: MetadataDuration, keep = 0): void {
    const held = this.holdingsOf(session)[duration];
    if (held.size > keep) this.remove([...held].slice(keep));
  }

  heldBy(session: string, duration: MetadataDuration): ReadonlySet<MetadataLock> {
    return this.holdingsOf(session)[duration];
  }

  holdersOf(object: MetadataObject): MetadataLock[] {
    return [...(this.queues.get(objectKey(object))?.granted ?? [])];
  }

  /** What stands in the way of the session's waiting request, if it has one. */
  waitsOf(session: string): MetadataWaitEdge[] {
    const requested = this.waits.get(session)?.lock;
    return requested ? this.obstacles(requested).map((blocking) => ({ requested, blocking })) : [];
  }

  list(): ListedMetadataLock[] {
    return [...this.queues.values()].flatMap(({ granted, pending }): ListedMetadataLock[] => [
      ...[...granted].map((lock) => ({ ...lock, status: 'GRANTED' as const })),
      ...[...pending].map(({ lock }) => ({ ...lock, status: 'PENDING' as const })),
    ]);
  }

  private report(
    { object, mode, duration, session, statement }: MetadataLock,
    outcome: MetadataEvent['outcome'],
  ): void {
    this.observer.onLock({ object, mode, duration, session, statement, outcome });
  }

  private grantAtOnce(lock: MetadataLock): boolean {
    const covering = this.holdersOf(lock.object).filter(
      (held) => held.session === lock.session && covers(held.mode, lock.mode),
    );
    if (covering.length === 0 && this.obstacles(lock).length > 0) return false;
    // Explicit locks are given back one by one, so each request counts.
    const isHeld = lock.duration !== 'explicit' && covering.some((held) => held.duration === lock.duration);
    if (!isHeld) this.impose(lock);
    this.report(lock, isHeld ? 'held' : 'granted');
    return true;
  }

  private obstacles({ object, mode, session }: MetadataLock): ListedMetadataLock[] {
    const queue = this.queues.get(objectKey(object));
    const found: ListedMetadataLock[] = [];
    for (const held of queue?.granted ?? [])
      if (held.session !== session && metadataModesConflict(mode, held.mode))
        found.push({ ...held, status: 'GRANTED' });
    for (const { lock } of queue?.pending ?? [])
      if (lock.session !== session && givesWayTo(mode, lock.mode)) found.push({ ...lock, status: 'PENDING' });
    return found;
  }

  private enqueue(lock: MetadataLock): Pending {
    const pending: Pending = {
      kind: 'lock',
      state: 'waiting',
      lock,
      blockers: () => [],
      cancel: () => this.abandon(pending, 'cancelled'),
    };
    this.queueOf(lock.object).pending.add(pending);
    this.waits.set(lock.session, pending);
    return pending;
  }

  private dequeue(pending: Pending, state: Wait['state']): void {
    pending.state = state;
    this.queueOf(pending.lock.object).pending.delete(pending);
    this.waits.delete(pending.lock.session);
  }

  private abandon(pending: Pending, state: 'cancelled' | 'victim'): void {
    this.dequeue(pending, state);
    this.grantWaiters(pending.lock.object);
  }

  private remove(locks: readonly MetadataLock[]): void {
    for (const lock of locks) {
      this.holdingsOf(lock.session)[lock.duration].delete(lock);
      this.queueOf(lock.object).granted.delete(lock);
    }
    for (const { object } of locks) this.grantWaiters(object);
  }

  private grantWaiters(object: MetadataObject): void {
    const queue = this.queueOf(object);
    for (const pending of queue.pending) {
      if (this.obstacles(pending.lock).length > 0) continue;
      this.dequeue(pending, 'granted');
      this.impose(pending.lock);
    }
    if (queue.granted.size + queue.pending.size === 0) this.queues.delete(objectKey(object));
  }

  /** Among equals the victim is the session nearest to the one that closed the cycle, itself first. */
  private breakDeadlocks(newest: Pending): void {
    const { session } = newest.lock;
    while (newest.state === 'waiting') {
      const cycle = this.pathTo(session, session, new Set());
      if (!cycle) return;
      const weights = cycle.map(({ requested }) => deadlockWeight(requested.object, requested.mode));
      const victim = cycle[weights.indexOf(Math.min(...weights))]?.requested.session ?? session;
      this.observer.onDeadlock({ victim, cycle, weights });
      this.abandon(this.waits.get(victim) ?? newest, 'victim');
    }
  }

  private pathTo(goal: string, from: string, visited: Set<string>): MetadataWaitEdge[] | undefined {
    visited.add(from);
    const edges = this.waitsOf(from);
    const closing = edges.find(({ blocking }) => blocking.session === goal);
    if (closing) return [closing];
    for (const edge of edges) {
      if (visited.has(edge.blocking.session)) continue;
      const rest = this.pathTo(goal, edge.blocking.session, visited);
      if (rest) return [edge, ...rest];
    }
    return undefined;
  }

  private queueOf(object: MetadataObject): Queue {
    const key = objectKey(object);
    const queue = this.queues.get(key) ?? { granted: new Set(), pending: new Set() };
    this.queues.set(key, queue);
    return queue;
  }

  private holdingsOf(session: string): Holdings {
    let holdings = this.holdings.get(session);
    if (!holdings) {
      holdings = { statement: new Set(), transaction: new Set(), explicit: new Set() };
      this.holdings.set(session, holdings);
    }
    return holdings;
  }
}
