import { backslashes, raw, readLiteral } from '../literals';
import {
  callOf,
  children,
  field,
  ignore,
  readCases,
  readConcatenation,
  readFunction,
  readIf,
  readLoop,
  readName,
  textOf,
} from '../shape';
import type { Node, Shape, Syntax } from '../shape';

/** Of `rows, err := …` only the first name can hold a string that we follow. */
function readAssignment(node: Node): Shape {
  const values = field(node, 'right') ?? field(node, 'value');
  const target = field(node, 'name') ?? children(field(node, 'left'))[0];
  if (values)
    return { kind: 'assignment', target, value: values, appends: textOf(node, 'operator') === '+=' };
  return readEmpty(textOf(node, 'type'), target) ?? { kind: 'assignment', target };
}

function readEmpty(type: string, target: Node | undefined): Shape | undefined {
  if (type === 'string') return { kind: 'declaration', target, initial: 'text' };
  if (type === '[]string') return { kind: 'declaration', target, initial: 'list' };
  return /^(strings\.Builder|bytes\.Buffer)$/.test(type)
    ? { kind: 'declaration', target, initial: 'builder' }
    : undefined;
}

function readComposite(node: Node): Shape {
  const type = textOf(node, 'type');
  if (/\.(Builder|Buffer)$/.test(type))
    return { kind: 'call', form: 'constructor', name: 'StringBuilder', args: [] };
  return { kind: 'list', items: children(field(node, 'body')) };
}

export const go: Syntax = {
  interpreted_string_literal: (node) => readLiteral(node, { open: 1, close: 1, unescape: backslashes }),
  rune_literal: (node) => readLiteral(node, { open: 1, close: 1, unescape: backslashes }),
  raw_string_literal: (node) => readLiteral(node, { open: 1, close: 1, unescape: raw }),
  binary_expression: (node) => readConcatenation(node, '+'),
  identifier: readName,
  selector_expression: (node) => ({
    kind: 'member',
    object: field(node, 'operand'),
    name: textOf(node, 'field'),
  }),
  // Cutting off a last comma leaves the statement what it was.
  slice_expression: (node) => ({ kind: 'same', as: field(node, 'operand') }),
  composite_literal: readComposite,
  keyed_element: (node) => ({ kind: 'entry', key: textOf(node, 'key'), value: field(node, 'value') }),
  call_expression: (node) => callOf(go, field(node, 'function'), children(field(node, 'arguments'))),
  const_spec: readAssignment,
  var_spec: readAssignment,
  short_var_declaration: readAssignment,
  assignment_statement: readAssignment,
  range_clause: readLoop,
  if_statement: readIf,
  expression_switch_statement: (node) => readCases(node, /_case$/),
  type_switch_statement: (node) => readCases(node, /_case$/),
  function_declaration: readFunction,
  method_declaration: readFunction,
  func_literal: readFunction,
  // What is deferred runs at the end, so a deferred rollback does not end the transaction here.
  defer_statement: (node) => ({ kind: 'function', parameters: [], annotations: [], body: node }),
  import_declaration: ignore,
  type_declaration: ignore,
};
