/** Takes a statement to the code that runs it, and ends it as the server does. */
import type { Task } from '../innodb';
import { Declined, ServerError, walk, type OtherStatement, type Statement } from '../sql';
import { bindPrepared, deallocate, prepare } from './connection/prepared';
import { setTransaction, setVariables } from './connection/set';
import { begin, endTransaction } from './connection/transaction-statements';
import { isDataStatement, runData, runExplain } from './data-statement';
import { runDefinition } from './ddl/definition';
import { maintainTables } from './ddl/maintenance';
import { evaluate } from './evaluation';
import type { Execution } from './execution';
import { flushTables, lockInstance, unlockInstance } from './locks/flush';
import { lockTables, unlockTables } from './locks/lock-tables';
import { callProcedure } from './programs/routines';
import { unplaced, type Scope } from './scope';
import type { ResultSet } from './step';

/** These take no lock that another session could meet. */
const HARMLESS_VERBS = /^(SHOW|DESC|DESCRIBE|EXPLAIN|HELP|GET DIAGNOSTICS)\b/;
/** These commit, and otherwise touch only accounts and logs. */
const COMMITTING_VERBS = /^(GRANT|REVOKE|FLUSH|SET PASSWORD|(CREATE|ALTER|DROP|RENAME) (USER|ROLE))\b/;

/** Runs a statement of the client's, or of a procedure that the client called. */
export function* runStatement(statement: Statement, scope: Scope): Task<ResultSet | undefined> {
  const { execution } = scope;
  const { connection, instance } = execution;
  try {
    const resultSet = yield* dispatch(statement, scope);
    connection.transactions.endStatement(execution, true);
    return resultSet;
  } catch (error) {
    connection.transactions.endStatement(execution, false);
    connection.rowCount = -1;
    // Any other error undoes only the statement.
    if (error instanceof ServerError && error.code === 1213) connection.transactions.rollback();
    if (!(error instanceof ServerError)) forgetAssignedVariables(statement, execution);
    throw error;
  } finally {
    instance.metadata.releaseAll(connection.name, 'statement');
  }
}

export function* dispatch(statement: Statement, scope: Scope): Task<ResultSet | undefined> {
  if (isDataStatement(statement)) {
    if (scope.execution.mode === 'follow') forgetAssignedVariables(statement, scope.execution);
    return yield* runData(statement, scope);
  }
  switch (statement.kind) {
    case 'execute':
      return yield* runPrepared(...(yield* bindPrepared(statement, scope)));
    case 'call-procedure':
      return yield* callProcedure(statement, scope);
    default:
      yield* runCommand(statement, scope);
      if (!scope.program) scope.execution.connection.rowCount = 0;
      return undefined;
  }
}

/** The work of a statement that the parser could not read. */
export function declineUnread(): Task<undefined> {
  return decline('The statement could not be read');
}

type Command = Exclude<Statement, Parameters<typeof runData>[0] | { kind: 'execute' | 'call-procedure' }>;

function* runCommand(statement: Command, scope: Scope): Task<void> {
  const { execution } = scope;
  const { connection } = execution;
  switch (statement.kind) {
    case 'begin':
      return yield* begin(statement, execution);
    case 'commit':
    case 'rollback':
      return yield* endTransaction(statement, execution);
    case 'savepoint':
      return connection.transactions.setSavepoint(statement.name);
    case 'rollback-to-savepoint':
      return connection.transactions.rollbackToSavepoint(statement.name);
    case 'release-savepoint':
      return connection.transactions.releaseSavepoint(statement.name);
    case 'set':
      return yield* setVariables(statement, scope);
    case 'set-transaction':
      return yield* setTransaction(statement, execution);
    case 'set-names':
      return;
    case 'use':
      connection.database = statement.database;
      execution.instance.catalog.apply(statement, { sql: scope.sql });
      return;
    case 'do':
      for (const expression of statement.expressions) yield* evaluate(expression, scope);
      return;
    case 'explain':
      return yield* runExplain(statement, scope);
    case 'prepare':
      return yield* prepare(statement, scope);
    case 'deallocate':
      return deallocate(statement.name, connection);
    case 'lock-tables':
      return yield* lockTables(statement, execution);
    case 'unlock-tables':
      return yield* unlockTables(execution);
    case 'flush-tables':
      return yield* flushTables(statement, execution);
    case 'table-maintenance':
      return yield* maintainTables(statement, execution);
    case 'other':
      return yield* runOther(statement, execution);
    default:
      return yield* runDefinition(statement, scope);
  }
}

function* runPrepared(statement: Statement, scope: Scope): Task<ResultSet | undefined> {
  try {
    return yield* dispatch(statement, scope);
  } catch (error) {
    throw unplaced(error);
  }
}

function* runOther({ verb }: OtherStatement, execution: Execution): Task<void> {
  if (verb === 'LOCK INSTANCE') yield* lockInstance(execution);
  else if (verb === 'UNLOCK INSTANCE') unlockInstance(execution);
  else if (COMMITTING_VERBS.test(verb)) yield* execution.connection.transactions.commitImplicitly(execution);
  else if (!HARMLESS_VERBS.test(verb)) yield* decline(`${verb} is not modelled`);
}

// eslint-disable-next-line require-yield
function* decline(reason: string): Task<undefined> {
  throw new Declined(reason);
}

function forgetAssignedVariables(statement: Statement, { connection }: Execution): void {
  const targets = [];
  if (statement.kind === 'set') targets.push(...statement.assignments.map(({ target }) => target));
  if ('into' in statement) targets.push(...(statement.into?.targets ?? []));
  walk(statement, (node) => {
    if (node.kind === 'variable' && node.assigned) targets.push(node);
  });
  for (const target of targets)
    if (target.kind === 'variable' && target.scope === 'user')
      connection.setUserVariable(target.name, 'unknown');
}
