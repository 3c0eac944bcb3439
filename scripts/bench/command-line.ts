import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, costOf, costText, median, project, runNode, type Cost, type Figure } from './measuring';
import { fullScan, insertOfRows, migration, schema, statements, transactions } from './project';

const ALL_ANSWERED = /analysed and 0 declined/;

export function start(): Figure[] {
  const folder = project({ 'small.sql': schema(2) + statements(5, 2) });
  const pairs = Array.from({ length: 31 }, () => ({
    bare: runNode(['-e', '0'], folder, /^$/),
    ours: runNode([CLI, 'explain', 'small.sql'], folder, ALL_ANSWERED),
  }));
  const [bare, ours] = [median(pairs.map(({ bare }) => bare)), median(pairs.map(({ ours }) => ours))];
  return [
    {
      work: '`explain` on a small file, against `node -e 0`',
      measured: `${(ours / bare).toFixed(1)} times (${(1000 * ours).toFixed(0)} ms, ${(1000 * bare).toFixed(0)} ms)`,
      target: 'at most 2.5 times',
      met: ours / bare <= 2.5,
    },
  ];
}

function checking(count: number, tables: number): Cost {
  const folder = project({ 'schema.sql': schema(tables), 'queries.sql': statements(count, tables) });
  return costOf(['check', '.'], folder, ALL_ANSWERED);
}

export function check(): Figure[] {
  const cost = checking(10_000, 500);
  return [
    {
      work: '`check` on 10,000 statements and 500 tables',
      measured: costText(cost),
      target: 'under 2 s and 300 MB',
      met: cost.seconds < 2 && cost.megabytes < 300,
    },
  ];
}

function migrating(count: number): Cost {
  const migrations = Array.from({ length: count }, (_, n) => [
    `migrations/V${n + 1}__step.sql`,
    migration(n),
  ]);
  const folder = project({ ...Object.fromEntries(migrations), 'queries.sql': statements(20, 20) });
  return costOf(['check', 'queries.sql'], folder, ALL_ANSWERED);
}

const scanning = (rows: number): Cost =>
  costOf(
    ['explain', 'scan.sql'],
    project({ 'scan.sql': fullScan(rows) }),
    new RegExp(`Locks ${rows.toLocaleString('en-US')} rows`),
  );

export function growth(): Figure[] {
  const tenfold = (what: string, size: number, measure: (size: number) => Cost): Figure => {
    const [small, large] = [measure(size), measure(10 * size)];
    const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
    return {
      work: `From ${size.toLocaleString('en-US')} to ${(10 * size).toLocaleString('en-US')} ${what}`,
      measured: `${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the memory (${costText(large)})`,
      target: 'at most 12 times',
      met: time <= 12 && memory <= 12,
    };
  };
  return [
    tenfold('statements', 5000, (count) => checking(count, 500)),
    tenfold('tables', 500, (tables) => checking(100, tables)),
    tenfold('migrations', 500, migrating),
    tenfold('rows in a full scan', 10_000, scanning),
  ];
}

export function dump(): Figure[] {
  const folder = project({ 'dump.sql': schema(1), 'queries.sql': statements(20, 1) });
  const megabyte = `${insertOfRows(0)}\n`.repeat(20);
  for (let size = 0; size < 200e6; size += megabyte.length)
    appendFileSync(join(folder, 'dump.sql'), megabyte);
  const cost = costOf(['check', '--schema', 'dump.sql', 'queries.sql'], folder, ALL_ANSWERED);
  return [
    {
      work: 'A 200 MB dump as the schema',
      measured: costText(cost),
      target: 'under 300 MB',
      met: cost.megabytes < 300,
    },
  ];
}

export function search(): Figure[] {
  return [10, 100].map((unruly) => {
    const folder = project({ 'schema.sql': schema(50), 'work.sql': transactions(200, 50, unruly) });
    const cost = costOf(['deadlocks', '--format', 'json', 'work.sql'], folder, /"complete": ?true/, 1);
    return {
      work: `\`deadlocks\` on 200 transactions of five statements over 50 tables, ${unruly}% of them in no agreed order`,
      measured: costText(cost),
      target: 'under 10 s',
      met: cost.seconds < 10,
    };
  });
}
