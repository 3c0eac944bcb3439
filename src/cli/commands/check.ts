import { Option } from 'commander';
import type { Severity } from '../../analysis';
import type { AnalysedFile } from '../../workspace';
import { analysedFiles, connectOption, type ConnectOptions } from '../connecting';
import type { Output } from '../context';
import { Inputs, type InputOptions, type Named } from '../inputs';
import { compilerText } from '../output/compiler-text';
import { diagnosticsOf, type Diagnostic } from '../output/diagnostics';
import { githubAnnotation } from '../output/github';
import { JsonReport } from '../output/json';
import { sarifLog } from '../output/sarif';
import { Tally } from '../output/tally';
import { PATHS_HELP, formatOption, isolationOption, schemaOption, type Subcommand } from '../subcommand';
import { openPage } from '../terminal/page';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;
const MOST_SEVERE_FIRST: readonly Severity[] = ['error', 'warning', 'information'];

interface CheckOptions extends InputOptions, ConnectOptions {
  format: (typeof FORMATS)[number];
  failOn: Severity | 'never';
}

export const check: Subcommand<CheckOptions> = {
  define: (program) =>
    program
      .command('check')
      .description('print the findings, and exit with 1 if any is severe enough')
      .argument('<path...>', PATHS_HELP)
      .addOption(schemaOption())
      .addOption(isolationOption())
      .addOption(connectOption())
      .addOption(formatOption(FORMATS))
      .addOption(
        new Option('--fail-on <severity>', 'the mildest finding that makes the exit status 1')
          .choices([...MOST_SEVERE_FIRST, 'never'])
          .default('warning'),
      ),

  async run(paths, options, context) {
    const inputs = new Inputs(paths, options, context);
    const tally = new Tally();
    const printer = printerFor(options.format, context.stdout, tally);
    for await (const file of analysedFiles(inputs, options, context)) {
      tally.add(file.analysis.report);
      printer.add(file);
    }
    printer.end();
    const failing = MOST_SEVERE_FIRST.slice(
      0,
      MOST_SEVERE_FIRST.findIndex((each) => each === options.failOn) + 1,
    );
    return inputs.status(failing.some((severity) => tally.has(severity)) ? 1 : 0);
  },
};

interface Printer {
  add(file: Named<AnalysedFile>): void;
  end(): void;
}

function printerFor(format: CheckOptions['format'], stdout: Output, tally: Tally): Printer {
  const summarise = (): void => stdout.write(`${tally.findings()} ${tally.statements()}\n`);
  switch (format) {
    case 'text':
      return {
        add: (file) => stdout.write(compilerText(diagnosticsOf(file), openPage(stdout))),
        end: summarise,
      };
    case 'github':
      return {
        add: (file) => stdout.write(diagnosticsOf(file).map(githubAnnotation).join('')),
        end: summarise,
      };
    case 'json': {
      const report = new JsonReport(stdout);
      return {
        add: (file) => report.add({ ...file.analysis.report, path: file.name }),
        end: () => report.end(),
      };
    }
    case 'sarif': {
      const diagnostics: Diagnostic[][] = [];
      return {
        add: (file) => diagnostics.push(diagnosticsOf(file)),
        end: () => stdout.write(`${JSON.stringify(sarifLog(diagnostics.flat()), undefined, 2)}\n`),
      };
    }
  }
}
