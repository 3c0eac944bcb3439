/** The explanation of a statement that ran on known rows. */
import type { Table } from '../../catalog';
import type { AccessReport, Progress } from '../../executor';
import type { TableAccess } from '../../planner';
import type { Answer } from '../answer';
import type { Explanation, Levels, LockLine } from '../explanation';
import { coversGap, coversRecord, groupsOf, isKept, kindOf } from '../locks/groups';
import { accessOf, holdingsInSteps, indexOf, innerTextOf, type Holding } from '../locks/holdings';
import type { Written } from '../script/script';
import { otherLevelOf } from '../settings';
import { pass, type Stepwise } from '../steps';
import { SNAPSHOT_HEADLINE } from './headline';
import { intervalText, lockName, RULE_SENTENCES } from './lock-names';
import { planLine, wayOf, whyThisIndex } from './plan';
import { code, counted, joined, listed, plain, say, type Prose } from './prose';
import { whySnapshot } from './snapshot';
import { whoWaits } from './who-waits';

export function* explainRun(answer: Answer, levels: Levels): Stepwise<Partial<Explanation>> {
  const { unit, isolation } = answer;
  const holdings = yield* answer.findHoldings();
  const { step } = answer.turn;
  const locking = lockingAccesses(step, holdings);
  const isSnapshot =
    holdings.length === 0 &&
    step.resolved?.kind === 'select' &&
    locking.length === 0 &&
    step.accesses.length > 0;
  const textOf = (access: TableAccess): Written => ({ text: innerTextOf(step, access) ?? unit.text });
  const counts = yield* countByTable(holdings);
  const extent = extentOf(counts);
  const isWhole = holdings.some(
    ({ lock }) =>
      accessOf(lock.tag)?.path.kind === 'scan' && kindOf(lock).onSupremum && lock.rule !== 'backward-start',
  );
  return {
    headline: isSnapshot
      ? SNAPSHOT_HEADLINE
      : extent
        ? say`Locks ${extent}${tally(step, counts)}`
        : say`Keeps no row locks`,
    why: isSnapshot
      ? [whySnapshot(isolation)]
      : locking.map(({ access }) => whyThisIndex(textOf(access), access, isolation)),
    locks: yield* linesOf(holdings),
    waits: whoWaits(answer, groupsOf(holdings), isWhole && locking.length === 1),
    otherLevel: levels === 'both' ? yield* otherLevel(answer, extent) : undefined,
    notes: locking.flatMap((report) => onLargeTable(answer, report)),
    plan: step.accesses.map(({ access }) => planLine(textOf(access), access, isolation)),
  };
}

function lockingAccesses({ accesses }: Progress, holdings: readonly Holding[]): AccessReport[] {
  const tags = new Set(holdings.map(({ lock }) => lock.tag));
  const locking = accesses.filter(({ access }) => tags.has(access) || access.path.kind === 'none');
  return [...new Map(locking.map((report) => [report.access.source, report])).values()];
}

interface Count {
  readonly rows: Set<string>;
  readonly gaps: Set<string>;
}

function* countByTable(holdings: readonly Holding[]): Stepwise<Map<Table, Count>> {
  const counts = new Map<Table, Count>();
  yield* pass(holdings.filter(isKept), ({ lock }) => {
    if (lock.kind === 'table') return;
    const count = counts.get(lock.table) ?? { rows: new Set(), gaps: new Set() };
    counts.set(lock.table, count);
    const kind = kindOf(lock);
    if (coversRecord(kind))
      count.rows.add(lock.table.clustered.parts.map(({ column }) => lock.row?.[column.position]).join('\0'));
    if (coversGap(kind)) count.gaps.add(`${lock.index.name}\0${lock.partition}\0${String(lock.key)}`);
  });
  return counts;
}

/** "3 rows and 4 gaps of `users`" */
function extentOf(counts: ReadonlyMap<Table, Count>): Prose | undefined {
  const tables = [...counts].map(([table, { rows, gaps }]) => {
    const amounts = [
      ...(rows.size > 0 ? [counted(rows.size, 'row')] : []),
      ...(gaps.size > 0 ? [counted(gaps.size, 'gap')] : []),
    ];
    return say`${listed(amounts)} of ${code(table.name)}`;
  });
  return tables.length > 0 ? joined(tables, ', and ') : undefined;
}

