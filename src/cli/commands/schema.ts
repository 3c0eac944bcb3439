import { connect, connectOption } from '../connecting';
import type { Subcommand } from '../subcommand';
import { harmless } from '../terminal/text';

export const schema: Subcommand<{ connect: string }> = {
  define: (program) =>
    program
      .command('schema')
      .description("print a server's tables, views and triggers, to be saved for --schema")
      .addOption(connectOption('the server').makeOptionMandatory()),

  async run(_paths, options, context) {
    const server = await connect(options.connect, context);
    server.close();
    const isTerminal = context.stdout.columns !== undefined;
    context.stdout.write(isTerminal ? harmless(server.schemaText) : server.schemaText);
    return 0;
  },
};
