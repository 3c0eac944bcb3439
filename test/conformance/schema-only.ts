/** Without rows, a statement passes when it predicts every kind of lock that the server took, and raises no false alarm. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  analyse,
  SchemaBuilder,
  type Isolation,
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

export function judgeKinds(statement: StatementReport | undefined, server: LockKinds): Judgement {
  if (!statement) return judged('no statement was found here', ['no prediction']);
  if (statement.outcome === 'unknown')
    return { verdict: 'declined', details: [statement.sql, `declined: ${statement.reason}`] };
  const held = statement.locks.filter(({ implicit, transient }) => !implicit && !transient);
  const predicted = [...new Set(held.map(({ table, index, mode }) => `${table}|${index ?? ''}|${mode}`))];
  const wholeTables = [...new Set(held.filter(({ extent }) => extent === 'all').map(({ table }) => table))]
    .sort()
    .join();
  // The values that were tried may miss a case, so a lock is a false alarm only on an index, or a gap, that was never locked.
  const isPlausible = (kind: string): boolean =>
    server.locks.some((real) => placeOf(real) === placeOf(kind) && (coversGap(real) || !coversGap(kind)));
  return judged(statement.sql, [
    ...server.locks.filter((kind) => !predicted.includes(kind)).map((kind) => `server only: ${kind}`),
    ...predicted.filter((kind) => !isPlausible(kind)).map((kind) => `false alarm: ${kind}`),
    ...(wholeTables === server.wholeTables.toSorted().join()
      ? []
      : [`whole tables: predicted [${wholeTables}], server [${server.wholeTables.join()}]`]),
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
