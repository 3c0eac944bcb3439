import { basename, dirname, relative, sep } from 'node:path';
import { ancestors, compareNaturally, isWithin } from '../paths';

/** Where a file stands in a series of migrations. */
export interface Migration {
  /** The folder that holds the whole series. */
  series: string;
  /** Sorts naturally into the order in which the tool applies the files. */
  rank: string;
}

const SERIES_FOLDER =
  /^(.*migrat(e|ions?)|changelogs?|changes(ets)?|flyway|liquibase|evolutions|upgrades?)$/i;
const FLYWAY = /^(?:[VB](\d+(?:[._]\d+)*)__|R__)/;
const NUMBERED = /^v?\d/i;
const DOWN_FILE = /(^|[._-])(down|rollback|undo|revert)\.\w+$|^U\d[\d._]*__/i;
const DOWN_FOLDER = /^(down|rollbacks?|undo|revert|downgrades?)$/i;

export function migrationOf(path: string, root: string): Migration | undefined {
  const [name, folder] = [basename(path), dirname(path)];
  const named = ancestors(folder).find((each) => isWithin(root, each) && SERIES_FOLDER.test(basename(each)));
  const flyway = FLYWAY.exec(name);
  // Flyway orders by version whatever the subfolder, and runs repeatable migrations last.
  if (flyway) return { series: named ?? folder, rank: flyway[1]?.replaceAll('_', '.') ?? name };
  const series = named ?? (NUMBERED.test(name) ? folder : undefined);
  if (series === undefined) return undefined;
  const rank = relative(series, path).replaceAll(sep, ' ');
  // Without its extension, `1.2.sql` sorts before `1.2.1.sql`.
  return { series, rank: rank.replace(/\.\w+$/, '') };
}

export const compareMigrations = (a: Migration, b: Migration): number => compareNaturally(a.rank, b.rank);

export const isDownMigration = (path: string): boolean =>
  (DOWN_FILE.test(basename(path)) && !FLYWAY.test(basename(path))) ||
  DOWN_FOLDER.test(basename(dirname(path)));

/** The comments by which dbmate, goose, sql-migrate, Play and MyBatis Migrations divide a file. */
const DIRECTION = /^(?:--|#)[ \t-]*(?:migrate:|\+goose +|\+migrate +|!|\/\/ *@)(up|down|undo)s?\b.*/gim;

/** Blanks the parts that undo a migration. Every other character stays in its place. */
export function withoutDownParts(text: string): string {
  const markers = [...text.matchAll(DIRECTION)];
  const parts = markers.map((marker, position) => {
    const part = text.slice(marker.index, markers[position + 1]?.index);
    return marker[1]?.toLowerCase() === 'up' ? part : part.replace(/[^\r\n]/g, ' ');
  });
  return text.slice(0, markers[0]?.index) + parts.join('');
}

/**
 * Liquibase's comments need no space after `--`, and its statements end at the next changeset, with or
 * without a semicolon. This gives what MySQL would read alike, with every offset as it was.
 */
export function withPlainChangesets(text: string): string {
  if (!/^\s*--\s*liquibase formatted sql/i.test(text)) return text;
  return text.replace(/^--(?= *changeset\b)/gim, ';#').replace(/^--(?=\S)/gm, '# ');
}
