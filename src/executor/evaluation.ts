/** What expressions and queries need from the session around them. */
import type { Task } from '../innodb';
import { resolveExpression, type Input } from '../resolver';
import { Declined, type Expression } from '../sql';
import { literalValue, NULL_TYPE, type TypedValue } from '../values';
import { CHARACTERS_PER_WORK } from './limits';
import { openTables } from './locks/open-tables';
import { tablesUsedBy } from './locks/table-uses';
import { Reader } from './read';
import { recursionLimitOf } from './recursion-limit';
import { knownValue, namesFor, type Scope } from './scope';
import { callSessionFunction, now } from './session-functions';

export function readerFor(scope: Scope, writing?: { readonly ignore: boolean }): Reader {
  const { execution } = scope;
  const { connection, instance } = execution;
  const { transactions } = connection;
  const reader: Reader = new Reader({
    transaction: () => transactions.join(execution),
    plainReadsLock: transactions.characteristics.isolation === 'SERIALIZABLE' && transactions.spansStatements,
    isWriteLocked: ({ table, alias }) => connection.lockedTables?.isForWriting(table, alias) ?? false,
    strict: writing?.ignore === false && connection.variables.strict && !instance.world,
    safeUpdates: connection.variables.flag('sql_safe_updates'),
    recursionLimit: () => recursionLimitOf(execution),
    statistics: instance.statistics,
    dictatedAccess: scope.program ? undefined : instance.dictatedAccess,
    world: instance.world,
    valueOf: (input) => knownValue(input.name, connection, scope) ?? unknownValue(input, scope),
    assign: (name, value) => connection.setUserVariable(name, value),
    call: (call, args) => callSessionFunction(call, args, scope),
    effort: execution.effort,
    onPlanning: () => execution.readers.add(reader),
  });
  return reader;
}

/** The value of an expression that stands alone, as in SET, DO and a trigger's IF. */
export function* evaluate(expression: Expression, scope: Scope): Task<TypedValue> {
  if (expression.kind === 'literal') return literalValue(expression);
  const { execution } = scope;
  if (!scope.program?.insideStatement) {
    execution.outermost = undefined;
    const uses = yield* openTables(() => tablesUsedBy(expression, execution.connection), execution);
    if (uses.length > 0 && execution.mode === 'follow')
      throw new Declined('The rows are not known', expression.span);
  }
  const resolved = resolveExpression(
    expression,
    namesFor(execution.connection, scope),
    execution.outermost,
  ).expression;
  const value = yield* readerFor(scope).evaluate(resolved);
  if (typeof value === 'string')
    yield* execution.effort.countRows(Math.floor(value.length / CHARACTERS_PER_WORK));
  return { value, type: resolved.type };
}

function unknownValue(input: Input, { execution }: Scope): TypedValue {
  const { name, span } = input;
  const { world } = execution.instance;
  if (world) return world.valueOf(input);
  const isFollowing = execution.mode === 'follow';
  switch (name.kind) {
    case 'now':
      if (isFollowing) throw new Declined('The time is not known', span);
      return now(execution);
    case 'user-variable':
      if (isFollowing || execution.connection.userVariable(name.name) === 'unknown')
        throw new Declined(`The value of @${name.name} comes from a statement that was not run`, span);
      return { value: null, type: NULL_TYPE };
    case 'system-variable':
      throw new Declined(`The value of @@${name.name} is not known`, span);
    case 'placeholder':
      throw new Declined(`The placeholder ${name.text} has no value`, span);
    case 'local':
    case 'trigger-field':
      throw new Declined(`The value of ${name.name} is not known`, span);
  }
}
