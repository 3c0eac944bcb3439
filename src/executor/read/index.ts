import type { Task } from '../../innodb';
import type { Expression, Query, ResolvedDelete, ResolvedUpdate, Row, Source } from '../../resolver';
import type { Value } from '../../values';
import type { AccessReport, ReadContext, TargetRow } from './context';

export type * from './context';

/** Plans and runs the reading of one run of one statement. */
export declare class Reader {
  constructor(context: ReadContext);
  /** Hands over each row as soon as the server would. Returns what FOUND_ROWS() gives afterwards. */
  stream(query: Query, sink: (row: Row) => Task<void>): Task<number>;
  rows(query: Query): Task<Row[]>;
  /** Visits each row to change once, when the server would change it, with all joined rows bound. */
  targets(statement: ResolvedUpdate | ResolvedDelete, visit: (row: TargetRow) => Task<void>): Task<void>;
  /** Makes `row` the one that the source's columns read. */
  bind(source: Source, row: Row): void;
  evaluate(expression: Expression): Task<Value>;
  /** In the order in which they were planned; also after a failure, or in the middle of a wait. */
  readonly accesses: readonly AccessReport[];
}
