import { backslashes, doubled, interpolationsIn, raw, readLiteral } from '../literals';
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
  simpleName,
  textOf,
} from '../shape';
import type { Node, Shape, Syntax } from '../shape';

/** Any mix of `$`, `@` and `"""`. */
function readString(node: Node): Shape {
  const [, prefix = '', quotes = ''] = /^([$@]*)((?<!@\$?)"{3,}|["'])/.exec(node.text) ?? [];
  const escapes = prefix.includes('@') ? doubled('"') : backslashes;
  const unescape = quotes.length > 1 ? raw : prefix.includes('$') ? doubled('{}', escapes) : escapes;
  const interpolations = interpolationsIn(node, 'interpolation');
  return readLiteral(node, {
    open: prefix.length + quotes.length,
    close: quotes.length,
    unescape,
    interpolations,
  });
}

const attributesOf = (node: Node): Node[] => childrenOfType(node, /^attribute_list$/);
const readType = (node: Node): Shape => readClass(node, attributesOf(node));
const readMethod = (node: Node): Shape => readFunction(node, attributesOf(node));

const readCreation = (node: Node): Shape => ({
  kind: 'call',
  form: 'constructor',
  name: simpleName(textOf(node, 'type')),
  args: childrenOfType(node, /^(argument_list|initializer_expression)$/).flatMap(children),
});

/** In `new { Id = id }` the name and the value are neighbours in the tree. The name is read off the value. */
function readAnonymousObject(node: Node): Shape {
  const all = children(node);
  const isKey = (child: Node | undefined): boolean => child?.nextSibling?.type === '=';
  const keys = all.flatMap((child, at) =>
    isKey(child) ? [] : [isKey(all[at - 1]) ? all[at - 1]?.text : undefined],
  );
  return { kind: 'list', items: all.filter((child) => !isKey(child)), keys };
}

export const cSharp: Syntax = {
  string_literal: readString,
  character_literal: readString,
  verbatim_string_literal: readString,
  raw_string_literal: readString,
  interpolated_string_expression: readString,
  binary_expression: (node) => readConcatenation(node, '+'),
  identifier: readName,
  generic_name: (node) => ({ kind: 'name', name: simpleName(node.text) }),
  member_access_expression: (node) => ({
    kind: 'member',
    object: field(node, 'expression'),
    name: simpleName(textOf(node, 'name')),
  }),
  initializer_expression: readList,
  collection_expression: readList,
  implicit_array_creation_expression: (node) => ({ kind: 'same', as: children(node)[0] }),
  anonymous_object_creation_expression: readAnonymousObject,
  argument: (node) =>
    field(node, 'name') && { kind: 'entry', key: textOf(node, 'name'), value: children(node).at(-1) },
  invocation_expression: (node) =>
    callOf(cSharp, field(node, 'function'), children(field(node, 'arguments'))),
  object_creation_expression: readCreation,
  implicit_object_creation_expression: readCreation,
  variable_declarator: (node) => ({
    kind: 'assignment',
    target: children(node)[0],
    value: children(node)[1],
  }),
  property_declaration: (node) =>
    field(node, 'value') && { kind: 'assignment', target: field(node, 'name'), value: field(node, 'value') },
  assignment_expression: readAssignment,
  foreach_statement: readLoop,
  catch_clause: readHandler,
  if_statement: readIf,
  conditional_expression: readIf,
  switch_body: (node) => readCases(node, /^switch_section$/),
  using_statement: () => ({ kind: 'resource' }),
  method_declaration: readMethod,
  constructor_declaration: readMethod,
  local_function_statement: readMethod,
  lambda_expression: readFunction,
  class_declaration: readType,
  struct_declaration: readType,
  record_declaration: readType,
  interface_declaration: readType,
  using_directive: ignore,
};
