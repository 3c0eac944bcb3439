import type { Catalog, Index, Table } from '../catalog';
import type { DataLock, IndexEntry, Isolation, LockWait } from '../innodb';
import type { ResolvedStatement } from '../resolver';
import type { ListedMetadataLock } from './locks/metadata-locks';
import type { World } from './read';
import type { BinlogFormat, Command, Progress, SessionState, Step } from './step';

export type { ListedMetadataLock, MetadataEvent, MetadataLock } from './locks/metadata-locks';
export {
  givesWayTo,
  metadataModesConflict,
  type MetadataMode,
  type MetadataObject,
} from './locks/metadata-modes';
export type { AccessReport, World } from './read';
export type * from './step';

export interface ServerOptions {
  /** Not copied: DDL changes it. Pass a fork to keep yours. */
  readonly catalog: Catalog;
  /** The level of a session that sets none. */
  readonly isolation?: Isolation;
  readonly autoincLockMode?: 0 | 1 | 2;
  readonly binlogFormat?: BinlogFormat;
  /** Stands in for the rows, and for the values of placeholders. */
  readonly world?: World;
}

export declare class Server {
  constructor(options: ServerOptions);
  readonly catalog: Catalog;
  /** A new session. With a `state` that has a transaction open, it starts inside an empty one. */
  connect(name: string, state?: SessionState): Session;
  /** Disconnects the sessions so far, committing their work; then purges and analyses every table. */
  finishSetUp(): void;
  dataLocks(): DataLock[];
  lockWaits(): LockWait[];
  metadataLocks(): ListedMetadataLock[];
  /** Every record of an index, in order. */
  entries(table: Table, index: Index, partition?: number): IndexEntry[];
}

export declare class Session {
  readonly name: string;
  readonly state: SessionState;
  /** The statement that waits or is paused, if there is one. */
  readonly pending: Progress | undefined;
  /** Never throws. A statement of this session that still waits is timed out first. */
  execute(command: Command): Step;
  /** As `execute`, for set-up: no lock is reported, and a plain INSERT goes straight into the indexes. */
  load(command: Command): Step;
  /** As `execute`, but a statement that reads or writes rows only opens a transaction, if it would. */
  follow(command: Command): Step;
  /** Stands for a statement that could not even be parsed, so that later steps can depend on it. */
  passOver(id: number, sql: string): Step;
  /** Lets a paused statement go on, to its end or to a later request. */
  proceed(pauseBefore?: number): Step;
  /** Resolves a data statement under the session's state; throws what the resolver throws. */
  prepare(command: Command): ResolvedStatement;
}
