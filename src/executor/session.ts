import type { ResolvedStatement } from '../resolver';
import { Declined } from '../sql';
import type { Connection } from './connection/connection';
import { isDataStatement, resolveData } from './data-statement';
import { Execution, type Mode } from './execution';
import { declineUnread, runStatement } from './statement';
import type { Command, Progress, SessionState, Step } from './step';
import { atOnce, type Stepwise } from './stepwise';

/** One client's connection to a `Server`. Running a statement never throws: the step tells what happened. */
export class Session {
  constructor(private readonly connection: Connection) {}

  get name(): string {
    return this.connection.name;
  }

  get state(): SessionState {
    return this.connection.state();
  }

  /** The statement that waits or is paused, if there is one. */
  get pending(): Progress | undefined {
    return this.connection.instance.scheduler.executionOf(this.name)?.progress();
  }

  /** A statement of this session that still waits is timed out first. */
  execute(command: Command): Step {
    return atOnce(this.run(command, 'execute'));
  }

  /** As `execute`, for set-up: no InnoDB lock is reported. */
  load(command: Command): Step {
    return atOnce(this.run(command, 'load'));
  }

  /** Stands for a statement that could not even be parsed, so that later steps can depend on it. */
  passOver(id: number, sql: string): Step {
    return atOnce(this.start(new Execution(this.connection, { id, sql }, 'execute', declineUnread)));
  }

  /** Lets a paused statement go on, to its end or to a later request. */
  proceed(pauseBefore?: number): Step {
    const { scheduler } = this.connection.instance;
    const execution = scheduler.executionOf(this.name);
    if (execution?.wait?.kind !== 'pause') throw new Error(`Session ${this.name} is not paused`);
    if (pauseBefore !== undefined) this.connection.transactions.current?.pauseBefore(pauseBefore);
    return atOnce(scheduler.turn(execution));
  }

  /** Resolves a data statement under the session's state; throws what the resolver throws. */
  prepare({ statement, ...command }: Command): ResolvedStatement {
    if (!isDataStatement(statement)) throw new Declined('Only a query or a write can be prepared');
    this.connection.activate();
    return resolveData(statement, this.connection, command);
  }

  /**
   * As `execute` or `load`, for a caller that wants a turn now and then while a long statement runs.
   * In the mode `follow`, a statement that reads or writes rows only opens a transaction, if it would.
   */
  run(command: Command, mode: Mode): Stepwise<Step> {
    return this.start(
      new Execution(this.connection, command, mode, (execution) =>
        runStatement(command.statement, { execution, sql: command.sql, locals: command.locals }),
      ),
    );
  }

  private *start(execution: Execution): Stepwise<Step> {
    const { scheduler } = this.connection.instance;
    yield* scheduler.timeOut(this.name);
    return yield* scheduler.turn(execution);
  }
}
