import type { Expression } from './expression';
import type { SyntaxNode, TableName } from './node';
import type { Query } from './query';
import type { CreateEvent, CreateRoutine, CreateTrigger } from './routine';
import type {
  ColumnDefinition,
  ConstraintDefinition,
  PartitionDefinition,
  Partitioning,
  TableElement,
  TableOptions,
} from './table-definition';

export type DdlStatement =
  | CreateTable
  | AlterTable
  | DropTable
  | RenameTable
  | TruncateTable
  | CreateView
  | CreateTrigger
  | CreateRoutine
  | CreateEvent
  | DropObject
  | CreateDatabase
  | AlterDatabase
  | DropDatabase;

export interface CreateTable extends SyntaxNode {
  kind: 'create-table';
  table: TableName;
  temporary: boolean;
  ifNotExists: boolean;
  /** In the order written, which decides the order of the indexes. */
  elements: TableElement[];
  options: TableOptions;
  partitioning?: Partitioning;
  like?: TableName;
  query?: Query;
  /** `IGNORE` or `REPLACE` before the query. */
  onDuplicate?: 'ignore' | 'replace';
}

/** Also `CREATE INDEX` and `DROP INDEX`, which the server too runs as an `ALTER TABLE`. */
export interface AlterTable extends SyntaxNode {
  kind: 'alter-table';
  table: TableName;
  actions: AlterAction[];
  /** Absent for `DEFAULT`. */
  algorithm?: 'instant' | 'inplace' | 'copy';
  /** Absent for `DEFAULT`. */
  lock?: 'none' | 'shared' | 'exclusive';
}

export type ColumnPosition = 'first' | { after: string };

export type AlterAction = SyntaxNode & AlterChange;

export type AlterChange =
  | { kind: 'add-column'; column: ColumnDefinition; position?: ColumnPosition }
  /** `CHANGE` and `MODIFY`; `name` is the old one. */
  | { kind: 'change-column'; name: string; column: ColumnDefinition; position?: ColumnPosition }
  | { kind: 'rename-column'; name: string; to: string }
  | { kind: 'drop-column'; name: string }
  /** Without a value, `DROP DEFAULT`. */
  | { kind: 'set-default'; name: string; value?: Expression }
  | { kind: 'column-visibility'; name: string; invisible: boolean }
  | { kind: 'add-constraint'; constraint: ConstraintDefinition }
  /** `DROP PRIMARY KEY` has the name `PRIMARY`. */
  | { kind: 'drop-index'; name: string }
  | { kind: 'rename-index'; name: string; to: string }
  | { kind: 'index-visibility'; name: string; invisible: boolean }
  | { kind: 'drop-foreign-key'; name: string }
  /** `DROP CONSTRAINT` and `DROP CHECK` */
  | { kind: 'drop-constraint'; name: string }
  | { kind: 'enforce-check'; name: string; enforced: boolean }
  | { kind: 'rename-to'; to: TableName }
  | { kind: 'set-options'; options: TableOptions }
  | { kind: 'convert-charset'; charset?: string; collation?: string }
  /** Without a scheme, `REMOVE PARTITIONING`. */
  | { kind: 'set-partitioning'; partitioning?: Partitioning }
  | { kind: 'add-partitions'; partitions: PartitionDefinition[]; count?: number }
  | { kind: 'drop-partitions'; names: string[] }
  /** No names means `ALL`. */
  | { kind: 'truncate-partitions'; names: string[] }
  | { kind: 'coalesce-partitions'; count: number }
  | { kind: 'reorganize-partitions'; names: string[]; partitions: PartitionDefinition[] }
  | { kind: 'exchange-partition'; name: string; table: TableName }
  /** Leaves the definition as it is: `FORCE`, `ORDER BY`, `DISABLE KEYS`, `REBUILD PARTITION`, … */
  | { kind: 'maintenance'; verb: string };

export interface DropTable extends SyntaxNode {
  kind: 'drop-table';
  tables: TableName[];
  temporary: boolean;
  ifExists: boolean;
}

export interface RenameTable extends SyntaxNode {
  kind: 'rename-table';
  renames: { from: TableName; to: TableName }[];
}

export interface TruncateTable extends SyntaxNode {
  kind: 'truncate-table';
  table: TableName;
}

/** `ALTER VIEW` is `CREATE OR REPLACE VIEW`. */
export interface CreateView extends SyntaxNode {
  kind: 'create-view';
  view: TableName;
  orReplace: boolean;
  ifNotExists: boolean;
  algorithm?: 'merge' | 'temptable';
  columns?: string[];
  query: Query;
  checkOption?: 'cascaded' | 'local';
}

export interface DropObject extends SyntaxNode {
  kind: 'drop-object';
  object: 'view' | 'trigger' | 'procedure' | 'function' | 'event';
  names: TableName[];
  ifExists: boolean;
}

export interface CreateDatabase extends SyntaxNode {
  kind: 'create-database';
  name: string;
  ifNotExists: boolean;
  options: TableOptions;
}

export interface AlterDatabase extends SyntaxNode {
  kind: 'alter-database';
  name?: string;
  options: TableOptions;
}

export interface DropDatabase extends SyntaxNode {
  kind: 'drop-database';
  name: string;
  ifExists: boolean;
}
