import type { Catalog } from '../catalog';
import { createEngine, type Engine, type Host, type LockEvent } from '../innodb';
import { LARGE_TABLES, type Statistics } from '../planner';
import { partitionOf } from '../resolver';
import { LastWriters } from './anomalies';
import { SystemVariables } from './connection/system-variables';
import { Doubts } from './doubts';
import { MetadataLocks } from './locks/metadata-locks';
import type { ServerOptions, World } from './options';
import { Scheduler } from './scheduler';
import { RowStatistics } from './statistics';
import { AutoIncrementCounters } from './write/auto-increment';
import { withGeneratedColumns } from './write/row-builder';

/** All that the connections to one server share. */
export class Instance {
  readonly catalog: Catalog;
  readonly world: World | undefined;
  readonly lenientDdl: boolean;
  readonly dictatedAccess: ServerOptions['dictatedAccess'];
  readonly globals: SystemVariables;
  readonly engine: Engine;
  readonly metadata: MetadataLocks;
  readonly scheduler: Scheduler;
  readonly rowStatistics: RowStatistics;
  readonly autoIncrement: AutoIncrementCounters;
  readonly lastWriters = new LastWriters();
  readonly doubts = new Doubts();
  /** Where a new session starts: in the database that set-up ended in. */
  defaultDatabase: string | undefined;
  /** Seconds since the made-up clock started. */
  uptime = 0;
  /** Simulated work so far. */
  work = 0;
  /** How many values RAND() and UUID() have made up. */
  madeUpValues = 0;

  private readonly connectionIds = new Map<string, number>();

  constructor(options: ServerOptions) {
    this.catalog = options.catalog;
    this.defaultDatabase = options.catalog.database;
    this.world = options.world;
    this.lenientDdl = options.lenientDdl ?? false;
    this.dictatedAccess = options.dictatedAccess;
    this.globals = SystemVariables.atStartUp(options);
    this.engine = createEngine(this.host());
    this.metadata = new MetadataLocks({
      onLock: (event) => this.scheduler.executionOf(event.session)?.metadataLocks.push(event),
      onDeadlock: (deadlock) => this.scheduler.noteMetadataDeadlock(deadlock),
    });
    this.scheduler = new Scheduler(this);
    this.rowStatistics = new RowStatistics(this.engine);
    this.autoIncrement = new AutoIncrementCounters(options.autoincLockMode ?? 2, this.world !== undefined);
  }

  get statistics(): Statistics {
    return this.world ? LARGE_TABLES : this.rowStatistics;
  }

  connectionId(session: string): number {
    const id = this.connectionIds.get(session) ?? this.connectionIds.size + 1;
    this.connectionIds.set(session, id);
    return id;
  }

  private host(): Host {
    const { catalog, world } = this;
    return {
      catalog,
      // A made-up row need not fit any partition, so they all share one.
      partitionOf: world ? undefined : partitionOf,
      regenerate: withGeneratedColumns,
      onLock: (event) => this.onLock(event),
      world,
    };
  }

  private onLock(event: LockEvent): void {
    const execution = this.scheduler.executionOf(event.transaction.owner);
    if (!execution || execution.mode === 'load') return;
    execution.locks.push(event);
    if (!this.world) this.lastWriters.note(event);
  }
}
