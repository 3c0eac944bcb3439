import { backslashes, interpolationsIn, quotesOnly, raw, readLiteral } from '../literals';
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
  readLoop,
  readName,
  readPair,
  textOf,
} from '../shape';
import type { Node, Shape, Syntax } from '../shape';

function readString(node: Node): Shape {
  const opening = /^%[qQ]?.|^./.exec(node.text)?.[0] ?? '';
  const unescape = /^('|%q)/.test(opening) ? quotesOnly : backslashes;
  return readLiteral(node, {
    open: opening.length,
    close: 1,
    unescape,
    interpolations: interpolationsIn(node, 'interpolation'),
  });
}

const heredocBodies = new WeakMap<Node['tree'], Map<number, Node | undefined>>();

/** A heredoc's text follows the line that opens it, so the nth opening in a file goes with the nth text. */
function bodyOf({ tree, startIndex }: Node): Node | undefined {
  if (!heredocBodies.has(tree)) {
    const [openings = [], bodies = []] = ['heredoc_beginning', 'heredoc_body'].map((type) =>
      tree.rootNode.descendantsOfType(type),
    );
    heredocBodies.set(
      tree,
      new Map(openings.map((opening, at) => [opening?.startIndex ?? 0, bodies[at] ?? undefined])),
    );
  }
  return heredocBodies.get(tree)?.get(startIndex);
}

function readHeredoc(node: Node): Shape | undefined {
  const body = bodyOf(node);
  if (!body) return undefined;
  const close = childrenOfType(body, /^heredoc_end$/)[0]?.text.length ?? 0;
  const unescape = node.text.endsWith("'") ? raw : backslashes;
  return readLiteral(body, {
    open: 0,
    close,
    unescape,
    interpolations: interpolationsIn(body, 'interpolation'),
  });
}

function readBinary(node: Node): Shape | undefined {
  const name = textOf(node, 'operator');
  if (name !== '%' && name !== '<<') return readConcatenation(node, '+');
  return { kind: 'call', receiver: field(node, 'left'), name, args: present(field(node, 'right')) };
}

export const ruby: Syntax = {
  string: readString,
  heredoc_beginning: readHeredoc,
  chained_string: (node) => ({ kind: 'concatenation', operands: children(node) }),
  binary: readBinary,
  identifier: readName,
  constant: readName,
  instance_variable: readName,
  self: readName,
  scope_resolution: (node) => ({ kind: 'member', object: field(node, 'scope'), name: textOf(node, 'name') }),
  array: readList,
  hash: readList,
  pair: readPair,
  call: (node) => ({
    kind: 'call',
    receiver: field(node, 'receiver'),
    name: textOf(node, 'method'),
    args: [...children(field(node, 'arguments')), ...present(field(node, 'block'))],
  }),
  assignment: readAssignment,
  operator_assignment: readAssignment,
  if: readIf,
  for: readLoop,
  rescue: readHandler,
  elsif: readIf,
  unless: readIf,
  if_modifier: readIf,
  unless_modifier: readIf,
  conditional: readIf,
  case: (node) => readCases(node, /^(when|else)$/),
  method: readFunction,
  singleton_method: readFunction,
  block: readFunction,
  do_block: readFunction,
  class: readClass,
  module: readClass,
};
