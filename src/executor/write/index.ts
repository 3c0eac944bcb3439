import type { Table } from '../../catalog';
import type { Task } from '../../innodb';
import type { ResolvedSelect, ResolvedStatement } from '../../resolver';
import { ServerError, type Statement } from '../../sql';
import type { Scope } from '../scope';
import { changeRows } from './change';
import { insertRows } from './insert';

/** Returns the number of affected rows. */
export function* runWrite(
  resolved: Exclude<ResolvedStatement, ResolvedSelect>,
  statement: Statement,
  scope: Scope,
): Task<number> {
  const ignore = 'ignore' in statement && statement.ignore;
  const targets = resolved.kind === 'insert' ? [resolved.target] : resolved.targets;
  for (const { table } of targets) refuseTableInUse(table, scope);
  if (resolved.kind !== 'insert') return yield* changeRows(resolved, ignore, scope);
  return yield* insertRows(
    resolved,
    { ignore, replace: statement.kind === 'insert' && statement.replace },
    scope,
  );
}

/** A trigger or function may not change a table under the statement that set it off. */
function refuseTableInUse(table: Table, { program, execution }: Scope): void {
  if (!program?.insideStatement) return;
  let inUse = execution.outermost?.sources.some((source) => source.table === table) ?? false;
  for (let outer: Scope['program'] = program; outer; outer = outer.caller)
    inUse ||= outer.trigger?.table === table;
  if (inUse)
    throw new ServerError(
      1442,
      `Can't update table '${table.name}' in stored function/trigger because it is already used by the statement which invoked it`,
    );
}
