/** Placeholders and variables, and how they take their type from what they stand beside. */
import type * as ast from '../../sql';
import { type SqlType, TEXT } from '../../values';
import { isVolatile, tableColumnOf } from '../dependencies';
import type { Expression, Input, InputName, InputRole } from '../expression';
import { contains } from '../walk';
import type { Scope } from './scope';

/** The type of an input that nothing has typed yet, told from any other by identity. It behaves as text. */
const UNTYPED: SqlType = { ...TEXT };

export function input(name: InputName, type: SqlType | undefined, span: ast.Span): Input {
  return { kind: 'input', name, type: type ?? UNTYPED, role: { use: 'other' }, changing: false, span };
}

export function bindPlaceholder(node: ast.Placeholder, { resolution }: Scope): Input {
  const name: InputName = { kind: 'placeholder', index: resolution.placeholderIndex(node), text: node.text };
  return input(name, resolution.names.typeOf(name), node.span);
}

export function bindVariable(node: ast.Variable, { resolution }: Scope): Input {
  const name: InputName =
    node.scope === 'user'
      ? { kind: 'user-variable', name: node.name }
      : { kind: 'system-variable', name: node.name, scope: node.scope === 'system' ? undefined : node.scope };
  const changing = node.scope === 'user' && resolution.assignsVariable(node.name);
  return { ...input(name, resolution.names.typeOf(name), node.span), changing };
}

/** A routine's variable or a trigger's NEW or OLD, either of which hides a column of the same name. */
export function bindProgramName(node: ast.ColumnRef, { resolution }: Scope): Input | undefined {
  const name = programName(node);
  const type = name && resolution.names.typeOf(name);
  return name && type && input(name, type, node.span);
}

function programName({ table, name }: ast.ColumnRef): InputName | undefined {
  if (table === undefined) return { kind: 'local', name };
  const row = table.toUpperCase();
  return row === 'NEW' || row === 'OLD' ? { kind: 'trigger-field', row, name } : undefined;
}

/** Tells an input, or what is computed from inputs, where it stands. Any other expression is returned as it is. */
export function inRole(
  expression: Expression,
  type: SqlType,
  role: InputRole = { use: 'other' },
): Expression {
  const { kind, span } = expression;
  if (
    (kind === 'application' || kind === 'session-call') &&
    role.column &&
    role.use !== 'pattern' &&
    comesOfInputs(expression)
  ) {
    const name: InputName = { kind: 'local', name: `the value at ${span.start}` };
    return { standIn: { ...input(name, role.column.type, span), role }, ...expression };
  }
  if (kind !== 'input') return expression;
  const takesType = expression.type === UNTYPED && type.kind !== 'null';
  return { ...expression, role, type: takesType ? type : expression.type };
}

const comesOfInputs = (expression: Expression): boolean =>
  contains(expression, ({ kind }) => kind === 'input' || kind === 'session-call') &&
  !contains(expression, ({ kind }) => kind === 'column' || kind === 'subquery') &&
  !isVolatile(expression);

/** Types an input, or the inputs of a row constructor, like the other side of a comparison. */
export function beside(expression: Expression, peer: Expression, use: InputRole['use']): Expression {
  if (expression.kind === 'row' && peer.kind === 'row') {
    const operands = expression.operands.map((operand, i) =>
      beside(operand, peer.operands[i] ?? operand, use),
    );
    return { ...expression, operands };
  }
  return inRole(expression, peer.type, { use, column: tableColumnOf(peer) });
}

/** Types the inputs among alternatives like the first that has a type. */
export function alike(expressions: readonly Expression[]): Expression[] {
  const typed = expressions.find(({ type }) => type !== UNTYPED && type.kind !== 'null');
  return expressions.map((expression) => (typed ? inRole(expression, typed.type) : expression));
}
