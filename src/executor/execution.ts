import type { Table, TableChange } from '../catalog';
import type { LockEvent, Task, Wait } from '../innodb';
import type { ResolvedStatement } from '../resolver';
import { Declined, ServerError, type Statement } from '../sql';
import type { Connection } from './connection/connection';
import type { Instance } from './instance';
import { MAX_SERVER_WORK, MAX_STATEMENT_WORK, MIN_STATEMENT_WORK } from './limits';
import type { MetadataEvent, MetadataLock } from './locks/metadata-locks';
import type { MetadataDuration, MetadataMode, MetadataObject } from './locks/metadata-modes';
import type { TableUse } from './locks/table-uses';
import type { Reader } from './read';
import type {
  Alteration,
  Anomaly,
  Blocker,
  Command,
  Deadlock,
  InnerStatement,
  Progress,
  Result,
  ResultSet,
} from './step';

/** `load` is for set-up, which reports no locks. `follow` leaves the rows alone. */
export type Mode = 'execute' | 'load' | 'follow';

/** One run of one statement: its suspended work, and all that it has done so far. */
export class Execution {
  readonly instance: Instance;
  readonly id: number;
  readonly startedAt: number;
  readonly locks: LockEvent[] = [];
  readonly metadataLocks: MetadataEvent[] = [];
  readonly readers: Reader[] = [];
  readonly changes = new Map<Table, number>();
  readonly definitions: TableChange[] = [];
  readonly madeUp = new Set<string>();
  readonly inner = new Map<Statement, InnerStatement>();
  /** The tables and views that it has opened. */
  readonly tables: TableUse[] = [];
  anomalies: readonly Anomaly[] = [];
  resolved: ResolvedStatement | undefined;
  /** The data statement under which triggers and functions now run: its own, a prepared one or a procedure's. */
  outermost: ResolvedStatement | undefined;
  alteration: Alteration | undefined;
  implicitCommit = false;
  lockRequests = 0;
  /** What it is parked on. */
  wait: Wait | undefined;

  private readonly task: Task<ResultSet | undefined>;
  private readonly allowance: number;
  private work = 0;
  private deadlock: Deadlock | undefined;
  private ending: Result | undefined;
  private dependsOn: readonly number[] | undefined;

  constructor(
    readonly connection: Connection,
    /** Without a syntax tree if the text could not be parsed. */
    readonly command: Partial<Command> & Pick<Command, 'id' | 'sql'>,
    readonly mode: Mode,
    work: (execution: Execution) => Task<ResultSet | undefined>,
  ) {
    this.instance = connection.instance;
    this.id = command.id;
    this.startedAt = this.instance.uptime++;
    const left = MAX_SERVER_WORK - this.instance.work;
    this.allowance = Math.max(MIN_STATEMENT_WORK, Math.min(MAX_STATEMENT_WORK, left));
    this.task = work(this);
  }

  /** Runs until the statement ends or waits. */
  advance(): void {
    const timedOut = this.wait?.state === 'cancelled';
    this.wait = undefined;
    this.connection.activate();
    try {
      const next = this.task.next();
      if (next.done) this.ending = next.value ? { outcome: 'ok', resultSet: next.value } : { outcome: 'ok' };
      else this.wait = next.value;
    } catch (error) {
      this.ending = this.failure(error, timedOut);
    }
    if (this.ending) this.dependsOn = this.instance.doubts.conclude(this, this.ending.outcome === 'declined');
  }

  /** Learns why its wait is about to end in an error. */
  lose(deadlock: Deadlock): void {
    this.deadlock = deadlock;
  }

  /** Counts simulated work. */
  tick(rows = 1): void {
    this.instance.work += rows;
    this.work += rows;
    if (this.work <= this.allowance) return;
    const limit = this.allowance === MAX_STATEMENT_WORK ? MAX_STATEMENT_WORK : MAX_SERVER_WORK;
    const whole = limit === MAX_STATEMENT_WORK ? 'statement' : 'file';
    throw new Declined(`The ${whole} goes through more than ${limit.toLocaleString('en')} rows`);
  }

  /** A metadata lock in this statement's name, not yet asked for. */
  request(object: MetadataObject, mode: MetadataMode, duration: MetadataDuration): MetadataLock {
    return { object, mode, duration, session: this.connection.name, statement: this.id };
  }

  *lock(object: MetadataObject, mode: MetadataMode, duration: MetadataDuration): Task<MetadataLock> {
    const lock = this.request(object, mode, duration);
    yield* this.instance.metadata.acquire(lock);
    return lock;
  }

  progress(): Progress {
    return {
      id: this.id,
      session: this.connection.name,
      result: this.ending ?? this.suspension(),
      locks: this.ending ? this.locks : [...this.locks],
      metadataLocks: this.ending ? this.metadataLocks : [...this.metadataLocks],
      resolved: this.resolved,
      inner: [...this.inner.values()],
      accesses: this.readers.flatMap((reader) => reader.accesses),
      changes: new Map(this.changes),
      lockRequests: this.ending
        ? this.lockRequests
        : (this.connection.transactions.current?.requestCount ?? 0),
      anomalies: this.anomalies,
      implicitCommit: this.implicitCommit,
      definitions: this.definitions,
      alteration: this.alteration,
      madeUp: [...this.madeUp],
      dependsOn: this.dependsOn ?? this.instance.doubts.about(this),
    };
  }

  private suspension(): Result {
    if (this.wait?.kind === 'pause') return { outcome: 'paused' };
    const metadataWaits = this.instance.metadata.waitsOf(this.connection.name);
    const blockers: Blocker[] = [
      ...(this.wait?.blockers() ?? []).map((wait) => ({ kind: 'innodb' as const, ...wait })),
      ...metadataWaits.map((wait) => ({ kind: 'metadata' as const, ...wait })),
    ];
    return { outcome: 'waits', blockers };
  }

  private failure(error: unknown, timedOut: boolean): Result {
    if (error instanceof Declined) return { outcome: 'declined', reason: error.reason, span: error.span };
    if (!(error instanceof ServerError)) {
      const reason = `Lock Lens failed on this statement (${String(error)})`;
      return { outcome: 'declined', reason, fault: error };
    }
    if (this.deadlock && [1213, 3058].includes(error.code))
      return { outcome: 'deadlock', deadlock: this.deadlock };
    return timedOut && error.code === 1205 ? { outcome: 'timeout' } : { outcome: 'error', error };
  }
}
