import type { Severity } from './report';

export const ISOLATION_LEVELS = [
  'READ UNCOMMITTED',
  'READ COMMITTED',
  'REPEATABLE READ',
  'SERIALIZABLE',
] as const;
export type Isolation = (typeof ISOLATION_LEVELS)[number];

/** The server variables that change locks. */
export interface ServerSettings {
  autoincLockMode?: 0 | 1 | 2;
  binlogFormat?: 'ROW' | 'MIXED' | 'STATEMENT';
}

export interface Settings {
  /** The level of a session that sets none; REPEATABLE READ by default. */
  isolation?: Isolation;
  server?: ServerSettings;
  /** Overrides of the rules' own severities, by rule name. */
  severities?: Readonly<Record<string, Severity | 'off'>>;
}

/** What a live server's EXPLAIN said of one table in one statement. */
export interface ServerAccess {
  /** The table's alias, or its name where it has none. */
  alias: string;
  /** The chosen index; null for a table scan. */
  index: string | null;
  /** Whether it reads the whole of that index or table. */
  scansAll: boolean;
  estimatedRows: number;
  tableRows: number;
}

/** A live server's plans, by the statement's `sql`; each in join order. */
export type ServerPlans = ReadonlyMap<string, readonly ServerAccess[]>;

const SHORT_NAMES: Readonly<Record<string, Isolation>> = {
  RU: 'READ UNCOMMITTED',
  RC: 'READ COMMITTED',
  RR: 'REPEATABLE READ',
};

/** Reads `rr`, `rc`, `ru` or any of the server's spellings. */
export function parseIsolation(text: string): Isolation | undefined {
  const name = text
    .trim()
    .toUpperCase()
    .replace(/[-_\s]+/g, ' ');
  return SHORT_NAMES[name] ?? ISOLATION_LEVELS.find((level) => level === name);
}

export const DEFAULT_ISOLATION: Isolation = 'REPEATABLE READ';

export const locksGaps = (isolation: Isolation): boolean =>
  isolation === 'REPEATABLE READ' || isolation === 'SERIALIZABLE';

/** The level that a user would compare this one with. */
export const otherLevelOf = (isolation: Isolation): Isolation =>
  locksGaps(isolation) ? 'READ COMMITTED' : 'REPEATABLE READ';
