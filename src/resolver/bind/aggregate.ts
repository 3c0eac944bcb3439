/** Aggregates and window functions, which become columns of a computed source. */
import type * as ast from '../../sql';
import { Declined, ServerError } from '../../sql';
import { BIGINT, commonType, DOUBLE, JSON_TYPE, type SqlType, TEXT, UNSIGNED_BIGINT } from '../../values';
import { columnRef } from '../build';
import { sourcesOf } from '../dependencies';
import type { Expression } from '../expression';
import type { Aggregate, Frame, OrderTerm } from '../query';
import { sameExpression } from '../same';
import { bind } from './expression';
import { type Computed, sameName, type Scope } from './scope';

type Typing = (operands: readonly SqlType[]) => SqlType;

const asFirst: Typing = ([type = BIGINT]) => type;
const all = (names: readonly string[], typing: Typing): [string, Typing][] =>
  names.map((name) => [name, typing]);

/** Exact numbers add up exactly; anything else adds up as a double. */
function summed(extraScale: number): Typing {
  return ([type]) => {
    if (type?.kind !== 'integer' && type?.kind !== 'decimal') return DOUBLE;
    const scale = Math.min((type.kind === 'decimal' ? type.scale : 0) + extraScale, 30);
    return { kind: 'decimal', precision: 65, scale };
  };
}

const AGGREGATES = new Map<string, Typing>([
  ['count', () => BIGINT],
  ['sum', summed(0)],
  ['avg', summed(4)],
  [
    'group_concat',
    ([type]) => (type?.kind === 'string' ? { ...type, storage: 'text', length: 65535 } : TEXT),
  ],
  ...all(['min', 'max'], asFirst),
  ...all(['bit_and', 'bit_or', 'bit_xor'], () => UNSIGNED_BIGINT),
  ...all(['json_arrayagg', 'json_objectagg'], () => JSON_TYPE),
  ...all(['std', 'stddev', 'stddev_pop', 'stddev_samp', 'variance', 'var_pop', 'var_samp'], () => DOUBLE),
]);

const WINDOW_FUNCTIONS = new Map<string, Typing>([
  ...all(['row_number', 'rank', 'dense_rank', 'ntile'], () => UNSIGNED_BIGINT),
  ...all(['percent_rank', 'cume_dist'], () => DOUBLE),
  ...all(['first_value', 'last_value', 'nth_value'], asFirst),
  ...all(['lag', 'lead'], ([type = BIGINT, , fallback = type]) => commonType([type, fallback])),
]);

export function isAggregate(name: string): boolean {
  return AGGREGATES.has(name);
}

function bindOrder(items: readonly ast.OrderItem[], scope: Scope): OrderTerm[] {
  return items.map(({ expression, descending }) => ({ expression: bind(expression, scope), descending }));
}

function callOf(node: ast.Call, scope: Scope): Aggregate {
  const { name, separator, span } = node;
  const typing = AGGREGATES.get(name) ?? WINDOW_FUNCTIONS.get(name);
  if (!typing) throw new ServerError(1064, `${name.toUpperCase()} is not a window function`, span);
  const operands = node.args.map((argument) => bind(argument, scope));
  const type = typing(operands.map((operand) => operand.type));
  const orderBy = bindOrder(node.orderBy ?? [], scope);
  return {
    name: name.toUpperCase(),
    operands,
    distinct: node.distinct ?? false,
    orderBy,
    separator,
    type,
    span,
  };
}

export function bindAggregate(node: ast.Call, scope: Scope): Expression {
  const call = callOf(node, { ...scope, fields: scope.tableFields ?? scope.fields, allows: undefined });
  const { aggregates, group } = aggregatingBlock(call, scope);
  const known = aggregates.findIndex((other) => sameAggregate(call, other));
  return columnRef(group, known >= 0 ? known : aggregates.push(call) - 1, call.type, node.span);
}

/** An aggregate belongs to the innermost block whose columns it reads, if that block's clause allows one. */
function aggregatingBlock(call: Aggregate, scope: Scope): Computed {
  const read = call.operands.flatMap((operand) => [...sourcesOf(operand)]);
  let owner: Scope | undefined = scope;
  while (owner && !read.some((source) => owner?.computed?.sources.has(source))) owner = owner.outer;
  const computed = [owner, scope].find((level) => level?.allows)?.computed;
  if (!computed) throw new ServerError(1111, 'Invalid use of group function', call.span);
  return computed;
}

function sameAggregate(a: Aggregate, b: Aggregate): boolean {
  return (
    a.name === b.name &&
    a.name !== 'GROUP_CONCAT' &&
    a.distinct === b.distinct &&
    a.operands.length === b.operands.length &&
    a.operands.every((operand, i) => sameExpression(operand, b.operands[i] ?? operand))
  );
}

export function bindWindowCall(node: ast.Call, over: ast.WindowSpec, scope: Scope): Expression {
  const { computed } = scope;
  if (!computed || scope.allows !== 'windows')
    throw new ServerError(
      3593,
      `You cannot use the window function '${node.name}' in this context.'`,
      node.span,
    );
  const inside: Scope = { ...scope, allows: 'aggregates' };
  const spec = completed(over, computed.namedWindows);
  const call = callOf(node, inside);
  const count = computed.windowCalls.push({
    call,
    partitionBy: spec.partitionBy.map((key) => bind(key, inside)),
    orderBy: bindOrder(spec.orderBy, inside),
    frame: frameOf(spec),
  });
  return columnRef(computed.window, count - 1, call.type, node.span);
}

/** Fills in what a window inherits from the one that it names. */
function completed(spec: ast.WindowSpec, named: Computed['namedWindows']): ast.WindowSpec {
  const { base: name } = spec;
  if (name === undefined) return spec;
  const found = named.find((window) => sameName(window.name, name));
  if (!found) throw new ServerError(3579, `Window name '${name}' is not defined.`, spec.span);
  const base = completed(
    found.spec,
    named.filter((window) => window !== found),
  );
  return {
    ...base,
    orderBy: spec.orderBy.length > 0 ? spec.orderBy : base.orderBy,
    frame: spec.frame ?? base.frame,
  };
}

function frameOf({ frame }: ast.WindowSpec): Frame {
  if (!frame) return { unit: 'peers', start: -Infinity, end: 0 };
  const offsetOf = ({ side, distance }: ast.FrameBound): number => {
    if (side === 'current') return 0;
    const sign = side === 'preceding' ? -1 : 1;
    if (!distance) return sign * Infinity;
    if (frame.unit === 'rows' && distance.kind === 'literal') return sign * Number(distance.value);
    throw new Declined('A window frame that is not a fixed number of rows is not modelled', distance.span);
  };
  return {
    unit: frame.unit === 'rows' ? 'rows' : 'peers',
    start: offsetOf(frame.start),
    end: offsetOf(frame.end),
  };
}
