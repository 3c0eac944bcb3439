/** What is gathered while one statement is resolved. */
import type { Table, View } from '../../catalog';
import * as ast from '../../sql';
import { expressionsOf, queriesWithin } from '../dependencies';
import type { Expression } from '../expression';
import { MAX_QUERY_BLOCKS } from '../limits';
import type { Query, ReadIntent, TableSource } from '../query';
import type { Names, Opened, ViewUse } from '../statement';
import { nodesIn } from '../walk';

/** A source whose clauses are still being read. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

export class Resolution {
  readonly views: ViewUse[] = [];
  readonly sources: Draft<TableSource>[] = [];
  private readonly usedColumns = new Map<object, Set<number>>();
  private readonly openViews = new Set<View>();
  private blocks = 0;
  private survey?: Survey;

  constructor(
    readonly names: Names,
    /** Of every table that is neither a target nor under a locking clause. */
    readonly intent: ReadIntent,
    private readonly root: ast.Node,
  ) {}

  addSource(table: Table, alias: string, role: TableSource['role'], span: ast.Span): Draft<TableSource> {
    const usedColumns = new Set<number>();
    const source: TableSource = {
      kind: 'table',
      table,
      alias,
      span,
      role,
      intent: this.intent,
      outerJoined: false,
      usedColumns,
      indexHints: [],
      hints: [],
    };
    this.sources.push(source);
    this.usedColumns.set(source, usedColumns);
    return source;
  }

  countBlock(span: ast.Span): void {
    if (++this.blocks > MAX_QUERY_BLOCKS)
      throw new ast.Declined(`The statement expands to more than ${MAX_QUERY_BLOCKS} query blocks`, span);
  }

  insideView<T>(view: View, span: ast.Span, bindBody: () => T): T {
    if (this.openViews.has(view))
      throw new ast.ServerError(1462, `\`${view.name}\` contains view recursion`, span);
    this.openViews.add(view);
    const body = bindBody();
    this.openViews.delete(view);
    return body;
  }

  placeholderIndex(placeholder: ast.Placeholder): number {
    return this.surveyed().placeholders.get(placeholder.span.start) ?? 0;
  }

  assignsVariable(name: string): boolean {
    return this.surveyed().assigned.has(name);
  }

  /**
   * Notes which columns are read. This waits for the finished tree, because a column that a merged view
   * selects and nobody uses is not read, and does not keep an index from covering the query.
   */
  finish(queries: readonly Query[], expressions: readonly Expression[]): Opened {
    const all = new Set<Query>();
    for (const query of queries) queriesWithin(query, all);
    for (const { query } of nodesIn(expressions, 'subquery')) queriesWithin(query, all);
    const columns = nodesIn(expressions, 'column');
    for (const query of all) nodesIn(expressionsOf(query), 'column', columns);
    for (const { source, position } of columns) this.usedColumns.get(source)?.add(position);
    return { sources: this.sources.toSorted((a, b) => a.span.start - b.span.start), views: this.views };
  }

  private surveyed(): Survey {
    return (this.survey ??= survey(this.root));
  }
}

interface Survey {
  /** Each placeholder's index, by where it starts. */
  readonly placeholders: ReadonlyMap<number, number>;
  readonly assigned: ReadonlySet<string>;
}

function survey(root: ast.Node): Survey {
  const starts = new Set<number>();
  const assigned = new Set<string>();
  ast.walk(root, (node) => {
    if (node.kind === 'placeholder') starts.add(node.span.start);
    if (node.kind === 'variable' && node.assigned) assigned.add(node.name);
  });
  const sorted = [...starts].sort((a, b) => a - b);
  return { placeholders: new Map(sorted.map((start, index) => [start, index])), assigned };
}

/** A copy of a tree that was parsed from another text, with `span` for all of its spans. */
export function relocated<T>(tree: T, span: ast.Span): T {
  if (Array.isArray(tree)) return tree.map((item: unknown) => relocated(item, span)) as T;
  if (typeof tree !== 'object' || tree === null) return tree;
  const entries = Object.entries(tree).map(([key, part]) => [
    key,
    key === 'span' ? span : relocated<unknown>(part, span),
  ]);
  return Object.fromEntries(entries) as T;
}
