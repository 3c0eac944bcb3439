import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { RECORDINGS, type Case } from './case';
import { logCases, searchCases } from './deadlocks';
import { embeddedCases } from './embedded';
import { scenarioCases } from './scenarios';
import { schemaOnlyCases } from './schema-only';

/** Any other folder holds scenarios. */
const OTHER_KINDS: Record<string, (folder: string) => Case[]> = {
  'schema-only': schemaOnlyCases,
  embedded: embeddedCases,
  'deadlock-search': searchCases,
  'deadlock-logs': logCases,
};

export const familyNames = (): string[] =>
  readdirSync(RECORDINGS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

export const casesOf = (family: string): Case[] =>
  (OTHER_KINDS[family] ?? scenarioCases)(join(RECORDINGS, family));
