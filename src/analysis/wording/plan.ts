/** Why a table is read as it is. */
import type { Index } from '../../catalog';
import type { AccessPath, LostIndex, ScanCause, TableAccess } from '../../planner';
import { sourcesOf, type Expression } from '../../resolver';
import type { PlanLine } from '../explanation';
import { quote, type Written } from '../script/script';
import { locksGaps, type Isolation } from '../settings';
import { columnList } from './cases';
import { shortened } from './lock-names';
import { capitalised, code, counted, listed, say, type Phrase, type Prose } from './prose';

const MAX_QUOTE_LENGTH = 70;

export const quoted = (written: Written, span: Expression['span']): Phrase =>
  code(shortened(quote(written, span), MAX_QUOTE_LENGTH));

/** Conditions in the user's own words. */
export function conditionText(written: Written, conditions: readonly Expression[]): Phrase {
  const inOrder = conditions.toSorted((a, b) => a.span.start - b.span.start);
  const texts = inOrder.map(({ kind, span }) =>
    kind === 'or' && conditions.length > 1 ? `(${quote(written, span)})` : quote(written, span),
  );
  return code(shortened([...new Set(texts)].join(' AND '), MAX_QUOTE_LENGTH));
}

/** The conditions on the table alone that are checked only once a row is locked. */
export const filtersOf = ({ source, reasons }: TableAccess): Expression[] =>
  reasons.unserved.filter((condition) => [...sourcesOf(condition)].every((other) => other === source));

export function indexesOf(path: AccessPath): Index[] {
  if (path.kind === 'none') return [];
  return 'scans' in path ? [...new Set(path.scans.flatMap(indexesOf))] : [path.index];
}

const isPrimary = (path: AccessPath): boolean => indexesOf(path)[0]?.name === 'PRIMARY';

const indexNames = (path: AccessPath): Prose => listed(indexesOf(path).map(({ name }) => code(name)));

/** A clause that "so InnoDB scans…" can follow. */
export function scanCauseText(written: Written, cause: ScanCause): Prose {
  if (cause.kind === 'no-where') return say`no condition narrows the search`;
  const condition = quoted(written, cause.span);
  if (cause.kind === 'no-usable-condition') return say`no index can serve ${condition}`;
  if (cause.kind === 'or')
    return say`one side of an ${code('OR')} needs a scan: ${scanCauseText(written, cause.branch)}`;
  const column = code(cause.column.name);
  switch (cause.kind) {
    case 'no-index':
      return say`no index starts with ${column}`;
    case 'function-on-column':
      return say`${condition} computes on ${column}, which no index can look up`;
    case 'string-compared-with-number':
      return say`${condition} compares the string column ${column} with a number, which no index can look up`;
    case 'incomparable-types':
      return say`${condition} converts ${column} to another type, which no index can look up`;
    case 'collation-mismatch':
      return say`${condition} compares in another collation than that of ${column}`;
    case 'leading-wildcard':
      return say`the pattern in ${condition} starts with a wildcard`;
    case 'row-comparison':
      return say`${condition} compares whole rows, which the optimizer does not turn into a range`;
    case 'negation':
      return say`${condition} says only what ${column} is not`;
    case 'not-constant':
      return say`${condition} compares ${column} with a value that is not known before the row is read`;
    case 'skipped-leftmost-column':
      return say`${code(cause.index.name)} has ${column} only behind ${code(cause.missing.name)}, which the condition leaves open`;
    case 'hint':
      return say`a hint rules out ${code(cause.index.name)}`;
    case 'invisible-index':
      return say`${code(cause.index.name)} is invisible`;
    case 'cost':
      return say`the optimizer finds a scan cheaper than ${code(cause.index.name)} for ${condition}`;
    case 'dictated':
      return say`the server prefers a scan to ${code(cause.index.name)} for ${condition}`;
  }
}

export function whyThisIndex(written: Written, access: TableAccess, isolation: Isolation): Prose {
  const { chosen, served } = access.reasons;
  const unserved = filtersOf(access);
  const index = indexNames(access.path);
  if (chosen.kind === 'impossible')
    return say`The condition can never hold, so ${code(access.source.alias)} is not read.`;
  if (chosen.kind === 'scan') {
    const purpose = {
      rows: '',
      order: ' in the order asked for',
      covering: ', which has every column needed,',
    }[chosen.purpose];
    const keeps = locksGaps(isolation) || unserved.length === 0 ? 'keeps a lock on' : 'locks, for a moment,';
    return capitalised(
      say`${scanCauseText(written, chosen.cause)}, so InnoDB scans ${index}${purpose} and ${keeps} each row it reads.`,
    );
  }
  const condition = served.length > 0 ? conditionText(written, served) : 'the search';
  const rest =
    unserved.length > 0
      ? say` ${conditionText(written, unserved)} is checked only after the lock is taken.`
      : [];
  switch (chosen.kind) {
    case 'unique-key':
      return say`${condition} gives the whole ${isPrimary(access.path) ? 'primary key' : say`unique key ${index}`}, so InnoDB goes straight to the record.${rest}`;
    case 'equality':
      return say`The index ${index} serves ${condition}, which any number of rows may meet.${rest}`;
    case 'range':
      return say`The index ${index} serves ${condition} as a range.${rest}`;
    case 'merge':
      return say`${index} each serve a part of ${condition}, and InnoDB locks what each of them finds.${rest}`;
    case 'skip-scan':
    case 'loose-scan':
      return say`InnoDB hops through ${index}, from one value of its first columns to the next.${rest}`;
  }
}

export function planLine(written: Written, access: TableAccess, isolation: Isolation): PlanLine {
  return {
    table: access.source.alias,
    chosen: whyThisIndex(written, access, isolation),
    lost: access.reasons.lost
      .filter(({ index }) => index.kind !== 'row-id')
      .map(({ index, why }) => say`${code(index.name)}: ${whyLost(written, why)}`),
  };
}

function whyLost(written: Written, why: LostIndex['why']): Prose {
  switch (why.kind) {
    case 'hint':
      return say`a hint rules it out`;
    case 'invisible-index':
      return say`it is invisible`;
    case 'dictated':
      return say`the server chose otherwise`;
    case 'no-condition':
      return say`nothing narrows its first column, ${columnList([why.column])}`;
    case 'obstacle':
      return scanCauseText(written, why.obstacle);
    case 'unique-key-wins':
      return say`a unique key finds the row at once`;
    case 'order-wins':
      return say`it does not give the order asked for`;
    case 'cost':
      return why.isAssumed
        ? say`it is assumed to cost more`
        : say`it costs more, for an estimated ${counted(Math.round(why.rows), 'row')}`;
  }
}

/** "scans `PRIMARY`", "searches `idx_name`" */
export const wayOf = (path: AccessPath): Prose =>
  say`${path.kind === 'scan' ? 'scans' : 'searches'} ${indexNames(path)}`;
