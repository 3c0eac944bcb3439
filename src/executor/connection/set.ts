import type { Task } from '../../innodb';
import {
  Declined,
  ServerError,
  type SetTransaction,
  type SetVariables,
  type Variable,
  type VariableAssignment,
} from '../../sql';
import { printCell, type TypedValue } from '../../values';
import { evaluate } from '../evaluation';
import type { Execution } from '../execution';
import { assignVariable, type Scope } from '../scope';
import {
  acceptedValue,
  bearsOnLocks,
  defaultValue,
  flagValue,
  isolationNamed,
  isolationValue,
} from './system-variables';

type Reach = SetTransaction['scope'];

/** All values are computed before the first is assigned, except in a stored program, which goes one by one. */
export function* setVariables({ assignments }: SetVariables, scope: Scope): Task<void> {
  const groups = scope.program ? assignments.map((assignment) => [assignment]) : [assignments];
  for (const group of groups) {
    const computed = [];
    for (const assignment of group)
      computed.push({ ...assignment, value: yield* newValue(assignment, scope) });
    for (const { target, value } of computed) {
      if (!isSystemVariable(target)) assignVariable(target, value, scope);
      else if (value !== 'unknown')
        yield* setSystemVariable(target.name, value, reachOf(target), scope.execution);
    }
  }
}

export function* setTransaction(statement: SetTransaction, execution: Execution): Task<void> {
  const { isolation, readOnly, scope } = statement;
  if (isolation)
    yield* setSystemVariable('transaction_isolation', isolationValue(isolation), scope, execution);
  if (readOnly !== undefined)
    yield* setSystemVariable('transaction_read_only', flagValue(readOnly), scope, execution);
}

function isSystemVariable(target: VariableAssignment['target']): target is Variable {
  return target.kind === 'variable' && target.scope !== 'user';
}

/** `SET @@x` is for the session, except that the two transaction variables then last for one transaction. */
function reachOf({ scope, name }: Variable): Reach {
  if (scope === 'session') return 'session';
  if (scope !== 'system') return 'global';
  return name === 'transaction_isolation' || name === 'transaction_read_only' ? 'next' : 'session';
}

function* newValue({ target, value }: VariableAssignment, scope: Scope): Task<TypedValue | 'unknown'> {
  if (!isSystemVariable(target)) {
    if (scope.execution.mode === 'execute') return yield* evaluate(value, scope);
    return yield* unlessDeclined(evaluate(value, scope));
  }
  if (target.scope === 'persist_only') return 'unknown';
  const isGlobal = reachOf(target) === 'global';
  if (value.kind === 'default')
    return (
      (isGlobal ? defaultValue(target.name) : scope.execution.instance.globals.get(target.name)) ?? 'unknown'
    );
  const evaluation = evaluate(value, scope);
  const given = yield* bearsOnLocks(target.name) ? evaluation : unlessDeclined(evaluation);
  return given === 'unknown' ? given : acceptedValue(target.name, given, isGlobal);
}

/** A value that cannot be worked out does no harm until something reads it. */
function* unlessDeclined(evaluation: Task<TypedValue>): Task<TypedValue | 'unknown'> {
  try {
    return yield* evaluation;
  } catch (error) {
    if (error instanceof Declined) return 'unknown';
    throw error;
  }
}

function* setSystemVariable(name: string, value: TypedValue, reach: Reach, execution: Execution): Task<void> {
  const { connection, instance, id } = execution;
  const { transactions } = connection;
  if (reach === 'next') return setForNextTransaction(name, value, execution);
  const variables = reach === 'global' ? instance.globals : connection.variables;
  if (reach === 'session') yield* beforeSessionChange(name, value, execution);
  variables.set(name, value);
  if (name === 'transaction_isolation') variables.isolationSetBy = { statement: id, scope: reach };
  if (reach === 'session' && transactions.openedBy === undefined)
    setCharacteristic(name, value, reach, execution);
}

function setForNextTransaction(name: string, value: TypedValue, execution: Execution): void {
  if (execution.connection.transactions.openedBy !== undefined)
    throw new ServerError(
      1568,
      "Transaction characteristics can't be changed while a transaction is in progress",
    );
  setCharacteristic(name, value, 'next', execution);
}

function setCharacteristic(
  name: string,
  { value }: TypedValue,
  scope: Reach,
  { connection, id }: Execution,
): void {
  const { transactions } = connection;
  const { characteristics } = transactions;
  if (name === 'transaction_read_only')
    transactions.characteristics = { ...characteristics, readOnly: value === 1n };
  if (name !== 'transaction_isolation') return;
  const isolationSetBy = { statement: id, scope };
  transactions.characteristics = { ...characteristics, isolation: isolationNamed(value), isolationSetBy };
}

function* beforeSessionChange(name: string, { value, type }: TypedValue, execution: Execution): Task<void> {
  const { connection } = execution;
  const { transactions, variables } = connection;
  const inTransaction = transactions.openedBy !== undefined;
  if (name === 'binlog_format' && inTransaction)
    throw new ServerError(1679, 'Cannot modify @@session.binlog_format inside a transaction');
  if (name === 'sql_log_bin' && inTransaction)
    throw new ServerError(1694, 'Cannot modify @@session.sql_log_bin inside a transaction');
  if (name === 'last_insert_id') connection.lastInsertId = BigInt(printCell(value, type) ?? 0);
  if (name === 'autocommit' && value === 1n && !variables.flag('autocommit')) {
    execution.implicitCommit = inTransaction;
    yield* transactions.commit(execution);
  }
}
