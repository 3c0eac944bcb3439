import type { Catalog } from '../catalog';
import type { Isolation } from '../innodb';
import type { Input } from '../resolver';
import type { TypedValue } from '../values';
import type { ReadContext, World as RowWorld } from './read';
import type { BinlogFormat } from './step';

export interface ServerOptions {
  /** Not copied: DDL changes it. Pass a fork to keep yours. */
  readonly catalog: Catalog;
  /** The level of a session that sets none. */
  readonly isolation?: Isolation;
  readonly autoincLockMode?: 0 | 1 | 2;
  readonly binlogFormat?: BinlogFormat;
  readonly world?: World;
  /** For a migration that the catalog already reflects: DDL passes over what is missing or repeated. */
  readonly lenientDdl?: boolean;
  /** The access paths that a live server chose. */
  readonly dictatedAccess?: ReadContext['dictatedAccess'];
}

/** Stands in for the rows, and for every value that only the running application knows. */
export interface World extends RowWorld {
  /** Asked for placeholders, a routine's variables, variables of unknown value, and the clock. */
  valueOf(input: Input): TypedValue;
}
