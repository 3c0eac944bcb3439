import { resolve } from 'node:path';
import {
  deadlockLogAsJson,
  explainDeadlockLog,
  RULES_OFF,
  type Analysis,
  type DeadlockLog,
} from '../../analysis';
import { decodeText, InputError, readText } from '../../workspace';
import { printNotices } from '../connecting';
import type { Context } from '../context';
import { Inputs, type InputOptions } from '../inputs';
import { logText } from '../output/deadlock-log';
import { JsonReport } from '../output/json';
import { formatOption, schemaOption, type Subcommand } from '../subcommand';
import { openPage } from '../terminal/page';

const FORMATS = ['text', 'json'] as const;
const MAX_LOG_MEGABYTES = 64;
const MAX_LOG_BYTES = MAX_LOG_MEGABYTES * 1024 * 1024;

interface LogOptions extends InputOptions {
  format: (typeof FORMATS)[number];
  source?: string[];
}

export const deadlockLog: Subcommand<LogOptions> = {
  define: (program) =>
    program
      .command('deadlock-log')
      .description("explain the server's deadlock reports")
      .argument('<file...>', 'SHOW ENGINE INNODB STATUS or an error log, or - for standard input')
      .addOption(schemaOption())
      .option(
        '--source <path>',
        'look for the logged statements in this file or folder (repeatable)',
        (path: string, earlier: string[] = []) => [...earlier, path],
      )
      .addOption(formatOption(FORMATS)),

  async run(paths, options, context) {
    const inputs = new Inputs(options.source ?? ['-'], options, context);
    const analyses: Analysis[] = [];
    if (options.source)
      for await (const { analysis } of inputs.analysed({ severities: RULES_OFF })) analyses.push(analysis);
    const schema = await inputs.workspace.schemaFor('-', inputs.work);
    const json = options.format === 'json' ? new JsonReport(context.stdout) : undefined;
    let failed = false;
    for (const path of paths) {
      const log = await readLog(path, context).then(
        (text) => explainDeadlockLog(text, { schema, analyses }),
        asProblem,
      );
      for (const place of placesIn(log)) place.path = inputs.nameOf(place.path);
      failed ||= log.problem !== undefined;
      if (log.problem !== undefined) printNotices([`${path}: ${log.problem}`], context);
      else if (!json) context.stdout.write(logText(path, log, !!options.source, openPage(context.stdout)));
      json?.add({ path, ...deadlockLogAsJson(log) });
    }
    json?.end();
    return inputs.status(failed ? 2 : 0);
  },
};

async function readLog(path: string, context: Context): Promise<string> {
  if (path !== '-') return readText(resolve(context.cwd, path), MAX_LOG_BYTES);
  const bytes = await context.readStdin();
  if (bytes.length > MAX_LOG_BYTES)
    throw new InputError(path, `it is over the limit of ${MAX_LOG_MEGABYTES} MB`);
  return (await decodeText(path, bytes)).text;
}

function asProblem(error: unknown): DeadlockLog {
  if (!(error instanceof InputError)) throw error;
  return { deadlocks: [], problem: error.reason };
}

const placesIn = ({ deadlocks }: DeadlockLog): { path: string }[] =>
  deadlocks
    .flatMap(({ transactions }) => transactions.flatMap(({ sources }) => sources))
    .flatMap((source) => (source.heldSince ? [source, source.heldSince] : [source]));
