import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../workspace';
import { check } from './commands/check';
import { deadlockLog } from './commands/deadlock-log';
import { deadlocks } from './commands/deadlocks';
import { explain } from './commands/explain';
import { lsp } from './commands/lsp';
import { schema } from './commands/schema';
import { verify } from './commands/verify';
import { hidingPasswords } from './connecting';
import type { Context, ExitStatus } from './context';
import { Failure, type Subcommand } from './subcommand';
import { harmless } from './terminal/text';

const SUBCOMMANDS: readonly Subcommand<never>[] = [
  explain,
  check,
  deadlocks,
  deadlockLog,
  verify,
  schema,
  lsp,
];

const EXAMPLES = `
Examples:
  locklens explain orders.sql      what each statement of a file locks
  locklens check .                 the findings in a project's SQL and code
  echo 'DELETE FROM users WHERE name = ?' | locklens explain --schema db -

The exit status is 2 after wrong usage, an unreadable input or an unreachable
server. Settings are read from locklens.json.`;

export async function run(args: readonly string[], given: Context): Promise<ExitStatus> {
  const context = { ...given, stderr: hidingPasswords(given.stderr) };
  let status: ExitStatus = 0;
  const program = new Command('locklens')
    .description(
      'See which rows, gaps and tables a MySQL statement locks, and who will wait, with no server.',
    )
    .version(version)
    .configureOutput({
      writeOut: (text) => context.stdout.write(text),
      writeErr: (text) => context.stderr.write(harmless(text)),
    })
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  for (const subcommand of SUBCOMMANDS) {
    const command = subcommand.define(program);
    command.action(async () => {
      status = await subcommand.run(command.args, command.opts<never>(), context);
    });
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    context.stderr.write(`locklens: ${harmless(describe(error))}\n`);
    return 2;
  }
}

function describe(error: unknown): string {
  if (error instanceof Failure || error instanceof InputError) return error.message;
  return `internal error: ${(error instanceof Error && error.stack) || String(error)}`;
}
