/** The values of subqueries. Each reads only as far as its answer needs, and one without outer references runs once. */
import type { Task } from '../../innodb';
import type { QueryPlan, SubqueryPlan } from '../../planner';
import {
  type ComparisonOperator,
  hashKey,
  outerSourcesOf,
  type Row,
  rowTest,
  type Subquery,
  valueOfTruth,
} from '../../resolver';
import { ServerError } from '../../sql';
import type { SqlType, Value } from '../../values';
import type { Run } from './run';
import { allRows, runQuery } from './steps';

type Truth = boolean | null;

export function* subqueryValue(run: Run, subquery: Subquery, operands: Row): Task<Value> {
  const { test, query } = subquery;
  const chosen = yield* run.planned(run.planner.subquery(subquery));
  if (test.kind === 'any')
    return valueOfTruth(yield* anyMatches(run, subquery, test.operator, chosen, operands));
  const read = (): Task<Row[]> => firstRows(run, chosen.plan, test.kind === 'exists' ? 1 : 2);
  const [row, second] = outerSourcesOf(query).size > 0 ? yield* read() : yield* run.once(chosen, read);
  if (test.kind === 'exists') return valueOfTruth(row !== undefined);
  if (second && !run.context.world)
    throw new ServerError(1242, 'Subquery returns more than 1 row', subquery.span);
  return row?.[test.position] ?? null;
}

function* firstRows(run: Run, plan: QueryPlan, count: number): Task<Row[]> {
  const rows: Row[] = [];
  // A made-up second row is no error, so it does not end the reading either.
  const wanted = run.context.world && count > 1 ? Infinity : count;
  yield* runQuery(run, plan, (row) => (rows.push(row) < wanted ? 'keep' : 'stop'));
  return rows;
}

function* anyMatches(
  run: Run,
  subquery: Subquery,
  operator: ComparisonOperator,
  chosen: SubqueryPlan,
  operands: Row,
): Task<Truth> {
  const types = {
    ours: subquery.operands.map(({ type }) => type),
    theirs: subquery.query.columns.map(({ type }) => type),
  };
  const compare = rowTest(operator, types.ours, types.theirs);
  const test = (row: Row): Truth => compare(operands, row);
  const hasNull = operands.includes(null);
  switch (chosen.kind) {
    case 'direct':
      return yield* search(run, chosen.plan, test, hasNull);
    case 'extreme': {
      const rows = yield* run.once(chosen, () => allRows(run, chosen.plan));
      return anyOf(
        rows.filter(([value]) => value !== null),
        test,
      );
    }
    case 'materialized': {
      const table = yield* run.once(chosen, function* () {
        return new Members(yield* allRows(run, chosen.plan), types.theirs, types.ours);
      });
      return anyOf(operator === '=' && !hasNull ? table.candidatesFor(operands) : table.rows, test);
    }
    case 'probe': {
      if (hasNull && !chosen.nullMatters) return false;
      run.rows.set(chosen.probe, { values: operands });
      // NULL IN (…) is unknown if there is any row at all, so the equality cannot narrow the search.
      const plan = hasNull ? yield* run.planned(run.planner.query(subquery.query)) : chosen.plan;
      return yield* search(run, plan, test, hasNull);
    }
  }
}

function anyOf(rows: readonly Row[], test: (row: Row) => Truth): Truth {
  const truths = rows.map(test);
  return truths.includes(true) || (truths.includes(null) ? null : false);
}

/** Ends at the first match or, where none is possible, at the first row that makes the answer unknown. */
function* search(run: Run, plan: QueryPlan, test: (row: Row) => Truth, unknownDecides: boolean): Task<Truth> {
  let found: Truth = false;
  yield* runQuery(run, plan, (row) => {
    const truth = test(row);
    if (truth === false) return 'reject';
    found = truth;
    return truth || unknownDecides ? 'stop' : 'keep';
  });
  return found;
}

/** A materialised subquery, indexed for IN. */
class Members {
  private readonly byKey = new Map<string, Row>();
  private readonly withNull: readonly Row[];
  private readonly soughtKey: (row: Row) => string;

  constructor(
    readonly rows: readonly Row[],
    own: readonly SqlType[],
    sought: readonly SqlType[],
  ) {
    const storedKey = hashKey(own, sought);
    for (const row of rows) this.byKey.set(storedKey(row), row);
    this.withNull = [...this.byKey.values()].filter((row) => row.includes(null));
    this.soughtKey = hashKey(sought, own);
  }

  candidatesFor(operands: Row): Row[] {
    const equal = this.byKey.get(this.soughtKey(operands));
    return equal ? [equal] : [...this.withNull];
  }
}
