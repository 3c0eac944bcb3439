import { backslashes, interpolationsIn, readLiteral } from '../literals';
import {
  callOf,
  children,
  childrenOfType,
  field,
  ignore,
  readAssignment,
  readCases,
  readClass,
  readConcatenation,
  readFunction,
  readHandler,
  readIf,
  readList,
  readLoop,
  readName,
  readPair,
  textOf,
} from '../shape';
import type { Node, Shape, Syntax } from '../shape';

/** A method's decorators stand before it in the class's body. */
function decoratorsOf(method: Node): Node[] {
  const before = method.previousNamedSibling;
  return before?.type === 'decorator' ? [...decoratorsOf(before), before] : [];
}

/** With type arguments, the grammar takes the `await` of `await db.query<T>()` into the callee. */
const withoutAwait = (callee: Node | undefined): Node | undefined =>
  callee && /^(await|non_null|instantiation)_expression$/.test(callee.type) ? children(callee)[0] : callee;

function readCall(node: Node): Shape {
  const [callee, args] = [withoutAwait(field(node, 'function')), field(node, 'arguments')];
  if (args?.type === 'template_string') return callOf(typescript, callee, [args], 'tag');
  return callOf(typescript, callee, children(args));
}

/** The grammar reads ``tag<T>`…` `` as two comparisons. */
function readBinary(node: Node): Shape | undefined {
  const [left, right] = [field(node, 'left'), field(node, 'right')];
  const isTag =
    right?.type === 'template_string' && textOf(node, 'operator') === '>' && textOf(left, 'operator') === '<';
  return isTag
    ? callOf(typescript, withoutAwait(field(left, 'left')), [right], 'tag')
    : readConcatenation(node, '+');
}

const readDeclaration = (node: Node): Shape => ({
  kind: 'assignment',
  target: field(node, 'name'),
  value: field(node, 'value'),
});
const readCast = (node: Node): Shape => ({ kind: 'same', as: children(node)[0] });
const readClassOf = (node: Node): Shape => readClass(node, childrenOfType(node, /^decorator$/));

export const typescript: Syntax = {
  string: (node) => readLiteral(node, { open: 1, close: 1, unescape: backslashes }),
  template_string: (node) => {
    const interpolations = interpolationsIn(node, 'template_substitution');
    return readLiteral(node, { open: 1, close: 1, unescape: backslashes, interpolations });
  },
  binary_expression: readBinary,
  as_expression: readCast,
  satisfies_expression: readCast,
  identifier: readName,
  property_identifier: readName,
  private_property_identifier: readName,
  this: readName,
  member_expression: (node) => ({
    kind: 'member',
    object: field(node, 'object'),
    name: textOf(node, 'property'),
  }),
  array: readList,
  object: readList,
  enum_body: readList,
  pair: readPair,
  enum_assignment: (node) => ({ kind: 'entry', key: textOf(node, 'name'), value: field(node, 'value') }),
  enum_declaration: (node) => ({
    kind: 'assignment',
    target: field(node, 'name'),
    value: field(node, 'body'),
  }),
  shorthand_property_identifier: readName,
  call_expression: readCall,
  new_expression: (node) =>
    callOf(typescript, field(node, 'constructor'), children(field(node, 'arguments')), 'constructor'),
  variable_declarator: readDeclaration,
  public_field_definition: readDeclaration,
  assignment_expression: readAssignment,
  augmented_assignment_expression: readAssignment,
  for_in_statement: readLoop,
  catch_clause: readHandler,
  if_statement: readIf,
  ternary_expression: readIf,
  switch_body: (node) => readCases(node, /^switch_(case|default)$/),
  function_declaration: readFunction,
  generator_function_declaration: readFunction,
  function_expression: readFunction,
  arrow_function: readFunction,
  method_definition: (node) => readFunction(node, decoratorsOf(node)),
  class: readClassOf,
  class_declaration: readClassOf,
  abstract_class_declaration: readClassOf,
  decorator: ignore,
  import_statement: ignore,
  interface_declaration: ignore,
  type_alias_declaration: ignore,
  literal_type: ignore,
};
