/**
 * The plain SELECT that is explained in place of a user's statement. EXPLAIN needs the privileges of its
 * statement, and reads constant rows and subqueries with that statement's locks; a plain SELECT needs and takes none.
 */
import { Declined, parseStatement, quoteIdentifier, ServerError, walk } from '../../sql';
import type { Delete, Node, Query, Span, Statement, Update } from '../../sql';
import { PURE_FUNCTIONS } from './pure-functions';

export type Search = Query | Update | Delete;

/** The part of a statement that looks for rows. */
export function searchOf(statement: Statement): Search | undefined {
  switch (statement.kind) {
    case 'select':
    case 'set-operation':
    case 'update':
    case 'delete':
      return statement;
    case 'insert':
      return statement.source.kind === 'query' ? statement.source.query : undefined;
    default:
      return undefined;
  }
}

/** Such a statement has a planner of its own, which knows ranges and scans but no `ref`. */
export const isSingleTableWrite = (search: Search): boolean =>
  (search.kind === 'update' || (search.kind === 'delete' && !search.targets)) && search.from.kind === 'table';

function nodesOf(search: Search): Node[] {
  const nodes: Node[] = [];
  walk(search, (node) => void nodes.push(node));
  return nodes;
}

/** What the connected database holds. */
export interface Contents {
  database: string;
  baseTables: ReadonlySet<string>;
  /** In lower case, since some servers ignore the case of names. */
  views: ReadonlySet<string>;
}

/**
 * The tables that a search reads, by alias. Undefined if any is elsewhere, or is a view, which could hide anything,
 * or shares its alias with another, so that EXPLAIN does not tell them apart.
 */
export function tablesOf(search: Search, contents: Contents): Map<string, string> | undefined {
  const nodes = nodesOf(search);
  const common = new Set(
    nodes.flatMap((node) => ('with' in node && node.with?.tables.map(({ name }) => name)) || []),
  );
  const tables = new Map<string, string>();
  for (const node of nodes) {
    if (node.kind !== 'table') continue;
    const { name, database = contents.database } = node.table;
    if (database !== contents.database || contents.views.has(name.toLowerCase())) return undefined;
    if (common.has(name)) continue;
    if (!contents.baseTables.has(name) || tables.has(node.alias ?? name)) return undefined;
    tables.set(node.alias ?? name, name);
  }
  return tables;
}

/** The optimizer evaluates what is constant, so EXPLAIN may see only what is literal and has no effect. */
function isHarmless(node: Node): boolean {
  switch (node.kind) {
    case 'placeholder':
    case 'variable':
      return false;
    case 'call':
      return node.database === undefined && PURE_FUNCTIONS.has(node.name);
    case 'select':
      return node.locking.length === 0 && !node.into;
    case 'set-operation':
      return !node.into;
    default:
      return true;
  }
}

/** Undefined where there is no safe one. */
export function standIn(sql: string, search: Search): string | undefined {
  const clauses = nodesOf(search).flatMap((node) =>
    node.kind === 'select' ? [...node.locking, ...(node.into ? [node.into] : [])] : [],
  );
  const unlocked = clauses.reduce((text, { span }) => blank(text, span), sql);
  const textOf = ({ span }: { span: Span }): string => unlocked.slice(span.start, span.end);
  const isWrite = search.kind === 'update' || search.kind === 'delete';
  const select = isWrite ? writeAsSelect(search, textOf) : textOf(search);
  return isSafeToExplain(select) ? select : undefined;
}

export function parsed(sql: string): Statement | undefined {
  try {
    return parseStatement(sql);
  } catch (error) {
    if (error instanceof ServerError || error instanceof Declined) return undefined;
    throw error;
  }
}

/** Read from the very text that is to be sent, so that no slip in making it can let anything through. */
function isSafeToExplain(sql: string): boolean {
  // A newer server runs a versioned comment that the parser skips, and a hint can lift our time limits.
  if (/\/\*M?!|SET_VAR|MAX_EXECUTION_TIME/i.test(sql)) return false;
  const select = parsed(sql);
  return (select?.kind === 'select' || select?.kind === 'set-operation') && nodesOf(select).every(isHarmless);
}

const blank = (text: string, { start, end }: Span): string =>
  text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);

function writeAsSelect(write: Update | Delete, textOf: (node: { span: Span }) => string): string {
  const { hints, from, where, orderBy, limit } = write;
  const hintText = hints.map(textOf).join(' ');
  return [
    write.with && textOf(write.with),
    'SELECT',
    hintText && `/*+ ${hintText} */`,
    changedTables(write).join(', '),
    `FROM ${textOf(from)}`,
    where && `WHERE ${textOf(where)}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map(textOf).join(', ')}`,
    limit && `LIMIT ${textOf(limit.count)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A write reads the whole of each row that it changes, so no index covers those tables. */
function changedTables(write: Update | Delete): string[] {
  const named =
    write.kind === 'update'
      ? write.assignments.map(({ column }) => column.table)
      : (write.targets?.map(({ name }) => name) ?? [undefined]);
  if (named.includes(undefined)) return ['*'];
  return [...new Set(named)].map((name = '') => `${quoteIdentifier(name)}.*`);
}
