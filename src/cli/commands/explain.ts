import { dirname } from 'node:path';
import { albumOf, explanationAsJson } from '../../analysis';
import type { AnalysedFile } from '../../workspace';
import { analysedFiles, connectOption, type ConnectOptions } from '../connecting';
import type { Context } from '../context';
import { Inputs, type InputOptions, type Named } from '../inputs';
import { explainFile } from '../output/explanation';
import { JsonReport } from '../output/json';
import { Tally } from '../output/tally';
import { PATHS_HELP, formatOption, isolationOption, schemaOption, type Subcommand } from '../subcommand';
import { openPage } from '../terminal/page';

const FORMATS = ['text', 'json', 'html'] as const;

interface ExplainOptions extends InputOptions, ConnectOptions {
  format: (typeof FORMATS)[number];
  dataLocks?: boolean;
}

export const explain: Subcommand<ExplainOptions> = {
  define: (program) =>
    program
      .command('explain')
      .description('say what each statement locks, why, and who will wait')
      .argument('<path...>', PATHS_HELP)
      .addOption(schemaOption())
      .addOption(isolationOption())
      .addOption(connectOption())
      .addOption(formatOption(FORMATS))
      .option(
        '--data-locks',
        'where the rows are known, show performance_schema.data_locks after each statement',
      ),

  async run(paths, options, context) {
    const inputs = new Inputs(paths, options, context);
    const files = analysedFiles(inputs, options, context);
    switch (options.format) {
      case 'text':
        await printText(files, inputs, context);
        break;
      case 'json':
        await printJson(files, context);
        break;
      case 'html':
        await printPage(files, context);
        break;
    }
    return inputs.status(0);
  },
};

type Files = AsyncIterable<Named<AnalysedFile>>;

async function printText(files: Files, inputs: Inputs, { stdout }: Context): Promise<void> {
  const tally = new Tally();
  for await (const file of files) {
    tally.add(file.analysis.report);
    stdout.write(explainFile(file, openPage(stdout), (path) => inputs.nameOf(path)));
  }
  stdout.write(`${tally.statements()}\n`);
}

async function printJson(files: Files, { stdout }: Context): Promise<void> {
  const report = new JsonReport(stdout);
  for await (const { name, analysis } of files) {
    const isScenario = analysis.report.statements.some(({ session }) => session !== undefined);
    const statements = analysis.report.statements.map((statement, position) => {
      if (isScenario && statement.session === undefined) return statement;
      const explanation = analysis.explain(position, isScenario ? 'own' : 'both');
      return { ...statement, explanation: explanation && explanationAsJson(explanation) };
    });
    report.add({ ...analysis.report, path: name, statements });
  }
  report.end();
}

async function printPage(files: Files, { stdout, grammarFolder }: Context): Promise<void> {
  const { renderPage } = await import('../../panel');
  const albums = [];
  for await (const { name, analysis } of files) albums.push({ name, ...albumOf(analysis) });
  stdout.write(renderPage({ kind: 'albums', albums }, dirname(grammarFolder)));
}
