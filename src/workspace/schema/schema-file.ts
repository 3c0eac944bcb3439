import { relative } from 'node:path';
import { SchemaBuilder, type Schema } from '../../analysis';
import { schemaFormatOf, type SchemaFormat } from '../file-kinds';
import { databaseOfFile, type Database } from '../project/database';
import { withoutClientOutput } from '../text/client-output';
import { migrationOf, withPlainChangesets, withoutDownParts, type Migration } from './migrations';
import { translatePrisma } from './prisma';
import { translateRails } from './rails';

const DEFINITION =
  /\b(?:(?:CREATE|ALTER|DROP|RENAME)\s+TABLE|(?:CREATE|DROP)\s+(?:\w+\s+)?INDEX|(?:CREATE|DROP)\b[^;\n]{0,200}?\b(?:VIEW|TRIGGER))\b/i;
const TABLE_NAME = /(?:(?:`[^`]+`|[\w$]+)\.)?[`"]?([^\s`"(;]+)/.source;
const CREATED = new RegExp(`\\bCREATE\\s+TABLE\\s+(?:IF\\s+NOT\\s+EXISTS\\s+)?${TABLE_NAME}`, 'gi');
const ALTERED = new RegExp(`\\b(?:ALTER\\s+TABLE|INDEX\\s+\\S+\\s+ON)\\s+${TABLE_NAME}`, 'gi');

/** Whether a file may add to a schema. It errs towards yes. */
export const mayDefine = (path: string, text: string): boolean =>
  schemaFormatOf(path) !== 'sql' || DEFINITION.test(text);

/** One file's DDL, with what is needed to decide where it belongs. The tables' names are a guide, not a parse. */
export class SchemaFile {
  readonly format: SchemaFormat;
  readonly ddl: string;
  readonly database?: Database;
  readonly migration?: Migration;
  readonly creates: ReadonlySet<string>;
  readonly alters: ReadonlySet<string>;
  private applied?: { base?: Schema; result: Schema };

  constructor(
    readonly path: string,
    text: string,
    root: string,
  ) {
    this.format = schemaFormatOf(path) ?? 'sql';
    const { ddl, database } = translate(this.format, text);
    const statements = ddl.replace(/^[ \t]*(--|#).*/gm, '');
    this.ddl = ddl;
    this.database = database ?? databaseOfFile(relative(root, path), statements);
    this.migration = this.format === 'sql' ? migrationOf(path, root) : undefined;
    this.creates = namesIn(statements, CREATED);
    this.alters = namesIn(statements, ALTERED);
  }

  /** The schema after this file. It is remembered, so that an edit to a series costs only the files after it. */
  applyTo(base: Schema | undefined): Schema {
    if (!this.applied || this.applied.base !== base) {
      const builder = new SchemaBuilder(base);
      builder.add({ path: this.path, text: this.ddl });
      this.applied = { base, result: builder.build() };
    }
    return this.applied.result;
  }
}

/** DDL in which each definition is on the line that it has in the file. */
export interface Translation {
  ddl: string;
  database?: Database;
}

function translate(format: SchemaFormat, text: string): Translation {
  switch (format) {
    case 'sql':
      return { ddl: withPlainChangesets(withoutDownParts(withoutClientOutput(text))) };
    case 'rails':
      return translateRails(text);
    case 'prisma':
      return translatePrisma(text);
  }
}

function namesIn(text: string, pattern: RegExp): Set<string> {
  return new Set(Array.from(text.matchAll(pattern), ([, name = '']) => name.toLowerCase()));
}
