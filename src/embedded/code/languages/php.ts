import { backslashes, quotesOnly, raw, readLiteral } from '../literals';
import {
  children,
  childrenOfType,
  field,
  present,
  readAssignment,
  readCases,
  readClass,
  readConcatenation,
  readFunction,
  readHandler,
  readIf,
  readList,
  readName,
  simpleName,
  spanOf,
  textOf,
} from '../shape';
import type { Interpolation, Node, Shape, Syntax } from '../shape';

/** The braces of `{$a->b}` are the expression's neighbours in the tree, not part of it. */
function interpolationsOf(node: Node): Interpolation[] {
  return children(node)
    .filter(({ type }) => type !== 'string_content' && type !== 'escape_sequence')
    .map((expression) => {
      const { start, end } = spanOf(expression);
      const braces = expression.previousSibling?.type === '{' ? 1 : 0;
      return { span: { start: start - braces, end: end + braces }, expression };
    });
}

function readHeredoc(node: Node): Shape | undefined {
  const body = field(node, 'value');
  if (!body) return undefined;
  if (node.type === 'nowdoc') return readLiteral(body, { open: 0, close: 0, unescape: raw });
  return readLiteral(body, {
    open: 0,
    close: 0,
    unescape: backslashes,
    interpolations: interpolationsOf(body),
  });
}

const argumentsOf = (node: Node): Node[] => children(childrenOfType(node, /^arguments$/)[0]);

const readMethodCall = (node: Node): Shape => ({
  kind: 'call',
  receiver: field(node, 'object') ?? field(node, 'scope'),
  name: textOf(node, 'name'),
  args: argumentsOf(node),
});

function readFunctionCall(node: Node): Shape {
  const [name, args] = [simpleName(textOf(node, 'function')), argumentsOf(node)];
  if (name !== 'define') return { kind: 'call', name, args };
  return { kind: 'assignment', target: children(children(args[0])[0])[0], value: args[1] };
}

/** `$list[] = …` appends. */
function readPlainAssignment(node: Node): Shape {
  const left = field(node, 'left');
  if (!left?.text.endsWith('[]')) return readAssignment(node);
  return { kind: 'call', receiver: children(left)[0], name: 'push', args: present(field(node, 'right')) };
}

/** A property is declared with a `$`, and read without one. */
const readMember = (node: Node): Shape => {
  const [object, name] = children(node);
  return { kind: 'member', object, name: name?.text.replace('$', '') ?? '' };
};

function readKeyed(node: Node): Shape | undefined {
  const [key, value] = children(node);
  return key && value && { kind: 'entry', key: key.text, value };
}

const readMethod = (node: Node): Shape => readFunction(node, present(field(node, 'attributes')));

export const php: Syntax = {
  string: (node) => readLiteral(node, { open: 1, close: 1, unescape: quotesOnly }),
  encapsed_string: (node) =>
    readLiteral(node, { open: 1, close: 1, unescape: backslashes, interpolations: interpolationsOf(node) }),
  heredoc: readHeredoc,
  nowdoc: readHeredoc,
  binary_expression: (node) => readConcatenation(node, '.'),
  name: readName,
  variable_name: readName,
  relative_scope: readName,
  member_access_expression: readMember,
  class_constant_access_expression: readMember,
  scoped_property_access_expression: readMember,
  array_creation_expression: readList,
  array_element_initializer: readKeyed,
  argument: readKeyed,
  function_call_expression: readFunctionCall,
  member_call_expression: readMethodCall,
  nullsafe_member_call_expression: readMethodCall,
  scoped_call_expression: readMethodCall,
  object_creation_expression: (node) => ({
    kind: 'call',
    form: 'constructor',
    name: simpleName(children(node)[0]?.text ?? ''),
    args: [...argumentsOf(node), ...childrenOfType(node, /^anonymous_class$/)],
  }),
  const_element: (node) => ({ kind: 'assignment', target: children(node)[0], value: children(node)[1] }),
  property_element: (node) => ({
    kind: 'assignment',
    target: children(field(node, 'name'))[0],
    value: field(node, 'default_value'),
  }),
  assignment_expression: readPlainAssignment,
  augmented_assignment_expression: readAssignment,
  foreach_statement: (node) => ({ kind: 'loop', variable: children(node)[1] }),
  catch_clause: readHandler,
  if_statement: readIf,
  conditional_expression: readIf,
  switch_block: (node) => readCases(node, /^(case|default)_statement$/),
  function_definition: readFunction,
  method_declaration: readMethod,
  anonymous_function: readFunction,
  arrow_function: readFunction,
  class_declaration: readClass,
  trait_declaration: readClass,
  interface_declaration: readClass,
};
