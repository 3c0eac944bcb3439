import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseIsolation, type Isolation } from '../analysis';
import type { Context, ExitStatus } from './context';

export interface Subcommand<Options> {
  /** Adds the command, with its arguments and options, to the program. */
  define(program: Command): Command;
  run(paths: string[], options: Options, context: Context): Promise<ExitStatus>;
}

/** Ends a command with its message on standard error and the exit status 2. */
export class Failure extends Error {}

export const PATHS_HELP = 'files or folders, or - for SQL on standard input';

export const schemaOption = (): Option =>
  new Option(
    '--schema <path>',
    'read the tables from this file, folder or glob, and do not look for them (repeatable)',
  ).argParser((path: string, earlier: string[] | undefined) => [...(earlier ?? []), path]);

export const isolationOption = (): Option =>
  new Option('--isolation <level>', 'rr, rc, ru or serializable (default: as configured, else rr)').argParser(
    (text): Isolation => {
      const level = parseIsolation(text);
      if (!level) throw new InvalidArgumentError('Use rr, rc, ru or serializable.');
      return level;
    },
  );

/** The first format is the default. */
export const formatOption = (formats: readonly string[]): Option =>
  new Option('--format <format>', 'what to print').choices(formats).default(formats[0]);
