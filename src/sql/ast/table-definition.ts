import type { Expression } from './expression';
import type { SyntaxNode, TableName } from './node';

/** Synonyms are resolved: `INTEGER` is `int`, `BOOL` is `tinyint(1)`, `NUMERIC` is `decimal`, `REAL` is `double`. */
export type TypeName =
  | 'tinyint'
  | 'smallint'
  | 'mediumint'
  | 'int'
  | 'bigint'
  | 'decimal'
  | 'float'
  | 'double'
  | 'bit'
  | 'date'
  | 'time'
  | 'datetime'
  | 'timestamp'
  | 'year'
  | 'char'
  | 'varchar'
  | 'binary'
  | 'varbinary'
  | 'tinytext'
  | 'text'
  | 'mediumtext'
  | 'longtext'
  | 'tinyblob'
  | 'blob'
  | 'mediumblob'
  | 'longblob'
  | 'enum'
  | 'set'
  | 'json'
  | 'geometry'
  | 'vector';

export interface DataType extends SyntaxNode {
  name: TypeName;
  /** The first number in brackets: a length, a precision, a display width or fractional digits. */
  length?: number;
  scale?: number;
  /** Of an `ENUM` or a `SET`. */
  members?: string[];
  unsigned?: boolean;
  zerofill?: boolean;
  /** In lower case. */
  charset?: string;
  /** In lower case; for a column, wherever among its attributes `COLLATE` stood. */
  collation?: string;
  /** `VARCHAR(5) BINARY`: the `_bin` collation of the character set. */
  binaryCollation?: boolean;
}

/** `SERIAL` is spelled out. */
export interface ColumnDefinition extends SyntaxNode {
  kind: 'column-definition';
  name: string;
  type: DataType;
  /** Absent when neither `NULL` nor `NOT NULL` is written. */
  nullable?: boolean;
  default?: Expression;
  onUpdate?: Expression;
  autoIncrement?: boolean;
  generated?: { expression: Expression; stored: boolean };
  invisible?: boolean;
  /** The column's own `PRIMARY KEY`, `UNIQUE` and `CHECK`, as if written for the table. */
  constraints: (IndexDefinition | CheckDefinition)[];
  /** An inline `REFERENCES`, which 8.x parses and ignores. */
  references?: ForeignKeyDefinition;
}

export interface IndexDefinition extends SyntaxNode {
  kind: 'index-definition';
  type: 'primary' | 'unique' | 'index' | 'fulltext' | 'spatial';
  /** The index's own name, else its constraint's. */
  name?: string;
  parts: KeyPart[];
  invisible?: boolean;
}

/** A plain column is a `ColumnRef`; anything else makes a functional index. */
export interface KeyPart extends SyntaxNode {
  expression: Expression;
  prefixLength?: number;
  descending: boolean;
}

export type ReferentialAction = 'restrict' | 'cascade' | 'set-null' | 'no-action' | 'set-default';

export interface ForeignKeyDefinition extends SyntaxNode {
  kind: 'foreign-key-definition';
  /** `CONSTRAINT name` */
  name?: string;
  /** `FOREIGN KEY name` */
  indexName?: string;
  columns: string[];
  parent: TableName;
  /** Empty when left out, which means the parent's primary key. */
  parentColumns: string[];
  onDelete?: ReferentialAction;
  onUpdate?: ReferentialAction;
}

export interface CheckDefinition extends SyntaxNode {
  kind: 'check-definition';
  name?: string;
  expression: Expression;
  enforced: boolean;
}

export type ConstraintDefinition = IndexDefinition | ForeignKeyDefinition | CheckDefinition;

export type TableElement = ColumnDefinition | ConstraintDefinition;

/** The options that bear on locks, in lower case. The others are parsed and dropped. */
export interface TableOptions {
  engine?: string;
  charset?: string;
  collation?: string;
  autoIncrement?: bigint;
  rowFormat?: string;
}

export interface PartitionScheme extends SyntaxNode {
  method: 'range' | 'list' | 'hash' | 'key';
  linear: boolean;
  /** `RANGE COLUMNS` or `LIST COLUMNS` */
  byColumns: boolean;
  /** One expression; or the columns of `COLUMNS` and `KEY`, where none means the primary key. */
  expressions: Expression[];
  /** `PARTITIONS n` */
  count?: number;
}

export interface Partitioning extends PartitionScheme {
  subpartitioning?: PartitionScheme;
  partitions: PartitionDefinition[];
}

export interface PartitionDefinition extends SyntaxNode {
  name: string;
  lessThan?: (Expression | 'maxvalue')[];
  /** `VALUES IN (…)`; for several columns each is a `Row`. */
  values?: Expression[];
}
