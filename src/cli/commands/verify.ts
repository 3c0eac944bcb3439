import type { Player, Verification } from '../../live';
import type { PreparedFile } from '../../workspace';
import { addressOf, asFailure, connectOption, loadLive, printNotices } from '../connecting';
import type { Context, ExitStatus } from '../context';
import { Inputs, type InputOptions } from '../inputs';
import { holdingOffSignals } from '../interruption';
import { verificationText } from '../output/verification';
import { formatOption, isolationOption, schemaOption, type Subcommand } from '../subcommand';
import { openPage } from '../terminal/page';

const FORMATS = ['text', 'json'] as const;

interface VerifyOptions extends InputOptions {
  connect: string;
  format: (typeof FORMATS)[number];
  allowServerWide?: boolean;
}

interface Refusal {
  verdict: 'refused';
  reason: string;
}

type Outcome = { path: string } & (Verification | Refusal);

export const verify: Subcommand<VerifyOptions> = {
  define: (program) =>
    program
      .command('verify')
      .description('play scenarios on a real server, in a scratch database, beside the prediction')
      .argument('<path...>', 'scenarios, folders of them, or - for standard input')
      .addOption(connectOption('the server to play on').makeOptionMandatory())
      .option(
        '--allow-server-wide',
        'allow the global read lock, SET GLOBAL and the like, which affect every client',
      )
      .addOption(schemaOption())
      .addOption(isolationOption())
      .addOption(formatOption(FORMATS)),

  async run(paths, options, context) {
    const live = await loadLive();
    let player: Player | undefined;
    try {
      player = await live.Player.open(await addressOf(options.connect));
      return await verifyAll(new Inputs(paths, options, context), player, options, context);
    } catch (error) {
      throw await asFailure(error);
    } finally {
      player?.close();
    }
  },
};

async function verifyAll(
  inputs: Inputs,
  player: Player,
  options: VerifyOptions,
  context: Context,
): Promise<ExitStatus> {
  const { name: server, notices } = player.profile;
  printNotices(notices, context);
  const files: Outcome[] = [];
  for await (const prepared of inputs.prepared()) {
    const { name } = prepared;
    const file = { path: name, ...(await verifyOne(prepared, player, options)) };
    files.push(file);
    if (file.verdict === 'refused') printNotices([`${name}: ${file.reason}`], context);
    else if (options.format === 'text')
      context.stdout.write(verificationText(name, file, openPage(context.stdout)));
  }
  const agreed = files.filter(({ verdict }) => verdict === 'exact').length;
  context.stdout.write(
    options.format === 'json'
      ? `${JSON.stringify({ formatVersion: 1, server, notices, files })}\n`
      : `${server} agrees on ${agreed} of ${files.length} ${files.length === 1 ? 'scenario' : 'scenarios'}.\n`,
  );
  if (files.some(({ verdict }) => verdict === 'refused')) return 2;
  return inputs.status(agreed === files.length ? 0 : 1);
}

async function verifyOne(
  { source: { text }, options: { isolation, schema } }: PreparedFile,
  player: Player,
  { allowServerWide }: VerifyOptions,
): Promise<Verification | Refusal> {
  const live = await loadLive();
  try {
    return await holdingOffSignals('interrupted; the scratch database has been dropped', async (signal) => {
      const verification = await live.verify(text, player, { isolation, schema, allowServerWide, signal });
      signal.throwIfAborted();
      return verification;
    });
  } catch (error) {
    if (!(error instanceof live.Fault)) throw error;
    if (error.kind === 'scenario') return { verdict: 'refused', reason: error.message };
    if (error.kind === 'server-wide')
      return { verdict: 'refused', reason: `${error.message} Add --allow-server-wide to play it.` };
    throw error;
  }
}
