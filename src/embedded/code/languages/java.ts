import { backslashes, readLiteral } from '../literals';
import {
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
  simpleName,
  textOf,
} from '../shape';
import type { Node, Shape, Syntax } from '../shape';

const annotationsOf = (node: Node): Node[] =>
  childrenOfType(childrenOfType(node, /^modifiers$/)[0], /annotation$/);

const readType = (node: Node): Shape => readClass(node, annotationsOf(node));
const readMethod = (node: Node): Shape => readFunction(node, annotationsOf(node));
const readVariable = (node: Node): Shape => ({
  kind: 'assignment',
  target: field(node, 'name'),
  value: field(node, 'value'),
});

export const java: Syntax = {
  string_literal: (node) => {
    const quotes = node.text.startsWith('"""') ? 3 : 1;
    return readLiteral(node, { open: quotes, close: quotes, unescape: backslashes });
  },
  character_literal: (node) => readLiteral(node, { open: 1, close: 1, unescape: backslashes }),
  binary_expression: (node) => readConcatenation(node, '+'),
  identifier: readName,
  this: readName,
  field_access: (node) => ({ kind: 'member', object: field(node, 'object'), name: textOf(node, 'field') }),
  array_initializer: readList,
  element_value_array_initializer: readList,
  element_value_pair: readPair,
  method_invocation: (node) => ({
    kind: 'call',
    receiver: field(node, 'object'),
    name: textOf(node, 'name'),
    args: children(field(node, 'arguments')),
  }),
  object_creation_expression: (node) => {
    // The methods of an anonymous class are callbacks of the call that it is handed to.
    const [body] = childrenOfType(node, /^class_body$/);
    if (body) return { kind: 'function', parameters: [], annotations: [], body };
    const args = children(field(node, 'arguments'));
    return { kind: 'call', form: 'constructor', name: simpleName(textOf(node, 'type')), args };
  },
  annotation: (node) => {
    const args = children(field(node, 'arguments'));
    return { kind: 'call', form: 'annotation', name: simpleName(textOf(node, 'name')), args };
  },
  variable_declarator: readVariable,
  resource: readVariable,
  assignment_expression: readAssignment,
  enhanced_for_statement: readLoop,
  catch_clause: readHandler,
  if_statement: readIf,
  ternary_expression: readIf,
  switch_block: (node) => readCases(node, /^switch_(block_statement_group|rule)$/),
  method_declaration: readMethod,
  constructor_declaration: readMethod,
  lambda_expression: readFunction,
  class_declaration: readType,
  interface_declaration: readType,
  enum_declaration: readType,
  record_declaration: readType,
  import_declaration: ignore,
};
