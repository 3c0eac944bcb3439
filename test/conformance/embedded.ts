/** A statement in application code has the locks of its twin in `schema-only`, and nothing else is reported. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { FileReport, StatementReport } from '../../src/analysis';
import { EXPECTED, expectedIn, judged, RECORDINGS, type Case, type Judgement } from './case';
import { locklensJson } from './command-line';
import { judgeKinds, recordedQueries } from './schema-only';

interface Expected {
  file: string;
  line: number;
  /** The twin's line. A statement that is built at run time has none. */
  sameAs?: number;
}

async function statementsIn(path: string): Promise<StatementReport[]> {
  const schema = join(RECORDINGS, 'schema-only/schema.sql');
  const { files } = await locklensJson<{ files: FileReport[] }>('explain', '--schema', schema, path);
  return files[0]?.statements ?? [];
}

function judgeStatement(statement: StatementReport | undefined, { sameAs }: Expected): Judgement {
  const twin = recordedQueries().find(({ line }) => line === sameAs);
  if (twin) return judgeKinds(statement, twin.rr);
  return judged('built at run time', statement?.outcome === 'unknown' ? [] : ['should be listed as unknown']);
}

function casesOfFile(folder: string, file: string): Case[] {
  const expected = expectedIn<Expected[]>(folder).filter((entry) => entry.file === file);
  let statements: Promise<StatementReport[]> | undefined;
  const found = (): Promise<StatementReport[]> => (statements ??= statementsIn(join(folder, file)));
  const listed = expected.map((entry): Case => ({
    name: `embedded/${file}:${entry.line}`,
    judge: async () =>
      judgeStatement(
        (await found()).find(({ line }) => line === entry.line),
        entry,
      ),
  }));
  const nothingElse: Case = {
    name: `embedded/${file}`,
    async judge() {
      const strays = (await found()).filter(({ line }) => !expected.some((entry) => entry.line === line));
      return judged(
        'taken for SQL',
        strays.map(({ line, sql }) => `line ${line}: ${sql}`),
      );
    },
  };
  return [...listed, nothingElse];
}

export const embeddedCases = (folder: string): Case[] =>
  readdirSync(folder)
    .filter((file) => file !== EXPECTED)
    .flatMap((file) => casesOfFile(folder, file));
