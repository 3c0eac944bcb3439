import type { Trigger } from '../../catalog';
import type { Task } from '../../innodb';
import type { Scope, TriggerRows } from '../scope';
import { runProgram } from './interpreter';

/** Returns whether any fired. What they do to LAST_INSERT_ID() and ROW_COUNT() is undone. */
export function* fireTriggers(
  timing: Trigger['timing'],
  event: Trigger['event'],
  rows: TriggerRows,
  scope: Scope,
): Task<boolean> {
  const { connection } = scope.execution;
  const { lastInsertId, rowCount } = connection;
  const due = rows.table.triggers.filter((trigger) => trigger.timing === timing && trigger.event === event);
  for (const { name, body, sql } of due) {
    const program = {
      kind: 'trigger',
      name,
      variables: new Map(),
      trigger: rows,
      insideStatement: true,
    } as const;
    yield* runProgram(body, sql, program, scope);
  }
  connection.lastInsertId = lastInsertId;
  connection.rowCount = rowCount;
  return due.length > 0;
}
