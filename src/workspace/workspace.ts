import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { AnalysisCache, analyseInSteps, needsSchemaInSteps } from '../analysis';
import type { Analysis, Isolation, Notice, Options, Schema, Source } from '../analysis';
import { LineIndex } from '../sql';
import type { Configuration } from './configuration/configuration';
import { Configurations } from './configuration/configurations';
import { CONFIGURATION_FILE, isScenario, languageOf, type Language } from './file-kinds';
import { loadParser } from './grammars';
import { accessing } from './input-error';
import { LOOSE_FILE_DEPTH, MAX_SOURCE_FILE_BYTES, MAX_SQL_FILE_BYTES } from './limits';
import { findProjectRoot, isWithin } from './paths';
import { databaseOfPath, showsMysql, signOfOtherDatabase } from './project/database';
import { Manifests } from './project/manifests';
import { withPlainChangesets } from './schema/migrations';
import type { SchemaSource, Scope } from './schema/schema-source';
import type { Survey } from './schema/survey';
import type { Decoded } from './text/decode';
import { Files } from './text/files';
import { inTurns, type Work } from './work';

/** What the command line's options can set. */
interface Overrides {
  isolation?: Isolation;
  /** Absolute paths or globs. They replace discovery. */
  schema?: readonly string[];
}

export interface WorkspaceOptions {
  roots: readonly string[];
  /** Holds the tree-sitter runtime and grammars. */
  grammarFolder: string;
  /** These win over a configuration file. */
  overrides?: Overrides;
}

/** A file, with all that it takes to analyse it. */
export interface PreparedFile {
  source: Source;
  language: Language;
  options: Options;
  configuration: Configuration;
  /** Why its statements are left alone. */
  passedOver?: 'excluded' | 'other-database';
  /** About the file's encoding, or why it is passed over. */
  notices: Notice[];
}

export interface AnalysedFile extends PreparedFile {
  /** Its report includes the notices above. */
  analysis: Analysis;
}

export type AnalyseOptions = Work & Pick<Options, 'isolation' | 'dataLocks' | 'serverPlans' | 'severities'>;

const NOTHING = { pieces: [], comments: [] };

/**
 * The files that a front end works on, with their configuration and schemas. Paths are absolute; any other
 * string names a text with no file, such as an untitled document, which counts as being in the first root.
 * What cannot be read is rejected with an `InputError`.
 */
export class Workspace {
  private readonly files = new Files();
  private readonly configurations = new Configurations(this.files);
  private readonly manifests = new Manifests(this.files);
  private readonly schemaSources = new Map<string, SchemaSource>();
  private readonly documentCaches = new Map<string, AnalysisCache>();
  private readonly sharedCache = new AnalysisCache();

  constructor(private options: WorkspaceOptions) {}

  setRoots(roots: readonly string[]): void {
    this.options = { ...this.options, roots };
    this.schemaSources.clear();
  }

  /** Sets a file's unsaved text. This and the next two say whether other files' answers may have changed. */
  setOverlay(path: string, text: string, languageId?: string): boolean {
    this.files.overlays.set(path, { text, languageId });
    if (!this.documentCaches.has(path)) this.documentCaches.set(path, new AnalysisCache());
    return this.changed(path, text);
  }

  dropOverlay(path: string): boolean {
    this.files.overlays.delete(path);
    this.documentCaches.delete(path);
    return this.changed(path);
  }

  /** A file was created, changed or deleted on disk. */
  fileChanged(path: string): boolean {
    return this.changed(path);
  }

  /** The files to analyse: each path that is a file, and those of a known language in each that is a folder. */
  async listFiles(paths: readonly string[], work: Work = {}): Promise<string[]> {
    const listed = new Set<string>();
    for (const path of paths) {
      if (this.files.overlays.has(path) || !accessing(path, () => statSync(path)).isDirectory()) {
        listed.add(path);
        continue;
      }
      const { walk } = await import('./project/walk');
      for (const file of await walk(path, work)) {
        if (languageOf(file) && (await this.configurationFor(file)).covers(file)) listed.add(file);
      }
    }
    return [...listed];
  }

  configurationFor(path: string): Promise<Configuration> {
    return this.configurations.in(dirname(this.locate(path)));
  }

  async schemaFor(path: string, work: Work = {}): Promise<Schema | undefined> {
    return (await this.surveyFor(path, work)).schemaFor(path, dirname(this.locate(path)), work);
  }

  async analyse(path: string, { signal, onProgress, ...asked }: AnalyseOptions = {}): Promise<AnalysedFile> {
    const file = await this.prepare(path, { signal, onProgress });
    const options = { ...file.options, ...asked, isolation: asked.isolation ?? file.options.isolation };
    const analysis = await inTurns(analyseInSteps(file.source, options), { signal, onProgress });
    analysis.report.notices.unshift(...file.notices);
    return { ...file, options, analysis };
  }

