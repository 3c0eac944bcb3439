/** The few constructs that matter for following strings, in terms that all the languages share. */
import type { Node } from '@vscode/tree-sitter-wasm';
import type { Span } from '../../sql';
import type { MappedText } from '../mapped-text';

export type { Node };

export type Shape =
  | { kind: 'string'; parts: (MappedText | Interpolation)[] }
  | { kind: 'concatenation'; operands: Node[] }
  | { kind: 'name'; name: string }
  | { kind: 'member'; object?: Node; name: string }
  /** A list, a map or an object. `keys` names the items where the grammar has no node for an entry. */
  | { kind: 'list'; items: Node[]; keys?: (string | undefined)[] }
  /** A named argument, or an entry of a map. */
  | { kind: 'entry'; key: string; value?: Node }
  | Call
  | { kind: 'assignment'; target?: Node; value?: Node; appends?: boolean }
  /** A variable that starts as an empty string, builder or list. */
  | { kind: 'declaration'; target?: Node; initial: 'text' | 'builder' | 'list' }
  /** Its variable hides any other of that name. */
  | { kind: 'loop'; variable?: Node }
  | Branch
  | FunctionShape
  | { kind: 'class'; name: string; annotations: Node[]; body?: Node }
  /** A cast, which has the value of what it casts. */
  | { kind: 'same'; as?: Node }
  /** Python's `with` and C#'s `using`: what the first part opens ends with the node. */
  | { kind: 'resource' }
  /** Code that does not run here, or never holds SQL. */
  | { kind: 'ignored' };

/** An expression inside a string. Where a grammar gives no node for it, it is a plain name. */
export interface Interpolation {
  span: Span;
  expression: Node | string;
}

export interface Call {
  kind: 'call';
  form?: 'annotation' | 'constructor' | 'tag';
  receiver?: Node;
  name: string;
  args: Node[];
}

export interface Branch {
  kind: 'branch';
  /** What runs first: the condition, and anything declared with it. */
  head: Node[];
  arms: Node[];
  /** One of the arms always runs. */
  exhaustive: boolean;
}

export interface FunctionShape {
  kind: 'function';
  parameters: Node[];
  annotations: Node[];
  body?: Node;
}

/** How to read each type of node of one grammar. Any other node is just its children. */
export type Syntax = Readonly<Record<string, (node: Node) => Shape | undefined>>;

export const spanOf = (node: Node): Span => ({ start: node.startIndex, end: node.endIndex });

export const field = (node: Node | undefined, name: string): Node | undefined =>
  node?.childForFieldName(name) ?? undefined;

export const textOf = (node: Node | undefined, name: string): string => field(node, name)?.text ?? '';

export const present = (...nodes: (Node | null | undefined)[]): Node[] =>
  nodes.filter((node) => node != null);

/** The named children, without comments. Ruby's grammar puts a heredoc's text among them too. */
export function children(node: Node | undefined): Node[] {
  return (node?.namedChildren ?? []).filter(
    (child): child is Node => child !== null && !/comment$|^heredoc_body$/.test(child.type),
  );
}

export const childrenOfType = (node: Node | undefined, type: RegExp): Node[] =>
  children(node).filter((child) => type.test(child.type));

export const readName = (node: Node): Shape => ({ kind: 'name', name: node.text });
export const readList = (node: Node): Shape => ({ kind: 'list', items: children(node) });
export const ignore = (): Shape => ({ kind: 'ignored' });

/** Reads a long `a + b + c` in one go, without recursion. */
export function readConcatenation(node: Node, operator: string): Shape | undefined {
  const operands: Node[] = [];
  let left: Node | undefined = node;
  for (; left?.type === node.type && textOf(left, 'operator') === operator; left = field(left, 'left')) {
    operands.push(...present(field(left, 'right')));
  }
  return operands.length > 0
    ? { kind: 'concatenation', operands: [...present(left), ...operands.reverse()] }
    : undefined;
}

/** `=`, or the operator that appends. */
export function readAssignment(node: Node): Shape {
  const appends = /^[+.]=$/.test(textOf(node, 'operator'));
  return { kind: 'assignment', target: field(node, 'left'), value: field(node, 'right'), appends };
}

/** An `if` or a conditional expression, by the field names that most grammars use. */
export function readIf(node: Node): Shape {
  const alternatives = present(...node.childrenForFieldName('alternative'));
  return {
    kind: 'branch',
    head: present(field(node, 'initializer'), field(node, 'condition')),
    arms: [...present(field(node, 'consequence') ?? field(node, 'body')), ...alternatives],
    exhaustive: alternatives.some(({ type }) => !/^(elif|else_if)_clause$/.test(type)),
  };
}

/** A `catch`, which may or may not run. */
export const readHandler = (node: Node): Shape => ({
  kind: 'branch',
  head: [],
  arms: present(field(node, 'body') ?? children(node).at(-1)),
  exhaustive: false,
});

export const readLoop = (node: Node): Shape => ({
  kind: 'loop',
  variable: field(node, 'left') ?? field(node, 'name') ?? field(node, 'pattern'),
});

/** A `switch`, given the node whose children are its cases. */
export function readCases(block: Node, isCase: RegExp): Shape {
  const all = children(block);
  const arms = all.filter(({ type }) => isCase.test(type));
  const exhaustive = arms.some(({ text }) => /^(default|else)\b/.test(text));
  return { kind: 'branch', head: all.filter((child) => !arms.includes(child)), arms, exhaustive };
}

export function readFunction(node: Node, annotations: Node[] = []): Shape {
  const list = field(node, 'parameters') ?? field(node, 'parameter');
  const parameters = list?.namedChildCount ? children(list) : present(list);
  return { kind: 'function', parameters, annotations, body: field(node, 'body') };
}

export function readClass(node: Node, annotations: Node[] = []): Shape {
  return { kind: 'class', name: textOf(node, 'name'), annotations, body: field(node, 'body') };
}

export const readPair = (node: Node): Shape => ({
  kind: 'entry',
  key: textOf(node, 'key'),
  value: field(node, 'value'),
});

/** A call whose callee is one expression, which is either a member or a plain name. */
export function callOf(syntax: Syntax, callee: Node | undefined, args: Node[], form?: Call['form']): Call {
  const shape = callee && syntax[callee.type]?.(callee);
  if (shape?.kind === 'member') return { kind: 'call', form, receiver: shape.object, name: shape.name, args };
  if (shape?.kind === 'name') return { kind: 'call', form, name: shape.name, args };
  return { kind: 'call', form, receiver: callee, name: '', args };
}

/** `java.util.ArrayList<String>` is `ArrayList`. */
export const simpleName = (written: string): string => written.replace(/<[^]*/, '').replace(/^[^]*[.\\]/, '');

export const isConstructor = (node: Node): boolean =>
  node.type === 'constructor_declaration' ||
  /^(constructor|__init__|__construct|initialize)$/.test(textOf(node, 'name'));

/** What an arm ends by leaving, so that what it did does not reach the code below. */
export function exitOf(arm: Node): 'function' | 'loop' | undefined {
  const [opening, last] = [arm.text.slice(0, 12), children(arm).at(-1)];
  if (/^(return|throw|raise|panic|exit|die)\b/.test(opening)) return 'function';
  if (/^(continue|next)\b/.test(opening)) return 'loop';
  return last && /block|_list$|compound|clause|case|then|else|section|group/.test(arm.type)
    ? exitOf(last)
    : undefined;
}
