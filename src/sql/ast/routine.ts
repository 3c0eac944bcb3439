import type { ColumnRef, Expression } from './expression';
import type { SyntaxNode, TableName } from './node';
import type { Query } from './query';
import type { Statement } from './statement';
import type { DataType } from './table-definition';

export interface CreateTrigger extends SyntaxNode {
  kind: 'create-trigger';
  name: TableName;
  ifNotExists: boolean;
  timing: 'before' | 'after';
  event: 'insert' | 'update' | 'delete';
  table: TableName;
  order?: { position: 'follows' | 'precedes'; trigger: string };
  body: BodyStatement;
}

export interface CreateRoutine extends SyntaxNode {
  kind: 'create-routine';
  type: 'procedure' | 'function';
  name: TableName;
  ifNotExists: boolean;
  parameters: Parameter[];
  returns?: DataType;
  deterministic: boolean;
  body: BodyStatement;
}

export interface Parameter extends SyntaxNode {
  direction: 'in' | 'out' | 'inout';
  name: string;
  type: DataType;
}

export interface CreateEvent extends SyntaxNode {
  kind: 'create-event';
  name: TableName;
  ifNotExists: boolean;
  body: BodyStatement;
}

/** What a trigger, routine or event may hold. */
export type BodyStatement = Statement | CompoundStatement;

export type CompoundStatement =
  | Block
  | Branch
  | Loop
  | Jump
  | Return
  | DeclareVariables
  | DeclareCursor
  | DeclareCondition
  | DeclareHandler
  | CursorStep
  | Signal;

export interface Block extends SyntaxNode {
  kind: 'block';
  label?: string;
  body: BodyStatement[];
}

/** `IF` and `CASE`. With `CASE x WHEN y`, the condition is `x = y`. */
export interface Branch extends SyntaxNode {
  kind: 'branch';
  branches: { condition: Expression; body: BodyStatement[] }[];
  otherwise?: BodyStatement[];
}

/** `LOOP`, `WHILE` and `REPEAT`. */
export interface Loop extends SyntaxNode {
  kind: 'loop';
  label?: string;
  while?: Expression;
  body: BodyStatement[];
  until?: Expression;
}

export interface Jump extends SyntaxNode {
  kind: 'leave' | 'iterate';
  label: string;
}

export interface Return extends SyntaxNode {
  kind: 'return';
  value: Expression;
}

export interface DeclareVariables extends SyntaxNode {
  kind: 'declare-variables';
  names: string[];
  type: DataType;
  default?: Expression;
}

export interface DeclareCursor extends SyntaxNode {
  kind: 'declare-cursor';
  name: string;
  query: Query;
}

export type ErrorCondition =
  | { type: 'code'; code: number }
  | { type: 'sqlstate'; state: string }
  | { type: 'named'; name: string }
  | { type: 'sqlwarning' | 'not-found' | 'sqlexception' };

export interface DeclareCondition extends SyntaxNode {
  kind: 'declare-condition';
  name: string;
  condition: ErrorCondition;
}

export interface DeclareHandler extends SyntaxNode {
  kind: 'declare-handler';
  action: 'continue' | 'exit' | 'undo';
  conditions: ErrorCondition[];
  body: BodyStatement;
}

export interface CursorStep extends SyntaxNode {
  kind: 'cursor';
  action: 'open' | 'fetch' | 'close';
  name: string;
  into: ColumnRef[];
}

/** `SIGNAL`, and `RESIGNAL`, which needs no condition. */
export interface Signal extends SyntaxNode {
  kind: 'signal';
  condition?: ErrorCondition;
  /** `message_text`, `mysql_errno`, … */
  items: { name: string; value: Expression }[];
}
