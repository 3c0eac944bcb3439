import type { Task } from '../../innodb';
import type { Expression, Query, ResolvedDelete, ResolvedUpdate, Row, Source } from '../../resolver';
import type { Value } from '../../values';
import type { AccessReport, ReadContext, TargetRow } from './context';
import { andThen } from './rows';
import { Run } from './run';
import { allRows, runQuery } from './steps';
import { visitTargets } from './targets';

/** Plans and runs the reading of one run of one statement. */
export class Reader {
  private readonly run: Run;

  constructor(context: ReadContext) {
    this.run = new Run(context);
  }

  /** In the order in which they were planned; also after a failure, or in the middle of a wait. */
  get accesses(): readonly AccessReport[] {
    return this.run.planner.tableSteps.map((step) => this.run.readingOf(step).report);
  }

  /** Hands over each row as soon as the server would. Returns what FOUND_ROWS() gives afterwards. */
  *stream(query: Query, sink: (row: Row) => Task<void> | undefined): Task<number> {
    const { run } = this;
    let count = 0;
    yield* runQuery(run, yield* run.planned(run.planner.query(query)), (row) => {
      count++;
      const task = sink(row);
      return task ? andThen(task, () => 'keep') : 'keep';
    });
    return run.foundRows ?? count;
  }

  *rows(query: Query): Task<Row[]> {
    const { run } = this;
    return yield* allRows(run, yield* run.planned(run.planner.query(query)));
  }

  /** Visits each row to change once, when the server would change it, with all joined rows bound. */
  targets(statement: ResolvedUpdate | ResolvedDelete, visit: (row: TargetRow) => Task<void>): Task<void> {
    return visitTargets(this.run, statement, visit);
  }

  /** Makes `values` the row that the source's columns read. */
  bind(source: Source, values: Row): void {
    this.run.rows.set(source, { values });
  }

  evaluate(expression: Expression): Task<Value> {
    return this.run.evaluate(expression);
  }
}
