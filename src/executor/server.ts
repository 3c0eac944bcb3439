import type { Catalog, Index, Table } from '../catalog';
import type { DataLock, IndexEntry, LockWait } from '../innodb';
import { Connection } from './connection/connection';
import { Instance } from './instance';
import type { ListedMetadataLock } from './locks/metadata-locks';
import type { ServerOptions } from './options';
import { Session } from './session';
import type { SessionState } from './step';

/** A simulated MySQL server. It starts empty, and costs next to nothing to make. */
export class Server {
  private readonly instance: Instance;
  private connections: Connection[] = [];

  constructor(options: ServerOptions) {
    this.instance = new Instance(options);
  }

  get catalog(): Catalog {
    return this.instance.catalog;
  }

  /** How many rows all statements so far have gone through. */
  get work(): number {
    return this.instance.work;
  }

  /** A new session. With a `state` that has a transaction open, it starts inside an empty one. */
  connect(name: string, state?: SessionState): Session {
    const connection = new Connection(this.instance, name, state);
    this.connections.push(connection);
    return new Session(connection);
  }

  /** Closes the sessions so far, committing their work; then purges and analyses every table. */
  finishSetUp(): void {
    for (const connection of this.connections) connection.close();
    this.instance.defaultDatabase = this.connections.at(-1)?.database ?? this.instance.defaultDatabase;
    this.connections = [];
    this.instance.engine.purge();
    this.instance.rowStatistics.analyze(this.catalog.tables());
  }

  dataLocks(): DataLock[] {
    return this.instance.engine.dataLocks();
  }

  lockWaits(): LockWait[] {
    return this.instance.engine.lockWaits();
  }

  metadataLocks(): ListedMetadataLock[] {
    return this.instance.metadata.list();
  }

  /** Every record of an index, in order. */
  entries(table: Table, index: Index, partition?: number): IndexEntry[] {
    return this.instance.engine.entries(table, index, partition);
  }
}
