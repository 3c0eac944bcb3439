/** One table of a join, as the search for an order sees it. */
import {
  type DerivedSource,
  type Expression,
  type JoinedSource,
  type RecursionSource,
  type Source,
  sourcesOf,
  type TableSource,
} from '../../resolver';
import { keyLength } from '../../values';
import {
  analyzeTable,
  type Candidate,
  type JoinPrefix,
  PAGE_READ,
  type ReadRequest,
  ROW_EVALUATION,
  type TableAnalysis,
} from '../access';
import type { HashKey, Step } from '../plan';

/** What reading a table costs after some prefix. */
export type Estimate = Omit<Candidate, 'path'> & { readonly keySources: readonly Source[] };

interface Joinable {
  readonly source: JoinedSource;
  /** How many rows are read if no other table helps. */
  readonly rows: number;
  readonly totalRows: number;
  readonly rowBytes: number;
  readonly keyDependencies: ReadonlySet<Source>;
}

export interface BaseTable extends Joinable {
  readonly kind: 'base';
  readonly source: TableSource;
  readonly request: ReadRequest;
  readonly analysis: TableAnalysis;
}

/** A materialised table, which the server gives an index on whatever columns it is joined by. */
export interface TemporaryTable extends Joinable {
  readonly kind: 'temporary';
  readonly step: Step;
  readonly conditions: readonly Expression[];
}

export type JoinTable = BaseTable | TemporaryTable;

/** A table with the way in which it is read. */
export type Placed =
  | { readonly table: BaseTable; readonly estimate: Estimate; readonly candidate: Candidate }
  | { readonly table: TemporaryTable; readonly estimate: Estimate; readonly candidate?: undefined };

export function baseTable(request: ReadRequest): BaseTable {
  const { source, statistics } = request;
  const analysis = analyzeTable(request);
  const used = source.table.columns.filter(({ position }) => source.usedColumns.has(position));
  return {
    kind: 'base',
    source,
    request,
    analysis,
    rows: analysis.rows,
    totalRows: statistics.of(source.table).rows,
    rowBytes: used.reduce((sum, { type }) => sum + Math.min(keyLength(type), 255), 0),
    keyDependencies: analysis.keyDependencies,
  };
}

export function temporaryTable(
  source: DerivedSource | RecursionSource,
  step: Step,
  estimatedRows: number,
  conditions: readonly Expression[],
): TemporaryTable {
  const rows = Math.max(2, Math.floor(estimatedRows));
  const keys = hashKeys(conditions, (other) => other === source);
  const keyDependencies = new Set(keys.flatMap(({ sought }) => [...sourcesOf(sought)]));
  return {
    kind: 'temporary',
    source,
    step,
    conditions,
    rows,
    totalRows: rows,
    rowBytes: 8 * source.columns.length,
    keyDependencies,
  };
}

export function place(table: JoinTable, prefix: JoinPrefix): Placed {
  if (table.kind === 'temporary') return { table, estimate: temporaryEstimate(table, prefix) };
  return placeAs(table, table.analysis.bestAccess(prefix));
}

export function placeAs(table: BaseTable, candidate: Candidate): Placed {
  const { path } = candidate;
  const keySources = path.kind === 'lookup' ? path.parts.flatMap(({ value }) => [...sourcesOf(value)]) : [];
  return { table, candidate, estimate: { keySources, ...candidate } };
}

/** The equalities that have the stored sources alone on one side, and none of them on the other. */
export function hashKeys(
  conditions: readonly Expression[],
  isStored: (source: Source) => boolean,
): HashKey[] {
  const asKey = (stored: Expression, sought: Expression): HashKey[] => {
    const own = [...sourcesOf(stored)];
    return own.length > 0 && own.every(isStored) && ![...sourcesOf(sought)].some(isStored)
      ? [{ stored, sought }]
      : [];
  };
  return conditions.flatMap((condition) =>
    condition.kind === 'comparison' && condition.operator === '=' && condition.left.kind !== 'row'
      ? [...asKey(condition.left, condition.right), ...asKey(condition.right, condition.left)]
      : [],
  );
}

/** Without statistics the server guesses that ten rows share a key, or in a small table a tenth of them. */
const ROWS_PER_UNKNOWN_KEY = 10;

function temporaryEstimate({ source, rows, conditions }: TemporaryTable, prefix: JoinPrefix): Estimate {
  const keys = hashKeys(conditions, (other) => other === source).filter(
    ({ stored, sought }) => stored.kind === 'column' && [...sourcesOf(sought)].every(prefix.available),
  );
  if (keys.length > 0 && source.kind === 'derived') {
    const rowsFetched = Math.max(2, Math.min(ROWS_PER_UNKNOWN_KEY, rows / ROWS_PER_UNKNOWN_KEY));
    const keySources = keys.flatMap(({ sought }) => [...sourcesOf(sought)]);
    return {
      type: 'ref',
      readCost: prefix.rows * rowsFetched * PAGE_READ,
      rowsFetched,
      filter: 1,
      usesJoinBuffer: false,
      rechecked: false,
      keySources,
    };
  }
  const own = conditions.filter((condition) => sourcesOf(condition).size === 1);
  const rowsFetched = Math.max(1, rows / 3 ** own.length);
  const usesJoinBuffer = prefix.joinBuffer && !prefix.first;
  const scanCost = (rows / 20 + 10) * PAGE_READ + (rows - rowsFetched) * ROW_EVALUATION;
  return {
    type: 'scan',
    readCost: (usesJoinBuffer ? 1 : prefix.rows) * scanCost,
    rowsFetched,
    filter: 1,
    usesJoinBuffer,
    rechecked: false,
    keySources: [],
  };
}
