/** Tells when a step is over: every statement has ended, or waits and will go on waiting. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { DataLock } from '../../analysis';
import { Fault } from '../fault';
import { STEP_TIMEOUT_MS } from '../limits';
import type { Monitor, WaitEdge } from './monitor';
import type { Session } from './session';

/** InnoDB marks a lock as granted before the releasing statement returns; a second look confirms the first. */
const ROW_WAIT_CALM_MS = 1;
/** Above InnoDB, a thread that got its lock still shows as waiting until it is next scheduled. */
const SERVER_WAIT_CALM_MS = 100;
/** The deadlock detector runs at least once a second. It follows one blocker for each waiter, so a cycle may stay. */
const CYCLE_CALM_MS = 2500;
const MAX_PAUSE_MS = 50;

/** A picture of the waits, and how long it must stay the same to be believed. */
interface Standstill {
  picture: string;
  calmMs: number;
}

export class Settling {
  private survivingCycle = '';

  constructor(
    private readonly monitor: Monitor,
    private readonly sessions: ReadonlyMap<string, Session>,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** Waits until nothing moves, and returns `data_locks`. */
  async settle(): Promise<DataLock[]> {
    const started = performance.now();
    let seen: { picture: string; since: number } | undefined;
    for (;;) {
      await this.pause(performance.now() - started);
      const running = [...this.sessions].filter(([, session]) => session.running);
      const locks = await this.monitor.dataLocks(
        [...this.sessions].map(([name, { thread }]) => ({ name, thread })),
      );
      if (running.length === 0) return locks;

      const standstill = await this.standstill(running, locks);
      if (!standstill) seen = undefined;
      else if (standstill.picture !== seen?.picture) seen = { ...standstill, since: performance.now() };
      else if (performance.now() - seen.since >= standstill.calmMs) {
        if (standstill.calmMs === CYCLE_CALM_MS) this.survivingCycle = standstill.picture;
        return locks;
      }
    }
  }

  /** Short at first, since most statements take less than a millisecond; cut shorter when a statement ends. */
  private async pause(elapsedMs: number): Promise<void> {
    this.signal?.throwIfAborted();
    if (elapsedMs > STEP_TIMEOUT_MS)
      throw new Fault(
        'timeout',
        `A statement ran for ${STEP_TIMEOUT_MS / 1000} s without ending or waiting.`,
      );
    const endings = [...this.sessions.values()].flatMap(({ running }) => running?.ended ?? []);
    if (endings.length > 0)
      await Promise.race([...endings, sleep(Math.min(2 + elapsedMs / 4, MAX_PAUSE_MS))]);
  }

  /** Undefined while any of the running statements is at work. */
  private async standstill(running: [string, Session][], locks: DataLock[]): Promise<Standstill | undefined> {
    const awaited = locks.filter(({ status }) => status === 'WAITING');
    const others = running.filter(([name]) => !awaited.some(({ session }) => session === name));
    if (others.length > 0) {
      const waiting = await this.monitor.waitingAboveInnodb();
      if (!others.every(([, { thread }]) => waiting.has(thread))) return undefined;
    }
    const edges = awaited.length > 1 ? await this.monitor.waitEdges() : [];
    if (running.some(([, session]) => !session.running)) return undefined;

    const picture = JSON.stringify([awaited, others.map(([name]) => name), edges]);
    if (hasCycle(edges) && picture !== this.survivingCycle) return { picture, calmMs: CYCLE_CALM_MS };
    return { picture, calmMs: others.length > 0 ? SERVER_WAIT_CALM_MS : ROW_WAIT_CALM_MS };
  }
}

/** Whoever waits only for transactions that do not wait is in no cycle; what cannot be peeled away so is one. */
function hasCycle(edges: readonly WaitEdge[]): boolean {
  const waiters = new Set(edges.map(([waiter]) => waiter));
  const inner = edges.filter(([, blocker]) => waiters.has(blocker));
  return inner.length === edges.length ? edges.length > 0 : hasCycle(inner);
}
