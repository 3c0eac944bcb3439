import { basename, dirname, sep } from 'node:path';
import { compareNaturally, sharedDepth } from '../paths';
import { compareMigrations } from './migrations';
import type { SchemaFile } from './schema-file';

/** Files that make one schema when they are applied in this order. */
export interface Series {
  folder: string;
  files: SchemaFile[];
  tables: Set<string>;
}

/** Sorts a project's files into the schemas that they make up. */
export function arrange(files: readonly SchemaFile[]): Series[] {
  const loose = groupBy(files, (file) => (file.migration ? undefined : dirname(file.path)));
  const migrations = groupBy(files, (file) => file.migration?.series);
  const all = [...loose].flatMap(([folder, members]) => arrangeFolder(folder, members));
  for (const [folder, members] of migrations) {
    members.sort((a, b) => (a.migration && b.migration ? compareMigrations(a.migration, b.migration) : 0));
    const baseline = baselineOf(seriesOf(folder, members), all);
    if (baseline) members.forEach((file) => append(baseline, file));
    else all.push(seriesOf(folder, members));
  }
  return all;
}

/**
 * Outside a series of migrations, names say nothing about order: tables come first, then the scripts
 * that add to them. A file that defines a table over again is another schema.
 */
function arrangeFolder(folder: string, files: SchemaFile[]): Series[] {
  // Of `schema-1.9.sql` and `schema-1.10.sql`, the later goes first.
  const byName = (a: SchemaFile, b: SchemaFile): number =>
    compareNaturally(a.path, b.path) * (unnumbered(a) === unnumbered(b) && a.creates.size > 0 ? -1 : 1);
  files.sort((a, b) => b.creates.size - a.creates.size || byName(a, b));
  const main = seriesOf(folder, []);
  const others: Series[] = [];
  for (const file of files) {
    const standsAlone = file.format !== 'sql' || [...file.creates].some((table) => main.tables.has(table));
    if (standsAlone) others.push(seriesOf(folder, [file]));
    else if (!tearsDown(file) && !(main.tables.size > 0 && UPGRADE.test(basename(file.path))))
      append(main, file);
  }
  return [main, ...others];
}

const unnumbered = ({ path }: SchemaFile): string => path.replace(/\d+/g, '');

/** `upgrade-1.0-to-1.1.sql` brings an old installation to where the schema beside it already is. */
const UPGRADE = /^(upgrade|update|migrate)\D*\d.*to\D?v?\d/i;

/** A clean-up script, which nobody runs to get the schema. */
function tearsDown({ creates, ddl }: SchemaFile): boolean {
  return (
    creates.size === 0 && (/\bDROP\s+TABLE\b/i.test(ddl) || !/\b(ADD|CREATE|MODIFY|CHANGE)\b/i.test(ddl))
  );
}

/**
 * Migrations that alter tables which they never create go on from the nearest dump that has them. A dump that
 * also has most of those that they do create is where they lead, not where they start.
 */
function baselineOf(migrations: Series, candidates: readonly Series[]): Series | undefined {
  const altered = new Set(migrations.files.flatMap((file) => [...file.alters]));
  const missing = [...altered].filter((table) => !migrations.tables.has(table));
  if (missing.length * 2 < altered.size) return undefined;
  const dump = nearestFirst(candidates, migrations.folder).find(
    (series) => isSql(series) && missing.some((table) => series.tables.has(table)),
  );
  const anticipated = [...migrations.tables].filter((table) => dump?.tables.has(table));
  return anticipated.length * 2 > migrations.tables.size ? undefined : dump;
}

/** The nearest schema, and each further one that has a table which the nearer ones lack. */
export function seenFrom(all: readonly Series[], folder: string): Series[] {
  const tables = new Set<string>();
  return nearestFirst(all, folder).filter((series) => {
    const known = tables.size;
    series.tables.forEach((table) => tables.add(table));
    return tables.size > known;
  });
}

const SIDE_FOLDER =
  /^(_*tests?_*|specs?|e2e|fixtures?|test-?data|examples?|samples?|old|backups?|archived?)$/i;

/** Among equally near schemas, SQL goes before a translation of it, and the fuller before the smaller. */
function nearestFirst(all: readonly Series[], folder: string): Series[] {
  const ranked = all.map((series) => {
    const depth = sharedDepth(folder, series.folder);
    // Someone else's test data is near only by accident.
    const aside = series.folder.split(sep).some((name, at) => at >= depth && SIDE_FOLDER.test(name));
    return { series, nearness: aside ? depth - Number.MAX_SAFE_INTEGER : depth };
  });
  ranked.sort(
    (a, b) =>
      b.nearness - a.nearness ||
      Number(isSql(b.series)) - Number(isSql(a.series)) ||
      b.series.tables.size - a.series.tables.size,
  );
  return ranked.map(({ series }) => series);
}

const isSql = (series: Series): boolean => series.files[0]?.format === 'sql';

export function seriesOf(folder: string, files: readonly SchemaFile[]): Series {
  const series: Series = { folder, files: [], tables: new Set() };
  files.forEach((file) => append(series, file));
  return series;
}

function append(series: Series, file: SchemaFile): void {
  series.files.push(file);
  file.creates.forEach((table) => series.tables.add(table));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
