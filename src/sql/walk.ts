import type { AlterAction, BodyStatement, Expression, SelectItem, TableElement, TableReference } from './ast';

/** The parts of a tree that have a `kind`. Clauses without one, such as an `ORDER BY` item, are looked through. */
export type Node = BodyStatement | Expression | SelectItem | TableReference | TableElement | AlterAction;

/** The nearest nodes below this one, in the order of the text. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  collect(node, found);
  return found.every(isInOrder) ? found : found.sort(byStart);
}

const isInOrder = (node: Node, position: number, all: readonly Node[]): boolean =>
  position === 0 || byStart(all[position - 1] ?? node, node) <= 0;

const byStart = (a: Node, b: Node): number => a.span.start - b.span.start;

function collect(parent: object, found: Node[]): void {
  if (Array.isArray(parent)) for (const item of parent) take(item, found);
  else for (const key in parent) if (key !== 'span') take(parent[key as keyof object], found);
}

function take(value: unknown, found: Node[]): void {
  if (typeof value !== 'object' || value === null) return;
  const node = value as Partial<Node>;
  if (node.kind && node.span) found.push(node as Node);
  else collect(value, found);
}

/** Visits a node and all below it, parents first. When `visit` returns `false`, that node's children are skipped. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const child of children(node).reverse()) pending.push(child);
  }
}
