/** What the commands that talk to a server share. */
import { Option } from 'commander';
import { analyse } from '../analysis';
import type { Address, LiveServer } from '../live';
import type { AnalysedFile } from '../workspace';
import type { Context, Output } from './context';
import type { Asked, Inputs, Named } from './inputs';
import { Failure } from './subcommand';
import { harmless } from './terminal/text';

export interface ConnectOptions {
  connect?: string;
}

export const connectOption = (purpose = 'take tables, settings and plans from this server'): Option =>
  new Option(
    '--connect <url>',
    `${purpose}: mysql://user@host:port/database, with the password in LOCKLENS_PASSWORD`,
  );

/** Most runs never connect, so they do not load the code for it. */
export const loadLive = (): Promise<typeof import('../live')> => import('../live');

export async function addressOf(url: string): Promise<Address> {
  const { parseAddress, withPasswordFrom } = await loadLive();
  return withPasswordFrom(process.env, parseAddress(url));
}

/** A fault is the user's to mend; anything else is ours. */
export async function asFailure(error: unknown): Promise<unknown> {
  const { Fault } = await loadLive();
  return error instanceof Fault ? new Failure(error.message) : error;
}

/** A URL with its password reaches a message when it is given where an option or a path is expected. */
export const hidingPasswords = (output: Output): Output => ({
  ...output,
  write: (text) => output.write(text.replace(/(mysql:\/\/[^\s:/]*):\S*@/gi, '$1@')),
});

export function printNotices(notices: readonly string[], { stderr }: Context): void {
  for (const notice of notices) stderr.write(`locklens: ${harmless(notice)}\n`);
}

export async function connect(url: string, context: Context): Promise<LiveServer> {
  const { LiveServer } = await loadLive();
  try {
    const server = await LiveServer.connect(await addressOf(url));
    printNotices(server.notices, context);
    return server;
  } catch (error) {
    throw await asFailure(error);
  }
}

/** The analysis of each input, with the help of a server if one was named. */
export async function* analysedFiles(
  inputs: Inputs,
  { connect: url, dataLocks, severities }: ConnectOptions & Asked,
  context: Context,
): AsyncGenerator<Named<AnalysedFile>> {
  const asked = { dataLocks, ...(severities && { severities }) };
  yield* url === undefined ? inputs.analysed(asked) : analysedWithServer(inputs, asked, url, context);
}

async function* analysedWithServer(
  inputs: Inputs,
  asked: Asked,
  url: string,
  context: Context,
): AsyncGenerator<Named<AnalysedFile>> {
  const server = await connect(url, context);
  try {
    for await (const file of inputs.prepared()) {
      const current = (): Pick<AnalysedFile, 'options' | 'analysis'> => {
        const options = server.optionsFor(file.source, { ...file.options, ...asked });
        return { options, analysis: analyse(file.source, options) };
      };
      const offline = current();
      const { changed, notices } = await server.fetchPlans(offline.analysis.report);
      printNotices(
        notices.map((notice) => `${file.name}: ${notice}`),
        context,
      );
      const answer = changed ? current() : offline;
      answer.analysis.report.notices.unshift(...file.notices);
      yield { ...file, ...answer };
    }
  } catch (error) {
    throw await asFailure(error);
  } finally {
    server.close();
  }
}
