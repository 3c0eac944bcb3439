import { Option } from 'commander';
import type { Subcommand } from '../subcommand';

export const lsp: Subcommand<object> = {
  define: (program) =>
    program
      .command('lsp')
      .description('run the language server, for an editor')
      .option('--stdio', 'talk over standard input and output (the default)')
      // VS Code's client adds this, and the protocol's library reads it to end the server with its editor.
      .addOption(new Option('--clientProcessId <pid>').hideHelp()),

  async run(_paths, _options, { grammarFolder }) {
    const { serve } = await import('../../server');
    serve(process.stdin, process.stdout, grammarFolder);
    return 0;
  },
};