/** Said only where fewer rows are used than locked. */
function tally({ accesses, result, resolved }: Progress, counts: ReadonlyMap<Table, Count>): Prose {
  const [only, ...others] = counts.values();
  const [report, ...further] = accesses;
  if (
    !only ||
    !report ||
    others.length + further.length > 0 ||
    result.outcome !== 'ok' ||
    resolved?.kind === 'insert'
  )
    return [];
  const used = report.matched.length;
  return used < only.rows.size && only.rows.size > 1
    ? say`, though ${used === 0 ? 'none' : say`only ${used}`} ${used > 1 ? 'match' : 'matches'}`
    : [];
}

const MAX_INTERVALS = 5;

function* linesOf(holdings: readonly Holding[]): Stepwise<LockLine[]> {
  const lines = new Map<string, Holding[]>();
  yield* pass(holdings, (holding) => {
    const { lock, state } = holding;
    const kind = kindOf(lock);
    if (state === 'transient' && kind.coverage === 'insert-intention' && holdings.length > MAX_INTERVALS * 2)
      return;
    // The search has locked the row already.
    if (state === 'implicit' && lock.rule === 'modify' && indexOf(lock)?.clustered) return;
    const key = [lock.table.id, indexOf(lock)?.name, state === 'implicit' ? '' : kind.mode, state].join('\0');
    const line = lines.get(key);
    if (line) line.push(holding);
    else lines.set(key, [holding]);
  });
  const tables = [...new Set(holdings.map(({ lock }) => lock.table))];
  return tables.flatMap((table) =>
    [...lines.values()].filter(([first]) => first?.lock.table === table).flatMap(lineOf),
  );
}

const FATES = { held: '', implicit: '', waiting: ': waits for it', transient: ': let go at once' };

function lineOf(holdings: readonly Holding[]): LockLine[] {
  const [first] = holdings;
  if (!first) return [];
  const { lock, state } = holdings.find((holding) => !kindOf(holding.lock).onSupremum) ?? first;
  const text = (some: readonly Holding[]): Prose[] =>
    some.flatMap(({ lock }) => (lock.kind === 'record' ? [[code(intervalText(lock))]] : []));
  const intervals =
    holdings.length <= MAX_INTERVALS
      ? joined(text(holdings), ', ')
      : say`${joined(text(holdings.slice(0, 2)), ', ')} … ${joined(text(holdings.slice(-1)), '')}, ${holdings.length} in all`;
  const rules = [...new Set(holdings.map(({ lock }) => RULE_SENTENCES[lock.rule]))];
  return [
    {
      on: lock.kind === 'table' ? say`table ${code(lock.table.name)}` : [code(lock.index.name)],
      lock: lockName(kindOf(lock), state),
      covers: say`${intervals}${lock.kind === 'table' ? FATES[state].slice(2) : FATES[state]}`,
      rule: joined(rules, ' '),
    },
  ];
}

function* otherLevel(answer: Answer, ownExtent: Prose | undefined): Stepwise<Prose | undefined> {
  const level = otherLevelOf(answer.isolation);
  const other = answer.stepAtOtherLevel;
  const { step } = answer.turn;
  if (!other || other.result.outcome === 'declined' || other.locks.length + step.locks.length === 0)
    return undefined;
  const { result } = other;
  const isSameOutcome = result.outcome === step.result.outcome;
  if (result.outcome === 'waits') return say`Under ${level} it waits${isSameOutcome ? ' too' : ''}.`;
  if (result.outcome === 'deadlock') return say`Under ${level} it deadlocks${isSameOutcome ? ' too' : ''}.`;
  if (result.outcome === 'error' && !isSameOutcome)
    return say`Under ${level} it fails with error ${String(result.error.code)}.`;
  const extent = extentOf(yield* countByTable(yield* holdingsInSteps(other.locks, other.session)));
  if (isSameOutcome && plain(extent ?? []) === plain(ownExtent ?? []))
    return say`Under ${level} it locks the same.`;
  return say`Under ${level} it ${isSameOutcome ? '' : 'goes through, and '}${extent ? say`locks ${extent}` : 'keeps no row locks'}.`;
}

function onLargeTable(answer: Answer, { access }: AccessReport): Prose[] {
  const outlook = answer.outlook();
  const large =
    outlook?.kind === 'cases' &&
    outlook.reads.find((read) => read.access.source.alias === access.source.alias);
  if (!large || large.access.path.kind === 'none' || access.path.kind === 'none') return [];
  const [here, there] = [wayOf(access.path), wayOf(large.access.path)];
  if (plain(here) === plain(there)) return [];
  return [
    say`With these few rows the server ${here}. On a large ${code(access.source.table.name)} it ${there}, and the locks follow the plan.`,
  ];
}
