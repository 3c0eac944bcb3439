import { backslashes, interpolationsIn, raw, readLiteral } from '../literals';
import {
  callOf,
  children,
  childrenOfType,
  field,
  ignore,
  present,
  readAssignment,
  readCases,
  readConcatenation,
  readHandler,
  readList,
  readName,
  simpleName,
  textOf,
} from '../shape';
import type { Interpolation, Node, Shape, Syntax } from '../shape';

const first = (node: Node | undefined, type: RegExp): Node | undefined => childrenOfType(node, type)[0];
const annotationsOf = (node: Node): Node[] => childrenOfType(first(node, /^modifiers$/), /^annotation$/);

/** In a one-line string the grammar has a node for `${…}`, but none for `$name`. */
function interpolationsOf(node: Node): Interpolation[] {
  const parsed = interpolationsIn(node, 'interpolation');
  const bare = [...node.text.matchAll(/\\.|\$([\p{L}_][\p{L}\d_]*)/gu)].flatMap(
    ({ 0: whole, 1: name, index }) => {
      const start = node.startIndex + index;
      const isParsed = parsed.some(({ span }) => span.start <= start && start < span.end);
      return name && !isParsed ? [{ span: { start, end: start + whole.length }, expression: name }] : [];
    },
  );
  return [...parsed, ...bare].sort((a, b) => a.span.start - b.span.start);
}

/** A trailing lambda makes a second call around the first, which we take as one more argument. */
function readCall(node: Node): Shape {
  const [callee] = children(node);
  const args = [
    ...children(first(node, /^value_arguments$/)),
    ...present(first(first(node, /^annotated_lambda$/), /^lambda_literal$/)),
  ];
  const inner = callee?.type === 'call_expression' ? readCall(callee) : undefined;
  return inner?.kind === 'call' ? { ...inner, args: [...inner.args, ...args] } : callOf(kotlin, callee, args);
}

const readType = (node: Node): Shape => ({
  kind: 'class',
  name: textOf(node, 'name'),
  annotations: annotationsOf(node),
  body: first(node, /class_body$/),
});

export const kotlin: Syntax = {
  string_literal: (node) =>
    readLiteral(node, { open: 1, close: 1, unescape: backslashes, interpolations: interpolationsOf(node) }),
  multiline_string_literal: (node) =>
    readLiteral(node, { open: 3, close: 3, unescape: raw, interpolations: interpolationsOf(node) }),
  character_literal: (node) => readLiteral(node, { open: 1, close: 1, unescape: backslashes }),
  binary_expression: (node) => readConcatenation(node, '+'),
  identifier: readName,
  this_expression: readName,
  navigation_expression: (node) => ({
    kind: 'member',
    object: children(node)[0],
    name: children(node).at(-1)?.text ?? '',
  }),
  collection_literal: readList,
  value_argument: (node) => {
    const [key, value] = children(node);
    return key && value && { kind: 'entry', key: key.text, value };
  },
  infix_expression: (node) => {
    const [key, operator, value] = children(node);
    return key && operator?.text === 'to' ? { kind: 'entry', key: key.text, value } : undefined;
  },
  call_expression: readCall,
  constructor_invocation: (node) => ({
    kind: 'call',
    form: node.parent?.type === 'annotation' ? 'annotation' : 'constructor',
    name: simpleName(children(node)[0]?.text ?? ''),
    args: children(first(node, /^value_arguments$/)),
  }),
  property_declaration: (node) => {
    const [variable, value] = children(node).filter(({ type }) => type !== 'modifiers');
    return { kind: 'assignment', target: children(variable)[0], value };
  },
  for_statement: (node) => ({ kind: 'loop', variable: children(node)[0] }),
  catch_block: readHandler,
  assignment: readAssignment,
  if_expression: (node) => {
    const arms = children(node).slice(1);
    return { kind: 'branch', head: present(field(node, 'condition')), arms, exhaustive: arms.length > 1 };
  },
  when_expression: (node) => readCases(node, /^when_entry$/),
  function_declaration: (node) => ({
    kind: 'function',
    parameters: children(first(node, /^function_value_parameters$/)),
    annotations: annotationsOf(node),
    body: first(node, /^function_body$/),
  }),
  lambda_literal: (node) => ({
    kind: 'function',
    parameters: children(first(node, /^lambda_parameters$/)),
    annotations: [],
    body: node,
  }),
  class_declaration: readType,
  object_declaration: readType,
  import: ignore,
};
