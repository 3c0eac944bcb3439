/** Function calls. */
import { isMultiValued } from '../../catalog';
import type * as ast from '../../sql';
import { Declined, ServerError } from '../../sql';
import {
  BIGINT,
  commonType,
  DATETIME,
  dateArithmetic,
  DOUBLE,
  scalarFunction,
  type SqlType,
  TEXT,
  type TemporalType,
  UNSIGNED_BIGINT,
} from '../../values';
import { application, columnRef, isNull, nullConstant } from '../build';
import { sourcesOf, tableColumnOf } from '../dependencies';
import type { Case, Expression } from '../expression';
import { bindAggregate, bindWindowCall, isAggregate } from './aggregate';
import { bind } from './expression';
import { alike, input, inRole } from './inputs';
import { compared } from './predicate';
import type { Scope } from './scope';
import { defaultOf } from './table';

const CLOCKS = new Map<string, TemporalType['kind']>([
  ...['now', 'current_timestamp', 'localtime', 'localtimestamp', 'sysdate', 'utc_timestamp'].map(
    (name) => [name, 'datetime'] as const,
  ),
  ...['curdate', 'current_date', 'utc_date'].map((name) => [name, 'date'] as const),
  ...['curtime', 'current_time', 'utc_time'].map((name) => [name, 'time'] as const),
]);

/** The functions that ask the session or change it, but for those that return text. */
const SESSION_FUNCTION_TYPES = new Map<string, SqlType>([
  ...[
    'get_lock',
    'release_lock',
    'release_all_locks',
    'is_free_lock',
    'is_used_lock',
    'row_count',
    'found_rows',
    'sleep',
  ].map((name) => [name, BIGINT] as const),
  ...['last_insert_id', 'connection_id', 'uuid_short'].map((name) => [name, UNSIGNED_BIGINT] as const),
  ['rand', DOUBLE],
]);

const VOLATILE = new Set([
  'get_lock',
  'release_lock',
  'release_all_locks',
  'is_free_lock',
  'is_used_lock',
  'sleep',
  'rand',
  'uuid',
  'uuid_short',
]);

export function bindCall(node: ast.Call, scope: Scope): Expression {
  const { name, span } = node;
  if (node.database !== undefined) return sessionCall(node, bindArguments(node, scope), scope);
  if (node.over) return bindWindowCall(node, node.over, scope);
  if (isAggregate(name)) return bindAggregate(node, scope);
  const [first, second] = node.args;
  if (first && second?.kind === 'interval')
    return bindDateArithmetic(node, bind(first, scope), second, scope);
  const clock = CLOCKS.get(name);
  if (clock) {
    const fraction = first?.kind === 'literal' ? Number(first.value) : 0;
    // SYSDATE() reads the clock anew for each row, so no index can be searched for it.
    return { ...input({ kind: 'now' }, { kind: clock, fraction }, span), changing: name === 'sysdate' };
  }

  const operands = bindArguments(node, scope);
  if (ARRAY_SEARCHES.has(name) && operands.some(readsMultiValuedTable))
    throw new Declined('Searching a multi-valued index is not modelled', span);
  if (name === 'unix_timestamp' && !first) operands.push(input({ kind: 'now' }, DATETIME, span));
  return (
    bindSpecialForm(node, operands, scope) ??
    bindPureFunction(node, operands) ??
    sessionCall(node, operands, scope)
  );
}

const ARRAY_SEARCHES = new Set(['member_of', 'json_contains', 'json_overlaps']);

function readsMultiValuedTable(operand: Expression): boolean {
  return [...sourcesOf(operand)].some(
    (source) => source.kind === 'table' && source.table.indexes.some(isMultiValued),
  );
}

function bindArguments(node: ast.Call, scope: Scope): Expression[] {
  return node.args.map((argument) => bind(argument, scope));
}

function bindDateArithmetic(
  node: ast.Call,
  start: Expression,
  interval: ast.Interval,
  scope: Scope,
): Expression {
  const date = inRole(start, DATETIME);
  const amount = inRole(bind(interval.amount, scope), BIGINT);
  const operation = dateArithmetic(
    node.name === 'date_sub' ? '-' : '+',
    date.type,
    amount.type,
    interval.unit,
  );
  return application(`${node.name} ${interval.unit}`.toUpperCase(), operation, [date, amount], node.span);
}

const SPECIAL_FORM_ARITY = new Map([
  ['if', 3],
  ['nullif', 2],
  ['ifnull', 2],
  ['isnull', 1],
  ['any_value', 1],
  ['default', 1],
  ['values', 1],
]);

/** The functions that do not simply compute from all of their arguments' values. */
function bindSpecialForm(
  { name, span }: ast.Call,
  operands: readonly Expression[],
  scope: Scope,
): Expression | undefined {
  if (operands.length !== (SPECIAL_FORM_ARITY.get(name) ?? operands.length))
    throw new ServerError(1582, `Incorrect parameter count in the call to native function '${name}'`, span);
  const [first = nullConstant(span), second = first, third] = operands;
  switch (name) {
    case 'if':
      return caseOf([{ when: first, then: second }], third, span);
    case 'nullif':
      return caseOf([{ when: compared('=', first, second, span), then: nullConstant(span) }], first, span);
    case 'ifnull':
    case 'coalesce':
      return coalesceOf(alike(operands), span);
    case 'isnull':
      return isNull(first, false, span);
    case 'any_value':
      return application(
        'ANY_VALUE',
        { type: first.type, evaluate: ([value = null]) => value },
        operands,
        span,
      );
    case 'default':
      return { ...defaultOf(first), span };
    case 'values':
      return proposedValue(first, scope, span);
    default:
      return undefined;
  }
}

export function caseOf(
  branches: Case['branches'],
  fallback: Expression | undefined,
  span: ast.Span,
): Expression {
  const results = alike([fallback ?? nullConstant(span), ...branches.map(({ then }) => then)]);
  return {
    kind: 'case',
    branches: branches.map(({ when, then }, i) => ({ when, then: results[i + 1] ?? then })),
    otherwise: results[0] ?? nullConstant(span),
    type: commonType(results.map(({ type }) => type)),
    span,
  };
}

function coalesceOf(operands: readonly Expression[], span: ast.Span): Expression {
  return { kind: 'coalesce', operands, type: commonType(operands.map(({ type }) => type)), span };
}

/** Outside ON DUPLICATE KEY UPDATE, `VALUES(column)` is NULL. */
function proposedValue(operand: Expression, scope: Scope, span: ast.Span): Expression {
  const column = tableColumnOf(operand);
  return column && scope.proposed
    ? columnRef(scope.proposed, column.position, column.type, span)
    : nullConstant(span);
}

function bindPureFunction({ name, span }: ast.Call, bound: readonly Expression[]): Expression | undefined {
  const operands = name === 'greatest' || name === 'least' ? alike(bound) : bound;
  const args = operands.map((operand) => (operand.kind === 'constant' ? operand : { type: operand.type }));
  const operation = scalarFunction(name, args);
  return operation && application(name.toUpperCase(), operation, operands, span);
}

function sessionCall(node: ast.Call, operands: readonly Expression[], { resolution }: Scope): Expression {
  const { name, span } = node;
  const volatile =
    VOLATILE.has(name) ||
    resolution.names.isErratic?.(node) === true ||
    (name === 'last_insert_id' && operands.length > 0);
  const type = SESSION_FUNCTION_TYPES.get(name) ?? TEXT;
  return { kind: 'session-call', name: name.toUpperCase(), operands, volatile, type, span };
}
