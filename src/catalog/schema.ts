import type { BodyStatement, CreateRoutine, Expression, Query, ReferentialAction } from '../sql';
import type { Collation, SqlType } from '../values';

/** Where the caller read a statement. The catalog only keeps it. */
export interface Origin {
  readonly path: string;
  readonly line: number;
}

/** `database` is undefined for what was defined before any USE. */
export interface ObjectName {
  readonly database?: string;
  readonly name: string;
}

/** A row holds one value for each of `columns`, in order. DDL never changes a table: it makes a new one. */
export interface Table extends ObjectName {
  readonly kind: 'table';
  /** Stays the same through ALTER and RENAME, and is never used again, not even in a fork. */
  readonly id: number;
  /** The declared columns, then the hidden ones. */
  readonly columns: readonly Column[];
  /** In the server's order: the clustered index, the unique ones, the rest, the full-text ones. */
  readonly indexes: readonly Index[];
  /** The B-trees, in the order in which InnoDB writes a row: the same, except that one added in place comes last. */
  readonly writeOrder: readonly Index[];
  /** The first of `indexes`. */
  readonly clustered: Index;
  /** In the order in which InnoDB checks them on one index: by name. */
  readonly foreignKeys: readonly ForeignKey[];
  readonly checks: readonly Check[];
  /** In the order in which they fire. */
  readonly triggers: readonly Trigger[];
  readonly partitioning?: Partitioning;
  /** As the server spells it: `InnoDB`, `MyISAM`, `MEMORY`. */
  readonly engine: string;
  readonly temporary: boolean;
  /** The AUTO_INCREMENT table option; 1 without it. */
  readonly autoIncrementStart: bigint;
  readonly collation: Collation;
  readonly origin?: Origin;
}

/** An expression in a table's definition, with its text. */
export interface Formula {
  readonly expression: Expression;
  readonly sql: string;
}

export interface Column {
  readonly name: string;
  /** Its place in a row. */
  readonly position: number;
  readonly type: SqlType;
  readonly nullable: boolean;
  readonly autoIncrement: boolean;
  /** Without one, a nullable column defaults to NULL. */
  readonly default?: Expression;
  readonly defaultSql?: string;
  readonly onUpdateNow: boolean;
  readonly generated?: Formula & { readonly stored: boolean };
  /** Left out of `*` and of an INSERT without a column list. True of hidden columns too. */
  readonly invisible: boolean;
  /** No statement can name it: InnoDB's DB_ROW_ID, or the expression behind a functional key part. */
  readonly hidden?: 'row-id' | 'functional';
}

export interface Index {
  readonly name: string;
  /** `row-id` is GEN_CLUST_INDEX, which the optimizer knows only as the table scan. */
  readonly kind: 'primary' | 'unique' | 'plain' | 'fulltext' | 'spatial' | 'row-id';
  readonly unique: boolean;
  readonly clustered: boolean;
  /** As declared. */
  readonly parts: readonly KeyPart[];
  /** What orders InnoDB's records: `parts`, then the parts of the clustered key that they lack. */
  readonly recordParts: readonly KeyPart[];
  readonly visible: boolean;
  /** Made by the server for a foreign key, and dropped when another index can serve that key. */
  readonly implicit: boolean;
}

export interface KeyPart {
  readonly column: Column;
  /** In characters; only if it is shorter than the column. */
  readonly prefix?: number;
  readonly descending: boolean;
}

export type { ReferentialAction };

/** The parent is only named, as it may be defined later. `Catalog.parentOf` finds it. */
export interface ForeignKey {
  readonly name: string;
  readonly columns: readonly Column[];
  /** The child's index that starts with `columns`. */
  readonly index: Index;
  readonly parent: ObjectName;
  /** Empty if REFERENCES lists none, which means the primary key. */
  readonly parentColumns: readonly string[];
  readonly onDelete: ReferentialAction;
  readonly onUpdate: ReferentialAction;
}

/** A foreign key with both ends found. Its columns are the first parts of both indexes. */
export interface Reference {
  readonly foreignKey: ForeignKey;
  readonly child: Table;
  readonly parent: Table;
  readonly parentIndex: Index;
  readonly parentColumns: readonly Column[];
}

export interface Check extends Formula {
  readonly name: string;
  readonly enforced: boolean;
}

export interface Partitioning {
  readonly method: 'range' | 'list' | 'hash' | 'key';
  readonly linear: boolean;
  /** One expression, or the columns of KEY, RANGE COLUMNS and LIST COLUMNS. */
  readonly by: readonly Expression[];
  /** As written after PARTITION BY, without the partitions: `RANGE (YEAR(d))`. */
  readonly sql: string;
  readonly partitions: readonly Partition[];
  readonly subpartitioned: boolean;
}

export interface Partition {
  readonly name: string;
  /** RANGE: one tuple, the bound that rows stay below. LIST: a tuple for each member. */
  readonly values: readonly (readonly (Expression | 'maxvalue')[])[];
  /** The VALUES clause; empty under HASH and KEY. */
  readonly sql: string;
}

/** Spans in a kept syntax tree are offsets into `sql`, the statement that defined it. */
interface Definition extends ObjectName {
  readonly sql: string;
  readonly origin?: Origin;
}

export interface View extends Definition {
  readonly kind: 'view';
  readonly columns?: readonly string[];
  readonly query: Query;
  readonly algorithm?: 'merge' | 'temptable';
  readonly checkOption: boolean;
}

export interface Trigger extends Definition {
  readonly timing: 'before' | 'after';
  readonly event: 'insert' | 'update' | 'delete';
  readonly body: BodyStatement;
}

export interface Routine extends Definition {
  readonly kind: 'procedure' | 'function';
  readonly definition: CreateRoutine;
}

/** What a DDL statement did to one table, for whoever holds its rows. */
export type TableChange =
  | { readonly kind: 'created' | 'dropped'; readonly table: Table }
  | {
      readonly kind: 'altered';
      readonly before: Table;
      readonly after: Table;
      /** For each column of `after`, the column of `before` that it was; undefined if it is new. */
      readonly sources: readonly (Column | undefined)[];
    };
