import { findColumn, type Table } from '../catalog';
import type { Row } from '../innodb';
import type { InputName, Names } from '../resolver';
import { Declined, ServerError, type ColumnRef, type Variable } from '../sql';
import { type SqlType, store, type TypedValue, UNSIGNED_BIGINT, type Value } from '../values';
import type { Connection } from './connection/connection';
import type { Execution } from './execution';
import type { Command } from './step';

/** The text in which a statement stands, with the variables that it can name there. */
export interface Surroundings {
  readonly sql: string;
  /** What EXECUTE … USING gave. */
  readonly placeholders?: readonly TypedValue[];
  readonly locals?: Command['locals'];
  readonly program?: Program;
}

export interface Scope extends Surroundings {
  readonly execution: Execution;
}

/** A trigger or routine that is running. */
export interface Program {
  readonly kind: 'trigger' | 'procedure' | 'function';
  readonly name: string;
  /** By name in lower case. */
  readonly variables: ReadonlyMap<string, LocalVariable>;
  readonly trigger?: TriggerRows;
  /** Whether it runs as part of another statement, as all but a procedure called by the client do. */
  readonly insideStatement: boolean;
  readonly caller: Program | undefined;
}

export interface LocalVariable {
  readonly type: SqlType;
  value: Value;
}

export interface TriggerRows {
  readonly table: Table;
  readonly OLD?: Row;
  readonly NEW?: Value[];
}

export function namesFor(connection: Connection, surroundings: Surroundings): Names {
  const { catalog } = connection.instance;
  return {
    find: (name) => catalog.find(name),
    isErratic(name) {
      const definition = catalog.routine('function', name)?.definition;
      return definition?.kind === 'create-routine' && !definition.deterministic;
    },
    typeOf: (name) => knownValue(name, connection, surroundings)?.type ?? declaredType(name, surroundings),
  };
}

/** The value of an input, if the session has one. */
export function knownValue(
  input: InputName,
  connection: Connection,
  { placeholders, program }: Surroundings,
): TypedValue | undefined {
  switch (input.kind) {
    case 'placeholder':
      return placeholders?.[input.index];
    case 'user-variable': {
      const value = connection.userVariable(input.name);
      return value === 'unknown' ? undefined : value;
    }
    case 'system-variable':
      if (input.name === 'identity' || input.name === 'last_insert_id')
        return connection.instance.world
          ? undefined
          : { value: connection.lastInsertId, type: UNSIGNED_BIGINT };
      return (input.scope === 'global' ? connection.instance.globals : connection.variables).get(input.name);
    case 'local':
      return program?.variables.get(input.name.toLowerCase());
    case 'trigger-field': {
      const row = program?.trigger?.[input.row];
      const column = program?.trigger && findColumn(program.trigger.table, input.name);
      return row && column && { type: column.type, value: row[column.position] ?? null };
    }
    case 'now':
      return undefined;
  }
}

function declaredType(input: InputName, { locals }: Surroundings): SqlType | undefined {
  if (input.kind === 'local') return locals?.get(input.name.toLowerCase());
  return input.kind === 'trigger-field' ? locals?.get(`${input.row}.${input.name}`.toLowerCase()) : undefined;
}

/** Assigns to a user variable, a program's own variable, or a column of a trigger's NEW row. */
export function assignVariable(
  target: Variable | ColumnRef,
  value: TypedValue | 'unknown',
  scope: Scope,
): void {
  const { connection } = scope.execution;
  if (target.kind === 'variable') return connection.setUserVariable(target.name, value);
  if (scope.locals) return;
  if (value === 'unknown') throw new Declined(`The value for ${target.name} is not known`);
  const { trigger, variables } = scope.program ?? {};
  const local = target.table === undefined ? variables?.get(target.name.toLowerCase()) : undefined;
  const column = trigger && target.table?.toUpperCase() === 'NEW' && findColumn(trigger.table, target.name);
  if (local) local.value = fitted(value, local.type, target.name, scope);
  else if (column && trigger.NEW)
    trigger.NEW[column.position] = fitted(value, column.type, column.name, scope);
  else throw new ServerError(1327, `Undeclared variable: ${target.name}`, target.span);
}

export function fitted({ value, type }: TypedValue, to: SqlType, name: string, { execution }: Scope): Value {
  const { value: stored, problem } = store(value, type, to, name);
  if (problem && execution.connection.variables.strict && !execution.instance.world)
    throw new ServerError(problem.code, problem.message);
  return stored;
}

/** An error from another text than the statement's own, in which its span would point at the wrong place. */
export function unplaced(error: unknown, where = ''): unknown {
  if (error instanceof ServerError)
    return error.span ? new ServerError(error.code, error.message + where) : error;
  return error instanceof Declined && error.span ? new Declined(error.reason + where) : error;
}
