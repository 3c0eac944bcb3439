/** The rules and the sentences, held against what a real server did. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { albumOf, analyse, explanationAsJson } from '../../src/analysis';
import { RECORDINGS } from '../conformance/case';
import { recordedQueries } from '../conformance/schema-only';
import { findingsOf, schemaOf } from './analysing';

const read = (...path) => readFileSync(join(RECORDINGS, ...path), 'utf8');

test.each([
  ['rr', 'REPEATABLE READ'],
  ['rc', 'READ COMMITTED'],
])('whole-table-lock fires exactly where the server locked a whole table (%s)', (level, isolation) => {
  const schema = schemaOf(read('schema-only', 'schema.sql'));
  const { statements } = analyse(
    { path: 'a.sql', text: read('schema-only', 'queries.sql') },
    { schema, isolation },
  ).report;
  const warned = statements.filter(({ findings }) =>
    findings.some(({ rule }) => rule === 'whole-table-lock'),
  );
  const whole = recordedQueries().filter((query) => query[level].wholeTables.length > 0);
  expect(warned.map(({ line }) => line)).toEqual(whole.map(({ line }) => line));
});

const searches = JSON.parse(read('deadlock-search', 'expected.json'));

test.each(Object.keys(searches).filter((name) => name.startsWith('any-')))(
  '%s has a warning only if it deadlocked',
  (name) => {
    const findings = findingsOf(analyse({ path: name, text: read('deadlock-search', name) }));
    expect(findings.some(({ severity }) => severity === 'warning')).toBe(searches[name].deadlock);
  },
);

/** A sample keeps this quick. The SQL of applications is the most varied, so one level of it is taken whole. */
const scenarios = readdirSync(RECORDINGS, { recursive: true })
  .filter((name) => name.endsWith('.sql') && read(name).startsWith('#> Recorded'))
  .sort()
  .filter((name, position) => position % 15 === 0 || /^applications.*(?<!-rc)\.sql$/.test(name));

test.each(scenarios)(
  '%s has answers without rows too, and both come with whole sentences and pictures',
  (name) => {
    const text = read(name);
    const [withRows, withoutRows] = [text, `${text}\nSELECT ?;`].map((each) =>
      analyse({ path: name, text: each }),
    );
    const albums = [withRows, withoutRows].map(albumOf);
    const faults = withRows.report.statements.flatMap(({ outcome, category, sql }, position) => {
      const words = albums
        .flatMap(({ pictures }) => pictures[position]?.explanation ?? [])
        .map(explanationAsJson);
      const [garble] =
        /.{0,60}(undefined|NaN|\[object|Lock Lens failed|There is no picture).{0,60}/.exec(
          JSON.stringify(words),
        ) ?? [];
      const without = withoutRows.report.statements[position];
      const isLost = outcome === 'ok' && category === 'data' && without.outcome !== 'ok';
      return garble || isLost ? [`${sql}: ${garble ?? without.reason}`] : [];
    });
    expect(faults).toEqual([]);
  },
  120_000,
);
