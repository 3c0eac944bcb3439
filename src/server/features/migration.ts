/** Names a new migration after the manner of the last one. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';

export interface NewMigration {
  path: string;
  text: string;
}

/** `V7__x.sql`, `V1.2__x.sql`, `0007_x.up.sql`, or the folder `20240101120000_x`. */
const VERSIONED =
  /^(?<prefix>V(?:\d+[._])*?|)(?<number>\d+)(?<separator>__|[_-](?!\d))(?!.*\.down\.).*?(?<suffix>(?:\.up)?\.sql)?$/;
const TIMESTAMP_DIGITS = 14;

/** The line by which dbmate, goose and sql-migrate start the part that they apply, and the one that ends it. */
const UP = /^--\s*(?:migrate:up|\+goose +up|\+migrate +up)\b/im;
const DOWN = /^--\s*(?:migrate:down|\+goose +down|\+migrate +down)\b/im;

/** Undefined where the table is not defined in a series of SQL migrations that a new file can simply join. */
export function nextMigration(
  definedIn: string,
  slug: string,
  sql: string,
  now: Date,
): NewMigration | undefined {
  if (!isAbsolute(definedIn) || !definedIn.endsWith('.sql')) return undefined;
  // Prisma and Diesel give each migration a folder.
  const hasFolder = !VERSIONED.test(basename(definedIn));
  const member = hasFolder ? dirname(definedIn) : definedIn;
  if (!VERSIONED.test(basename(member))) return undefined;
  const model = readFileSync(definedIn, 'utf8');
  if (/^--\s*liquibase/im.test(model)) return undefined;

  const series = dirname(member);
  const names = readdirSync(series).filter((name) => VERSIONED.test(name));
  const last = names.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1) ?? '';
  const { prefix = '', number = '', separator = '', suffix = '' } = VERSIONED.exec(last)?.groups ?? {};
  const name = `${prefix}${successorOf(number, now)}${separator}${slug}`;
  const parts = [UP.exec(model)?.[0], sql, DOWN.exec(model)?.[0].replace(/^/, '\n')];
  return {
    path: hasFolder ? join(series, name, basename(definedIn)) : join(series, name + (suffix || '.sql')),
    text: `${parts.filter(Boolean).join('\n')}\n`,
  };
}

function successorOf(number: string, now: Date): string {
  const next = String(BigInt(number) + 1n).padStart(number.length, '0');
  const stamp = now.toISOString().replace(/\D/g, '').slice(0, TIMESTAMP_DIGITS);
  return number.length === TIMESTAMP_DIGITS && stamp > next ? stamp : next;
}
