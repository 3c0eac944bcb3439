/** The tables of a project, read from its DDL. */
import { Catalog } from '../catalog';
import { LineIndex, parseStatement, splitScript } from '../sql';
import { GuardedDdl } from './guarded-ddl';
import { reasonOf } from './script/parsing';

export interface SchemaSource {
  readonly path: string;
  readonly text: string;
  /** The line of the file that a line of `text` came from, where they differ. */
  readonly lineOf?: (lineInText: number) => number;
}

export interface SchemaProblem {
  readonly path: string;
  readonly line: number;
  readonly message: string;
}

export class Schema {
  constructor(
    /** @internal */
    readonly catalog: Catalog,
    /** The definitions that could not be read. */
    readonly problems: readonly SchemaProblem[],
  ) {}

  get tableNames(): string[] {
    return this.catalog.tables().map(({ name }) => name);
  }
}

const DEFINING_VERBS = new Set(['CREATE', 'ALTER', 'DROP', 'RENAME', 'USE']);
const GUARDING_VERBS = new Set(['SET', 'PREPARE', 'EXECUTE', 'CALL']);

/** Applies DDL in the order given, and passes over everything else. */
export class SchemaBuilder {
  private readonly catalog: Catalog;
  private problems: readonly SchemaProblem[];

  constructor(base?: Schema) {
    this.catalog = base?.catalog.fork() ?? new Catalog();
    this.problems = base?.problems ?? [];
  }

  add({ path, text, lineOf = (line) => line }: SchemaSource): void {
    const lines = new LineIndex(text);
    const problems: SchemaProblem[] = [];
    const guarded = new GuardedDdl(this.catalog);
    for (const { verb, text: sql, span, problem } of splitScript(text).statements) {
      if (!DEFINING_VERBS.has(verb) && !GUARDING_VERBS.has(verb)) continue;
      const origin = { path, line: lineOf(lines.positionAt(span.start).line + 1) };
      try {
        if (GUARDING_VERBS.has(verb)) guarded.follow(sql, origin);
        else if (problem) problems.push({ ...origin, message: problem.message });
        else this.catalog.apply(parseStatement(sql), { sql, origin, lenient: true, foreignKeyChecks: false });
      } catch (error) {
        problems.push({ ...origin, message: reasonOf(error) });
      }
    }
    if (problems.length > 0) this.problems = [...this.problems, ...problems];
  }

  build(): Schema {
    return new Schema(this.catalog.fork(), this.problems);
  }
}

/** Where two schemas have the same table, the nearer one wins. */
export function layerSchemas(nearestFirst: readonly Schema[]): Schema {
  const [nearest, ...others] = nearestFirst;
  if (!nearest) return new Schema(new Catalog(), []);
  if (others.length === 0) return nearest;
  const catalog = nearest.catalog.fork();
  for (const other of others) catalog.adopt(other.catalog);
  return new Schema(
    catalog,
    nearestFirst.flatMap(({ problems }) => problems),
  );
}
