import { existsSync, statSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { isManifest, isScenario, schemaFormatOf } from '../file-kinds';
import { InputError, accessing, ifReadable } from '../input-error';
import { isWithin } from '../paths';
import type { Evidence } from '../project/database';
import { globMatcher, splitGlob } from '../project/globs';
import type { Manifests } from '../project/manifests';
import { walk } from '../project/walk';
import type { Files } from '../text/files';
import { SharedResult, breathe, type Work } from '../work';
import { isDownMigration } from './migrations';
import { SchemaFile, mayDefine } from './schema-file';
import { arrange, seenFrom, seriesOf, type Series } from './series';
import { Survey } from './survey';

/** Where to look: everywhere under a root, or only at the paths that the user gave. */
export type Scope = { encoding?: string } & (
  { kind: 'discovered'; root: string; depth?: number } | { kind: 'given'; paths: readonly string[] }
);

/** Keeps a survey of one scope up to date. It reads each file once, and again only when that file changes. */
export class SchemaSource {
  readonly survey = new SharedResult((work) => this.makeSurvey(work));
  private readonly listings = new Map<string, string[]>();
  private readonly read = new Map<string, SchemaFile | undefined>();

  constructor(
    private readonly scope: Scope,
    private readonly files: Files,
    private readonly manifests: Manifests,
  ) {}

  /** Takes note of a change, and says whether it can have changed a schema. */
  changed(path: string, unsavedText?: string): boolean {
    const wasRead = this.read.has(path);
    if (unsavedText !== undefined && !this.read.get(path) && !(wasRead && mayDefine(path, unsavedText)))
      return false;
    if (!wasRead && !this.mayGain(path)) return false;
    if (unsavedText === undefined) this.listings.clear();
    for (const known of this.read.keys()) if (isWithin(path, known)) this.read.delete(known);
    this.survey.forget();
    return true;
  }

  private mayGain(path: string): boolean {
    if (schemaFormatOf(path) || isManifest(path) || basename(path) === '.gitignore') {
      return [...this.listings.keys()].some((folder) => isWithin(folder, path));
    }
    // A whole folder may have gone.
    return [...this.read.keys()].some((known) => isWithin(path, known));
  }

  private async makeSurvey(work: Work): Promise<Survey> {
    const { scope } = this;
    if (scope.kind === 'given') {
      const files: SchemaFile[] = [];
      for (const path of scope.paths) files.push(...(await this.given(path, work)));
      return new Survey([seriesOf('', files)]);
    }
    // An editor can hold a file whose folder is not there yet.
    const paths = existsSync(scope.root) ? await this.list(scope.root, work, scope.depth) : [];
    const found = await this.schemaFiles(paths, scope.root, work);
    const evidence = evidenceIn(found);
    for (const folder of new Set(paths.filter(isManifest).map((path) => dirname(path)))) {
      evidence.push(...(await this.manifests.in(folder)));
      await breathe(work);
    }
    return new Survey(arrangeMysql(found), evidence);
  }

  /** A file is taken as it is. In a folder or a glob, the files are put in order as discovery would. */
  private async given(pattern: string, work: Work): Promise<SchemaFile[]> {
    const exists = statSync(pattern, { throwIfNoEntry: false });
    const { base, glob } = exists ? { base: pattern, glob: '' } : splitGlob(pattern);
    if (!accessing(base, () => statSync(base)).isDirectory()) {
      const file = this.read.get(base) ?? new SchemaFile(base, await this.textOf(base, work), dirname(base));
      this.read.set(base, file);
      return [file];
    }
    const matches = globMatcher([glob]);
    const paths = (await this.list(base, work)).filter((path) => matches(relative(base, path)));
    const series = arrangeMysql(await this.schemaFiles(paths, base, work));
    if (series.length === 0) throw new InputError(pattern, 'no MySQL table is defined there');
    const scripts = series.filter(({ tables }) => tables.size === 0);
    return [...seenFrom(series, base), ...scripts].flatMap(({ files }) => files);
  }

  private async list(folder: string, work: Work, depth?: number): Promise<string[]> {
    const paths = this.listings.get(folder) ?? (await walk(folder, work, depth));
    const relevant = paths.filter((path) => schemaFormatOf(path) ?? isManifest(path));
    this.listings.set(folder, relevant);
    return relevant;
  }

  private async schemaFiles(paths: readonly string[], root: string, work: Work): Promise<SchemaFile[]> {
    const candidates = paths.filter((path) => schemaFormatOf(path) && !isDownMigration(path));
    const found: SchemaFile[] = [];
    for (const [done, path] of candidates.entries()) {
      if (!this.read.has(path)) {
        await breathe(work, { activity: 'Reading the schema', done, total: candidates.length });
        const text = await ifReadable(this.textOf(path, work));
        const defines = text !== undefined && mayDefine(path, text) && !isScenario(text);
        this.read.set(path, defines ? new SchemaFile(path, text, root) : undefined);
      }
      const file = this.read.get(path);
      if (file) found.push(file);
    }
    return found;
  }

  private textOf(path: string, work: Work): Promise<string> {
    return this.files.readDefinitions(path, work, this.scope.encoding);
  }
}

/** One sign of a database in a folder says as much as a thousand. */
function evidenceIn(files: readonly SchemaFile[]): Evidence[] {
  const signs = new Map<string, Evidence>();
  for (const { path, database } of files)
    if (database) signs.set(`${database} ${dirname(path)}`, { path, database });
  return [...signs.values()];
}

/** Leaves out the files for other databases. One such migration, and none for MySQL, marks its whole folder. */
function arrangeMysql(files: readonly SchemaFile[]): Series[] {
  const foldersOf = (isWanted: (file: SchemaFile) => boolean): Set<string> =>
    new Set(files.filter(isWanted).map(({ path }) => dirname(path)));
  const mysql = foldersOf(({ database }) => database === 'mysql');
  const other = foldersOf(({ database, migration }) =>
    Boolean(migration && database && database !== 'mysql'),
  );
  const isMysql = ({ path, database }: SchemaFile): boolean =>
    database ? database === 'mysql' : mysql.has(dirname(path)) || !other.has(dirname(path));
  return arrange(files.filter(isMysql)).filter((series) => series.files.length > 0);
}
