import type { Savepoint, Task, Transaction } from '../../innodb';
import { ServerError } from '../../sql';
import type { Execution } from '../execution';
import { COMMIT } from '../locks/metadata-modes';
import type { SessionState } from '../step';
import type { Connection } from './connection';

export type Characteristics = Pick<SessionState, 'isolation' | 'isolationSetBy' | 'readOnly'>;

interface NamedSavepoint {
  readonly name: string;
  /** Undefined if InnoDB had not yet joined the transaction. */
  readonly mark: Savepoint | undefined;
  readonly metadataLocks: number;
}

/** Decides where one connection's transactions begin and end. */
export class Transactions {
  /** Those of the open transaction, or else of the next one. */
  characteristics: Characteristics;
  /** The statement that began the transaction, if that outlasts its statements. */
  openedBy: number | undefined;
  /** InnoDB's side, which starts only with the first use of a table. */
  current: Transaction | undefined;
  /** A transaction that changed nothing commits even under the global read lock. */
  hasWritten = false;

  private savepoints: NamedSavepoint[] = [];
  /** Where the running statement's writes start, once it has used a table. */
  private statementStart: Savepoint | undefined;

  constructor(
    private readonly connection: Connection,
    state: SessionState | undefined,
  ) {
    const { isolation, isolationSetBy, readOnly } = state ?? this.sessionCharacteristics();
    this.characteristics = { isolation, isolationSetBy, readOnly };
    this.openedBy = state?.transaction;
  }

  /** Whether locks outlive the statement that takes them. */
  get spansStatements(): boolean {
    return this.openedBy !== undefined || !this.connection.variables.flag('autocommit');
  }

  /** The transaction in which the running statement reads and writes. */
  join({ id, command }: Execution): Transaction {
    if (this.spansStatements) this.openedBy ??= id;
    const { instance, name } = this.connection;
    this.current ??= instance.engine.begin(this.characteristics.isolation, name);
    if (this.statementStart === undefined) {
      this.current.startStatement(id);
      if (command.pauseBefore !== undefined) this.current.pauseBefore(command.pauseBefore);
      this.statementStart = this.current.savepoint();
    }
    return this.current;
  }

  /** A statement that failed is undone, but the transaction keeps the locks that it took. */
  endStatement(execution: Execution, succeeded: boolean): void {
    const { current, statementStart } = this;
    this.statementStart = undefined;
    if (current && statementStart !== undefined) {
      execution.lockRequests = current.requestCount;
      if (!succeeded) current.rollbackTo(statementStart);
      current.endStatement();
    }
    if (this.spansStatements) return;
    this.end(succeeded ? 'commit' : 'rollback');
    if (current) this.forgetOneShot();
  }

  /** Throws, after a rollback, if the wait for the global read lock ends badly. */
  *commit(execution: Execution): Task<void> {
    try {
      if (this.hasWritten) yield* execution.lock(COMMIT, 'INTENTION_EXCLUSIVE', 'transaction');
    } catch (error) {
      this.rollback();
      throw error;
    }
    this.end('commit');
  }

  *commitImplicitly(execution: Execution): Task<void> {
    execution.implicitCommit ||= this.openedBy !== undefined;
    yield* this.commit(execution);
    this.forgetOneShot();
  }

  rollback(): void {
    this.end('rollback');
    this.forgetOneShot();
  }

  end(how: 'commit' | 'rollback'): void {
    const { instance, name, earlierReads } = this.connection;
    this.current?.[how]();
    this.current = this.openedBy = this.statementStart = undefined;
    this.hasWritten = false;
    this.savepoints = [];
    earlierReads.clear();
    instance.metadata.releaseAll(name, 'transaction');
    instance.doubts.endTransaction(name, how);
  }

  /** SET TRANSACTION without a scope lasts for one transaction. */
  forgetOneShot(): void {
    this.characteristics = this.sessionCharacteristics();
  }

  /** Under autocommit there is nothing to go back to, so no savepoint is kept. */
  setSavepoint(name: string): void {
    if (!this.spansStatements) return;
    const metadataLocks = this.connection.instance.metadata.heldBy(this.connection.name, 'transaction').size;
    this.savepoints = this.savepoints.filter((other) => other.name !== name.toLowerCase());
    this.savepoints.push({ name: name.toLowerCase(), mark: this.current?.savepoint(), metadataLocks });
  }

  releaseSavepoint(name: string): void {
    this.savepoints.length = this.savepoints.indexOf(this.savepointNamed(name));
  }

  /**
   * Row locks stay, unless InnoDB joined only after the savepoint: then its whole transaction is rolled
   * back. Metadata locks go only if no InnoDB lock needs their protection.
   */
  rollbackToSavepoint(name: string): void {
    const savepoint = this.savepointNamed(name);
    this.savepoints.length = this.savepoints.indexOf(savepoint) + 1;
    const heldLocks = this.current?.holdsLocks ?? false;
    if (savepoint.mark === undefined) {
      this.current?.rollback();
      this.current = undefined;
      this.hasWritten = false;
    } else this.current?.rollbackTo(savepoint.mark);
    if (heldLocks && this.current) return;
    this.connection.instance.metadata.releaseAll(
      this.connection.name,
      'transaction',
      savepoint.metadataLocks,
    );
  }

  private savepointNamed(name: string): NamedSavepoint {
    const savepoint = this.savepoints.findLast((candidate) => candidate.name === name.toLowerCase());
    if (!savepoint) throw new ServerError(1305, `SAVEPOINT ${name} does not exist`);
    return savepoint;
  }

  private sessionCharacteristics(): Characteristics {
    const { variables } = this.connection;
    const { isolation, isolationSetBy } = variables;
    return { isolation, isolationSetBy, readOnly: variables.flag('transaction_read_only') };
  }
}
