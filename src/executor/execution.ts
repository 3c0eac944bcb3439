import type { Table, TableChange } from '../catalog';
import type { LockEvent, Task, Wait } from '../innodb';
import type { ResolvedStatement } from '../resolver';
import { Declined, ServerError, type Statement } from '../sql';
import type { Connection } from './connection/connection';
import { BREATH, Effort } from './effort';
import type { Instance } from './instance';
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
import type { Stepwise } from './stepwise';

/** `load` is for set-up, which reports no locks. `follow` leaves the rows alone. */
export type Mode = 'execute' | 'load' | 'follow';

/** One run of one statement: its suspended work, and all that it has done so far. */
export class Execution {
  readonly instance: Instance;
  readonly id: number;
  readonly startedAt: number;
  readonly effort: Effort;
  readonly locks: LockEvent[] = [];
  readonly metadataLocks: MetadataEvent[] = [];
  /** Those that have planned anything. */
  readonly readers = new Set<Reader>();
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
    this.effort = new Effort(this.instance);
    this.task = work(this);
  }

  /** Runs until the statement ends or waits. */
  *advance(): Stepwise<void> {
    const timedOut = this.wait?.state === 'cancelled';
    this.wait = undefined;
    this.connection.activate();
    try {
      let next = this.task.next();
      for (; next.value === BREATH; next = this.task.next()) yield this.effort.breathe();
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
      accesses: [...this.readers].flatMap((reader) => reader.accesses),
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
