/** The tables that a WITH clause names. */
import * as ast from '../../sql';
import type { DerivedSource, Query, RecursionSource, ResultColumn } from '../query';
import { renamed } from './derived';
import { bindQuery } from './query';
import type { Draft } from './resolution';
import { innerScope, sameName, type Scope } from './scope';
import { bindSetOperation, operandsOfChain } from './set-operation';

/** A chain from the last definition back to the first, and on to those of enclosing queries. */
export interface CommonTables {
  readonly name: string;
  readonly meaning: Definition | Recursion;
  readonly previous?: CommonTables;
}

export interface Definition {
  readonly kind: 'definition';
  readonly syntax: ast.CommonTable;
  readonly recursive: boolean;
  readonly scope: Scope;
  /** The uses that are not merged. They share one materialisation. */
  readonly uses: Draft<DerivedSource>[];
}

/** What a recursive CTE's name means inside its own recursive branches. */
export interface Recursion {
  readonly kind: 'recursion';
  readonly columns: readonly ResultColumn[];
  readonly uses: RecursionSource[];
}

/** A definition is only bound where it is used: the server does not even open the tables of an unused one. */
export function withCommonTables(clause: ast.With | undefined, outer: Scope): Scope {
  if (!clause) return outer;
  return clause.tables.reduce((scope, syntax, position): Scope => {
    if (clause.tables.findIndex(({ name }) => sameName(name, syntax.name)) < position)
      throw new ast.ServerError(1066, `Not unique table/alias: '${syntax.name}'`, syntax.span);
    const recursive = clause.recursive && namesTable(syntax.query, syntax.name);
    const meaning: Definition = { kind: 'definition', syntax, recursive, scope, uses: [] };
    return { ...scope, commonTables: { name: syntax.name, meaning, previous: scope.commonTables } };
  }, innerScope(outer));
}

export function findCommonTable(scope: Scope, table: ast.TableName): Definition | Recursion | undefined {
  if (table.database !== undefined) return undefined;
  let entry = scope.commonTables;
  while (entry && !sameName(entry.name, table.name)) entry = entry.previous;
  return entry?.meaning;
}

export function bindDefinition({ syntax, recursive, scope, uses }: Definition): Query {
  return uses[0]?.query ?? (recursive ? bindRecursive(syntax, scope) : bindQuery(syntax.query, scope));
}

function namesTable(query: ast.Query, name: string): boolean {
  let found = false;
  ast.walk(query, (node) => {
    found ||= node.kind === 'table' && node.table.database === undefined && sameName(node.table.name, name);
  });
  return found;
}

/** The branches that do not name the CTE seed it, and alone decide its columns' types. */
function bindRecursive({ name, query, columns: names, span }: ast.CommonTable, scope: Scope): Query {
  if (query.kind !== 'set-operation' || query.operator !== 'union')
    throw new ast.ServerError(
      3573,
      `Recursive Common Table Expression '${name}' should contain a UNION`,
      span,
    );
  const branches = operandsOfChain(query);
  const seeds = branches.filter((branch) => !namesTable(branch, name));
  if (seeds[0] !== branches[0])
    throw new ast.ServerError(
      3574,
      `Recursive Common Table Expression '${name}' should have one or more non-recursive query blocks followed by one or more recursive ones`,
      span,
    );
  const seeded = bindSetOperation(query, seeds, scope);
  const columns = renamed(seeded.columns, names, span).map((column) => ({ ...column, nullable: true }));
  const meaning: Recursion = { kind: 'recursion', columns, uses: [] };
  const inside: Scope = { ...scope, commonTables: { name, meaning, previous: scope.commonTables } };
  const operands = branches
    .filter((branch) => !seeds.includes(branch))
    .map((branch) => bindQuery(branch, inside));
  return { ...seeded, columns, recursion: { operands, sources: meaning.uses } };
}
