import { backslashes, doubled, interpolationsIn, raw, readLiteral } from '../literals';
import {
  callOf,
  children,
  childrenOfType,
  field,
  ignore,
  present,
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

const decoratorsOf = ({ parent }: Node): Node[] =>
  parent?.type === 'decorated_definition' ? childrenOfType(parent, /^decorator$/) : [];

function readString(node: Node): Shape {
  const [opening = '', prefix = '', quotes = ''] = /^(\w*)("""|'''|.)/.exec(node.text) ?? [];
  const escapes = /r/i.test(prefix) ? raw : backslashes;
  const unescape = /[ft]/i.test(prefix) ? doubled('{}', escapes) : escapes;
  const interpolations = interpolationsIn(node, 'interpolation');
  return readLiteral(node, { open: opening.length, close: quotes.length, unescape, interpolations });
}

function readBinary(node: Node): Shape | undefined {
  if (textOf(node, 'operator') !== '%') return readConcatenation(node, '+');
  return { kind: 'call', receiver: field(node, 'left'), name: '%', args: present(field(node, 'right')) };
}

export const python: Syntax = {
  string: readString,
  concatenated_string: (node) => ({ kind: 'concatenation', operands: children(node) }),
  // A string that stands alone is documentation, or code that has been commented out.
  expression_statement: (node) => (node.firstNamedChild?.type === 'string' ? ignore() : undefined),
  binary_operator: readBinary,
  identifier: readName,
  attribute: (node) => ({ kind: 'member', object: field(node, 'object'), name: textOf(node, 'attribute') }),
  list: readList,
  tuple: readList,
  dictionary: readList,
  pair: readPair,
  keyword_argument: (node) => ({ kind: 'entry', key: textOf(node, 'name'), value: field(node, 'value') }),
  call: (node) => {
    const args = field(node, 'arguments');
    return callOf(
      python,
      field(node, 'function'),
      args?.type === 'generator_expression' ? [args] : children(args),
    );
  },
  assignment: readAssignment,
  augmented_assignment: readAssignment,
  for_statement: readLoop,
  except_clause: readHandler,
  if_statement: readIf,
  conditional_expression: (node) => {
    const [then, condition, otherwise] = children(node);
    return { kind: 'branch', head: present(condition), arms: present(then, otherwise), exhaustive: true };
  },
  match_statement: (node) => readCases(field(node, 'body') ?? node, /^case_clause$/),
  with_statement: () => ({ kind: 'resource' }),
  function_definition: (node) => readFunction(node, decoratorsOf(node)),
  lambda: readFunction,
  class_definition: readClass,
  decorator: ignore,
};
