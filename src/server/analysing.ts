import { analyseInSteps, type Stepwise } from '../analysis';
import type { AnalysedFile, PreparedFile } from '../workspace';
import type { Database } from './database';
import type { EditorSettings } from './editor';
import { MAX_DOCUMENT_CHARACTERS } from './limits';
import type { IsolationOrigin } from './protocol';

/** Analyses a file under the editor's settings, with what the connected server has told so far. */
export function* analyseFile(
  file: PreparedFile,
  settings: EditorSettings,
  database: Database,
): Stepwise<AnalysedFile> {
  const isolation = file.options.isolation ?? settings.isolation;
  const options = database.optionsFor(file.source, { ...file.options, isolation, inInstalments: true });
  const analysis = yield* analyseInSteps(file.source, options);
  analysis.report.notices.unshift(...file.notices);
  return { ...file, options, analysis };
}

export function isolationOrigin(
  file: PreparedFile,
  settings: EditorSettings,
  database: Database,
): IsolationOrigin {
  if (file.configuration.isolation) return 'configuration';
  if (settings.isolation) return 'setting';
  return database.isConnected ? 'server' : 'default';
}

export const isTooLong = (text: string): boolean => text.length > MAX_DOCUMENT_CHARACTERS;
