/** Without rows, a statement passes when it predicts every kind of lock that the server took, and raises no false alarm. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  analyse,
  SchemaBuilder,
  type Isolation,
  type Lock,
  type Schema,
  type StatementReport,
} from '../../src/analysis';
import { expectedIn, judged, RECORDINGS, type Case, type Judgement } from './case';

/** What the server locked over all the values that were tried. */
export interface LockKinds {
  /** Each as `table|index|mode`. */
  locks: string[];
  wholeTables: string[];
}

interface Query {
  line: number;
  rr: LockKinds;
  rc: LockKinds;
}

const FOLDER = join(RECORDINGS, 'schema-only');
const read = (name: string): string => readFileSync(join(FOLDER, name), 'utf8');

export const recordedQueries = (): Query[] => expectedIn<Query[]>(FOLDER);

export function schemaFrom(text: string): Schema {
  const builder = new SchemaBuilder();
  builder.add({ path: 'schema.sql', text });
  return builder.build();
}

const recordedSchema = (): Schema => schemaFrom(read('schema.sql'));

const placeOf = (kind: string): string => kind.slice(0, kind.lastIndexOf('|'));
const coversGap = (kind: string): boolean => /[^|]\|[SX](,GAP)?$/.test(kind);

export const kindOf = ({ table, index, mode }: Lock): string => `${table}|${index ?? ''}|${mode}`;
const heldOf = (locks: readonly Lock[]): Lock[] =>
  locks.filter(({ implicit, transient }) => !implicit && !transient);

/** The values that were tried may miss a case, so a lock is a false alarm only on an index, or a gap, that was never locked. */
export function falseAlarms(locks: readonly Lock[], taken: readonly string[]): string[] {
  const isPlausible = (kind: string): boolean =>
    taken.some((real) => placeOf(real) === placeOf(kind) && (coversGap(real) || !coversGap(kind)));
  return [...new Set(heldOf(locks).map(kindOf))].filter((kind) => !isPlausible(kind));
}

export function wholeTableFaults(locks: readonly Lock[], server: readonly string[]): string[] {
  const whole = heldOf(locks).filter(({ extent }) => extent === 'all');
  const predicted = [...new Set(whole.map(({ table }) => table))].sort().join();
  return predicted === server.toSorted().join()
    ? []
    : [`whole tables: predicted [${predicted}], server [${server.join()}]`];
}

export function judgeKinds(statement: StatementReport | undefined, server: LockKinds): Judgement {
  if (!statement) return judged('no statement was found here', ['no prediction']);
  if (statement.outcome === 'unknown')
    return { verdict: 'declined', details: [statement.sql, `declined: ${statement.reason}`] };
  const predicted = heldOf(statement.locks).map(kindOf);
  return judged(statement.sql, [
    ...server.locks.filter((kind) => !predicted.includes(kind)).map((kind) => `server only: ${kind}`),
    ...falseAlarms(statement.locks, server.locks).map((kind) => `false alarm: ${kind}`),
    ...wholeTableFaults(statement.locks, server.wholeTables),
  ]);
}

function casesAt(level: 'rr' | 'rc', isolation: Isolation): Case[] {
  let statements: StatementReport[] | undefined;
  return recordedQueries().map((query) => ({
    name: `schema-only/${level}:${query.line}`,
    judge() {
      const source = { path: 'queries.sql', text: read('queries.sql') };
      statements ??= analyse(source, { schema: recordedSchema(), isolation }).report.statements;
      return judgeKinds(
        statements.find(({ line }) => line === query.line),
        query[level],
      );
    },
  }));
}

export const schemaOnlyCases = (): Case[] => [
  ...casesAt('rr', 'REPEATABLE READ'),
  ...casesAt('rc', 'READ COMMITTED'),
];
