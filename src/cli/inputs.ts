import { existsSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Isolation, Options, SchemaProblem } from '../analysis';
import {
  InputError,
  Workspace,
  decodeText,
  findProjectRoot,
  isWithin,
  mayBeProject,
  onFile,
} from '../workspace';
import type { AnalysedFile, Configuration, PreparedFile, Work } from '../workspace';
import type { Context, ExitStatus } from './context';
import { Failure } from './subcommand';
import { ProgressLine } from './terminal/progress';
import { harmless } from './terminal/text';

export interface InputOptions {
  schema?: string[];
  isolation?: Isolation;
}

/** `name` is the path to show: as it was given, or else from the current folder. */
export type Named<File> = File & { name: string };

/** What a command wants of an analysis, besides what its options and the configuration say. */
export type Asked = Pick<Options, 'dataLocks' | 'severities'>;

const STANDARD_INPUT = '-';
const MENTIONED_PROBLEMS = 5;

/** The files that a command was given. One that cannot be used is reported, and the rest go on. */
export class Inputs {
  readonly workspace: Workspace;
  readonly work: Work;
  private readonly progress: ProgressLine;
  /** The paths on the command line, by their absolute form. */
  private readonly given: Map<string, string>;
  private readonly checked = new Set<Configuration>();
  private readonly mentioned = new Set<SchemaProblem>();
  private failed = false;

  constructor(
    paths: readonly string[],
    { schema, isolation }: InputOptions,
    private readonly context: Context,
  ) {
    // A mistyped path is a mistake even where no file turns out to need the schema.
    const missing = schema?.find((path) => !/[*?{[]/.test(path) && !existsSync(resolve(context.cwd, path)));
    if (missing !== undefined) throw new Failure(`${missing}: no such file or folder`);
    const absolute = (path: string): string => (path === STANDARD_INPUT ? path : resolve(context.cwd, path));
    this.given = new Map(paths.map((path) => [absolute(path), path]));
    this.progress = new ProgressLine(context.stderr);
    this.work = { onProgress: (progress) => this.progress.show(progress) };
    this.workspace = new Workspace({
      roots: rootsOf([...this.given.keys()], context.cwd),
      grammarFolder: context.grammarFolder,
      overrides: { isolation, schema: schema?.map((path) => resolve(context.cwd, path)) },
    });
  }

  /** The command's own status, unless an input that was asked for by name could not be used. */
  status(own: ExitStatus): ExitStatus {
    return this.failed ? 2 : own;
  }

  nameOf(path: string): string {
    return (
      this.given.get(path) ?? (isWithin(this.context.cwd, path) ? relative(this.context.cwd, path) : path)
    );
  }

  analysed(options: Asked = {}): AsyncGenerator<Named<AnalysedFile>> {
    return this.each(async (path, work) => {
      const file = await this.workspace.analyse(path, { ...work, ...options });
      this.mentionSchemaProblems(file);
      return file;
    });
  }

  /** For a command that runs something other than the usual analysis. */
  prepared(): AsyncGenerator<Named<PreparedFile>> {
    return this.each((path, work) => this.workspace.prepare(path, work));
  }

  private async *each<File extends PreparedFile>(
    load: (path: string, work: Work) => Promise<File>,
  ): AsyncGenerator<Named<File>> {
    const foreign: string[] = [];
    try {
      const paths = await this.list();
      for (const [done, path] of paths.entries()) {
        this.progress.show({ activity: 'Analysing', done, total: paths.length });
        await this.checkConfiguration(path);
        const file = await load(path, onFile(this.work, done, paths.length)).catch((error: unknown) =>
          this.passOver(path, error),
        );
        if (!file) continue;
        // In a folder, a file without SQL for us is not worth a mention of its own.
        if (file.source.embedded?.pieces.length === 0 && !this.given.has(path)) {
          if (file.passedOver === 'other-database') foreign.push(path);
          continue;
        }
        this.progress.clear();
        yield { ...file, name: this.nameOf(path) };
      }
      this.mentionForeign(foreign);
    } finally {
      this.progress.clear();
    }
  }

  private mentionForeign(paths: readonly string[]): void {
    const [first] = paths;
    if (first === undefined) return;
    const which = `${this.nameOf(first)}${paths.length > 1 ? ` and ${paths.length - 1} more` : ''}`;
    this.complain(`locklens: passed over as being for another database: ${which}`);
  }

  /** A definition that could not be read is worth a mention only once a table is missing. */
  private mentionSchemaProblems({ analysis, options: { schema } }: AnalysedFile): void {
    const isMissing = analysis.report.statements.some(
      ({ basis, category }) => basis === 'no-schema' && category === 'data',
    );
    for (const problem of isMissing ? (schema?.problems ?? []) : []) {
      if (this.mentioned.has(problem) || this.mentioned.size >= MENTIONED_PROBLEMS) continue;
      this.mentioned.add(problem);
      this.complain(
        `${this.nameOf(problem.path)}:${problem.line}: note: left out of the schema: ${problem.message}`,
      );
    }
  }

  private async list(): Promise<string[]> {
    if (this.given.has(STANDARD_INPUT)) {
      const { encoding } = await this.workspace.configurationFor(STANDARD_INPUT);
      const { text, guess } = await decodeText(STANDARD_INPUT, await this.context.readStdin(), encoding);
      if (guess)
        this.complain(`locklens: standard input is not valid UTF-8, and was read as ${guess.encoding}`);
      this.workspace.setOverlay(STANDARD_INPUT, text);
    }
    const files: string[][] = [];
    for (const path of this.given.keys()) {
      const listing = this.workspace.listFiles([path], this.work);
      files.push((await listing.catch((error: unknown) => this.passOver(path, error))) ?? []);
    }
    return [...new Set(files.flat())];
  }

  /** An error about anything but the file itself, such as its schema, ends the command. */
  private passOver(path: string, error: unknown): undefined {
    if (!(error instanceof InputError)) throw error;
    if (error.path !== path) throw new Failure(`${this.nameOf(error.path)}: ${error.reason}`);
    this.failed ||= this.given.has(path);
    this.complain(`locklens: ${this.nameOf(path)}: ${error.reason}`);
  }

  private async checkConfiguration(path: string): Promise<void> {
    const configuration = await this.workspace.configurationFor(path);
    if (this.checked.has(configuration)) return;
    this.checked.add(configuration);
    for (const { path: file, line, column, severity, message } of configuration.problems) {
      this.complain(`${this.nameOf(file)}:${line}:${column}: ${severity}: ${message}`);
    }
    if (configuration.problems.some(({ severity }) => severity === 'error')) {
      throw new Failure('stopped because of the mistake in the configuration');
    }
  }

  private complain(message: string): void {
    this.progress.clear();
    this.context.stderr.write(`${harmless(message)}\n`);
  }
}

/**
 * Where schemas are looked for. Outside a repository that is the current folder, for what is inside
 * it, or the folder that was named.
 */
function rootsOf(paths: readonly string[], cwd: string): string[] {
  const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
  const named = new Set(paths.filter((path) => path !== STANDARD_INPUT && isFolder(path)));
  const folders = paths.map((path) =>
    path === STANDARD_INPUT ? cwd : named.has(path) ? path : dirname(path),
  );
  const roots = [...new Set(folders)].flatMap((folder) => {
    const own = named.has(folder) ? [folder] : [];
    return findProjectRoot(folder) ?? (isWithin(cwd, folder) && mayBeProject(cwd) ? cwd : own);
  });
  return [...new Set(roots)];
}
