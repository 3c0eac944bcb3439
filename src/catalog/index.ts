import type { Statement } from '../sql';
import type { SqlType } from '../values';
import type {
  Column,
  ForeignKey,
  Index,
  ObjectName,
  Origin,
  Reference,
  Routine,
  Table,
  TableChange,
  View,
} from './schema';

export type * from './schema';

export interface DdlOptions {
  /** The statement's text, which its spans refer to. */
  readonly sql: string;
  readonly origin?: Origin;
  /** For schema files: a second CREATE replaces the first, and what is missing or repeated is passed over. */
  readonly lenient?: boolean;
  /** On by default. While off, a foreign key may name a missing table, and a parent may be dropped. */
  readonly foreignKeyChecks?: boolean;
  /** For CREATE TABLE … SELECT: the query's columns. */
  readonly selected?: readonly {
    readonly name: string;
    readonly type: SqlType;
    readonly nullable: boolean;
  }[];
}

/** Mutable; what it holds is not. Names match exactly if they can, and otherwise in any case. */
export declare class Catalog {
  /** The database of unqualified names, as USE sets it. */
  database: string | undefined;
  /** Changes with every DDL statement, and is shared by a fork until one of them changes. */
  readonly version: object;
  /** An independent copy, in constant time. */
  fork(): Catalog;
  /** Applies DDL or USE whole, or throws and changes nothing. Any other statement does nothing. */
  apply(statement: Statement, options: DdlOptions): TableChange[];
  find(name: ObjectName): Table | View | undefined;
  table(name: ObjectName): Table | undefined;
  routine(kind: Routine['kind'], name: ObjectName): Routine | undefined;
  tables(): Table[];
  /** Undefined while the parent table or its index is missing. */
  parentOf(child: Table, foreignKey: ForeignKey): Reference | undefined;
  /** The foreign keys that refer to a table, in the order in which InnoDB checks them. */
  referencesTo(parent: Table): readonly Reference[];
}

/** In any case. Hidden columns are not found. */
export declare function findColumn(table: Table, name: string): Column | undefined;
export declare function findIndex(table: Table, name: string): Index | undefined;
export declare function printCreateTable(table: Table): string;
