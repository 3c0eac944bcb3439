import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { RULES_OFF, searchDeadlocks } from '../../analysis';
import type { Analysis, DeadlockSearch, FoundDeadlock } from '../../analysis';
import { accessing } from '../../workspace';
import { analysedFiles, connectOption, type ConnectOptions } from '../connecting';
import type { Context } from '../context';
import { Inputs, type InputOptions } from '../inputs';
import { holdingOffSignals } from '../interruption';
import { searchText, type ShownDeadlock } from '../output/deadlock-search';
import { Tally } from '../output/tally';
import { PATHS_HELP, formatOption, isolationOption, schemaOption, type Subcommand } from '../subcommand';
import { openPage } from '../terminal/page';
import { ProgressLine } from '../terminal/progress';

const FORMATS = ['text', 'json'] as const;

interface DeadlocksOptions extends InputOptions, ConnectOptions {
  format: (typeof FORMATS)[number];
  witnesses?: string;
}

export const deadlocks: Subcommand<DeadlocksOptions> = {
  define: (program) =>
    program
      .command('deadlocks')
      .description('search the transactions for an order that deadlocks, and exit with 1 if there is one')
      .argument('<path...>', PATHS_HELP)
      .addOption(schemaOption())
      .addOption(isolationOption())
      .addOption(connectOption())
      .addOption(formatOption(FORMATS))
      .option('--witnesses <folder>', 'write the scenario of each deadlock to a .sql file in this folder'),

  async run(paths, options, context) {
    const inputs = new Inputs(paths, options, context);
    const analyses: Analysis[] = [];
    const tally = new Tally();
    for await (const { analysis } of analysedFiles(inputs, { ...options, severities: RULES_OFF }, context)) {
      analyses.push(analysis);
      tally.add(analysis.report);
    }
    return holdingOffSignals('interrupted', async (signal) => {
      const search = await searchIn(analyses, signal, context);
      const found: ShownDeadlock[] = [];
      for (const deadlock of search.deadlocks) {
        const witness = options.witnesses && (await writeWitness(deadlock, options.witnesses, context));
        found.push({ ...withNames(deadlock, inputs), witness });
      }
      context.stdout.write(
        options.format === 'json'
          ? `${JSON.stringify({ formatVersion: 1, ...search, deadlocks: found })}\n`
          : searchText(found, `${tally.statements()} ${search.summary}`, openPage(context.stdout)),
      );
      signal.throwIfAborted();
      return inputs.status(found.length > 0 ? 1 : 0);
    });
  },
};

/** When it is stopped, it gives what it has found so far. */
async function searchIn(
  analyses: readonly Analysis[],
  signal: AbortSignal,
  { stderr }: Context,
): Promise<DeadlockSearch> {
  const progress = new ProgressLine(stderr);
  const search = searchDeadlocks(analyses);
  try {
    for (let step = search.next(); ; step = search.next(signal.aborted)) {
      if (step.done) return step.value;
      progress.show({ activity: 'Searching for deadlocks', ...step.value });
      await new Promise((resolve) => setImmediate(resolve));
    }
  } finally {
    progress.clear();
  }
}

function withNames(deadlock: FoundDeadlock, inputs: Inputs): FoundDeadlock {
  const named = <Place extends { path: string }>(place: Place): Place => ({
    ...place,
    path: inputs.nameOf(place.path),
  });
  return { ...deadlock, transactions: deadlock.transactions.map(named), cycle: deadlock.cycle.map(named) };
}

/** The name comes from the content, so a later run never overwrites another deadlock's witness. */
async function writeWitness(
  { rule, scenario }: FoundDeadlock,
  folder: string,
  { cwd }: Context,
): Promise<string> {
  // Loaded here, since it would slow the start of every command.
  const { createHash } = await import('node:crypto');
  const path = join(folder, `${rule}-${createHash('sha256').update(scenario).digest('hex').slice(0, 8)}.sql`);
  accessing(folder, () => mkdirSync(resolve(cwd, folder), { recursive: true }));
  accessing(path, () => writeFileSync(resolve(cwd, path), scenario));
  return path;
}
