/** Index hints and optimizer hints. The server passes over an optimizer hint that names nothing it knows. */
import { findIndex } from '../../catalog';
import type * as ast from '../../sql';
import { Declined, ServerError } from '../../sql';
import { sourcesIn } from '../dependencies';
import type { BlockHints, IndexHint, JoinedSource, SemijoinStrategy, TableSource } from '../query';
import type { From } from './from';
import type { Draft } from './resolution';
import { sameName } from './scope';

export function bindIndexHint(
  { action, scope, indexes, span }: ast.IndexHint,
  { table, alias }: TableSource,
): IndexHint {
  const found = indexes.map((name) => {
    const index = findIndex(table, name);
    if (!index?.visible) throw new ServerError(1176, `Key '${name}' doesn't exist in table '${alias}'`, span);
    return index;
  });
  return { kind: action, purpose: scope ?? 'all', indexes: found, span };
}

const INDEX_HINT_PURPOSES = new Map<string, IndexHint['purpose']>([
  ['INDEX', 'all'],
  ['JOIN_INDEX', 'join'],
  ['ORDER_INDEX', 'order'],
  ['GROUP_INDEX', 'group'],
]);

const TABLE_HINT = /^(NO_)?(BKA|BNL|HASH_JOIN|ICP|INDEX_MERGE|MRR|RANGE_OPTIMIZATION|SKIP_SCAN)$/;

const STRATEGIES = new Map<string, SemijoinStrategy>([
  ['FIRSTMATCH', 'first-match'],
  ['LOOSESCAN', 'loose-scan'],
  ['MATERIALIZATION', 'materialization'],
  ['DUPSWEEDOUT', 'weedout'],
]);

function appliesTo({ tables }: ast.OptimizerHint, alias: string): boolean {
  return tables.length === 0 || tables.some((name) => sameName(name, alias));
}

/** The names of the hints that apply to one table. */
export function hintsOn(alias: string, hints: readonly ast.OptimizerHint[]): Set<string> {
  return new Set(hints.filter((hint) => appliesTo(hint, alias)).map(({ name }) => name));
}

type Hinted = Pick<ast.Select, 'hints'> & Partial<Pick<ast.Select, 'straightJoin' | 'modifiers'>>;

/** Hands the block's tables the hints on them, and returns those on the block. */
export function applyHints({ hints, straightJoin = false, modifiers = [] }: Hinted, from: From): BlockHints {
  hints.forEach(declineUnmodelled);
  const sources = sourcesIn(from);
  for (const source of sources) if (source.kind === 'table') applyTableHints(source, hints);
  const named = (name: string): ast.OptimizerHint | undefined => hints.find((hint) => hint.name === name);
  const subquery = named('SUBQUERY')?.args[0]?.toUpperCase();
  return {
    straightJoin: straightJoin || named('JOIN_FIXED_ORDER') !== undefined,
    precedence: [...from.precedence, ...hints.flatMap((hint) => precedenceOf(hint, sources))],
    semijoin: subquery ? [] : allowedStrategies(named('SEMIJOIN'), named('NO_SEMIJOIN')),
    subquery:
      subquery === undefined ? undefined : subquery === 'MATERIALIZATION' ? 'materialization' : 'exists',
    countsAllRows: modifiers.includes('sql_calc_found_rows'),
  };
}

const SETTINGS_THAT_CHANGE_LOCKS =
  /^(optimizer_switch|sql_select_limit|max_seeks_for_key|foreign_key_checks)$/i;

/** MRR and BKA read index entries in batches, ahead of their rows. */
function declineUnmodelled({ name, args: [variable = ''], span }: ast.OptimizerHint): void {
  if (name === 'MRR' || name === 'BKA') throw new Declined(`The hint ${name} is not modelled`, span);
  if (name === 'SET_VAR' && SETTINGS_THAT_CHANGE_LOCKS.test(variable))
    throw new Declined(`Setting ${variable} in a hint is not modelled`, span);
}

/** An optimizer hint on indexes overrides the table's USE, FORCE and IGNORE INDEX. */
function applyTableHints(source: Draft<TableSource>, hints: readonly ast.OptimizerHint[]): void {
  const indexHints: IndexHint[] = [];
  for (const hint of hints.filter((candidate) => appliesTo(candidate, source.alias))) {
    const { name, span } = hint;
    const indexes = hint.indexes
      .flatMap((index) => findIndex(source.table, index) ?? [])
      .filter(({ visible }) => visible);
    if (indexes.length === 0 && hint.indexes.length > 0) continue;
    const purpose = INDEX_HINT_PURPOSES.get(name.replace(/^NO_/, ''));
    const kind = name.startsWith('NO_') ? 'ignore' : 'force';
    if (purpose)
      indexHints.push({ kind, purpose, indexes: indexes.length > 0 ? indexes : source.table.indexes, span });
    else if (TABLE_HINT.test(name)) source.hints = [...source.hints, { name, indexes, span }];
  }
  if (indexHints.length > 0) source.indexHints = indexHints;
}

function precedenceOf(
  { name, tables }: ast.OptimizerHint,
  sources: readonly JoinedSource[],
): BlockHints['precedence'] {
  if (name !== 'JOIN_ORDER' && name !== 'JOIN_PREFIX' && name !== 'JOIN_SUFFIX') return [];
  const listed = tables.flatMap((table) => sources.find(({ alias }) => sameName(alias, table)) ?? []);
  if (listed.length < tables.length) return [];
  const others = sources.filter((source) => !listed.includes(source));
  return listed.flatMap((source, position) => [
    ...listed.slice(position + 1).map((then) => ({ first: source, then })),
    ...(name === 'JOIN_PREFIX' ? others.map((then) => ({ first: source, then })) : []),
    ...(name === 'JOIN_SUFFIX' ? others.map((first) => ({ first, then: source })) : []),
  ]);
}

/** Weedout serves any semijoin, so the server falls back on it when hints leave nothing else. */
function allowedStrategies(
  allow?: ast.OptimizerHint,
  forbid?: ast.OptimizerHint,
): SemijoinStrategy[] | undefined {
  const listed = (allow ?? forbid)?.args.flatMap((name) => STRATEGIES.get(name.toUpperCase()) ?? []) ?? [];
  if (listed.length === 0) return forbid && !allow ? [] : undefined;
  const allowed = allow ? listed : [...STRATEGIES.values()].filter((strategy) => !listed.includes(strategy));
  return allowed.length > 0 ? allowed : ['weedout'];
}
