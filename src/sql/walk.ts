import type { AlterAction, BodyStatement, Expression, SelectItem, TableElement, TableReference } from './ast';

/** The parts of a tree that have a `kind`. Clauses without one, such as an `ORDER BY` item, are looked through. */
export type Node = BodyStatement | Expression | SelectItem | TableReference | TableElement | AlterAction;

/** The nearest nodes below this one, in the order of the text. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  collect(node, found);
  return found.sort((a, b) => a.span.start - b.span.start);
}

function collect(parent: object, found: Node[]): void {
  for (const value of Object.values(parent) as unknown[]) {
    if (typeof value !== 'object' || value === null) continue;
    if ('kind' in value && 'span' in value) found.push(value as Node);
    else collect(value, found);
  }
}

/** Visits a node and all below it, parents first. When `visit` returns `false`, that node's children are skipped. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const child of children(node).reverse()) pending.push(child);
  }
}