  async prepare(path: string, work: Work = {}): Promise<PreparedFile> {
    const configuration = await this.configurationFor(path);
    const language = languageOf(path, this.files.overlays.get(path)?.languageId) ?? 'sql';
    const maxBytes = language === 'sql' ? MAX_SQL_FILE_BYTES : MAX_SOURCE_FILE_BYTES;
    const decoded = await this.files.read(path, maxBytes, configuration.encoding);
    const source = await this.sourceOf(path, decoded.text, language);
    const options: Options = {
      isolation: this.options.overrides?.isolation ?? configuration.isolation,
      server: configuration.server,
      severities: configuration.severities,
      cache: this.documentCaches.get(path) ?? this.sharedCache,
    };
    const file: PreparedFile = { source, language, options, configuration, notices: [] };
    if (source.embedded?.pieces.length === 0) return file;
    if (!configuration.covers(this.locate(path)))
      return passOver(file, 'excluded', `${CONFIGURATION_FILE} leaves this file out.`);
    const usesProject = await inTurns(needsSchemaInSteps(source, options.cache), work);
    const sign = await this.signOfOtherDatabase(source, usesProject, work);
    if (sign) {
      const advice = `If it is for MySQL, set "schema" in ${CONFIGURATION_FILE}.`;
      return passOver(
        file,
        'other-database',
        `This file seems to be for another database, going by ${sign}. ${advice}`,
      );
    }
    const schema = usesProject ? await this.schemaFor(path, work) : undefined;
    return { ...file, options: { ...options, schema }, notices: encodingNotices(decoded) };
  }

  private async sourceOf(path: string, text: string, language: Language): Promise<Source> {
    if (language === 'sql') return { path, text: withPlainChangesets(text) };
    const { findEmbeddedSql } = await import('../embedded');
    const { grammarFolder } = this.options;
    return {
      path,
      text,
      embedded: await findEmbeddedSql(text, language, (name) => loadParser(grammarFolder, name)),
    };
  }

  /** For a file that defines its own tables, the manifests above it decide: a survey would cost more than it. */
  private async signOfOtherDatabase(
    { path, text, embedded }: Source,
    usesProject: boolean,
    work: Work,
  ): Promise<string | undefined> {
    if ((!embedded && isScenario(text)) || (!usesProject && !isAbsolute(path))) return undefined;
    const scope = await this.scopeOf(path);
    if (scope.kind === 'given') return undefined;
    const named = databaseOfPath(relative(scope.root, this.locate(path)));
    if (named === 'mysql' || (named !== 'in-process' && !embedded && showsMysql(text))) return undefined;
    if (named) return 'its path';
    const folder = dirname(this.locate(path));
    const sign = usesProject
      ? (await this.surveyFor(path, work)).signOfOtherDatabase(folder)
      : signOfOtherDatabase(folder, await this.manifests.above(folder, scope.root));
    return sign && relative(scope.root, sign.path);
  }

  private async surveyFor(path: string, work: Work): Promise<Survey> {
    const scope = await this.scopeOf(path);
    const { SchemaSource } = await import('./schema/schema-source');
    const key = JSON.stringify(scope);
    let source = this.schemaSources.get(key);
    if (!source) this.schemaSources.set(key, (source = new SchemaSource(scope, this.files, this.manifests)));
    return source.survey.get(work);
  }

  private async scopeOf(path: string): Promise<Scope> {
    const { schema, encoding } = await this.configurationFor(path);
    const { roots, overrides } = this.options;
    const paths = [overrides?.schema, schema].find((given) => given?.length);
    if (paths) return { kind: 'given', paths, encoding };
    const folder = dirname(this.locate(path));
    const innermost = roots.filter((each) => isWithin(each, folder)).sort((a, b) => b.length - a.length)[0];
    const root = innermost ?? findProjectRoot(folder);
    return { kind: 'discovered', root: root ?? folder, depth: root ? undefined : LOOSE_FILE_DEPTH, encoding };
  }

  private locate(path: string): string {
    return isAbsolute(path) ? path : join(this.options.roots[0] ?? process.cwd(), 'untitled');
  }

  private changed(path: string, unsavedText?: string): boolean {
    if (basename(path) === CONFIGURATION_FILE) {
      this.configurations.forget();
      this.schemaSources.clear();
      return true;
    }
    const effects = [...this.schemaSources.values()].map((source) => source.changed(path, unsavedText));
    return this.manifests.changed(path) || effects.includes(true);
  }
}

function passOver(file: PreparedFile, passedOver: PreparedFile['passedOver'], message: string): PreparedFile {
  const notice: Notice = { kind: 'remark', message, line: 1, span: { start: 0, end: 0 } };
  return { ...file, source: { ...file.source, embedded: NOTHING }, passedOver, notices: [notice] };
}

function encodingNotices({ text, guess }: Decoded): Notice[] {
  if (!guess) return [];
  const message = `This file is not valid UTF-8, and was read as ${guess.encoding}. If that is wrong, set "encoding" in ${CONFIGURATION_FILE}.`;
  const line = new LineIndex(text).positionAt(guess.offset).line + 1;
  return [{ kind: 'remark', message, line, span: { start: guess.offset, end: guess.offset + 1 } }];
}
