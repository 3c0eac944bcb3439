import { isAbsolute, normalize, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location, Log, Result } from 'sarif';
import { version } from '../../../package.json';
import { RULES } from '../../analysis';
import type { Diagnostic, Region } from './diagnostics';

const LEVELS = { error: 'error', warning: 'warning', information: 'note' } as const;

/** A SARIF 2.1.0 log. Findings are its results, and notices are the tool's notifications. */
export function sarifLog(diagnostics: readonly Diagnostic[]): Log {
  const rules = RULES.map(({ name, summary, description, severity }) => ({
    id: name,
    shortDescription: { text: summary },
    help: { text: description, markdown: description },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const notifications = diagnostics
    .filter(({ rule }) => !rule)
    .map(({ severity, message, path, region }) => ({
      level: LEVELS[severity],
      message: { text: asText(message) },
      locations: [locationOf(path, region)],
    }));
  const run = {
    tool: { driver: { name: 'InnoDB Lock Lens', version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits' as const,
    results: diagnostics.filter(({ rule }) => rule).map(resultOf),
  };
  return { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
}

function resultOf({ rule, severity, message, help, path, region, related }: Diagnostic): Result {
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: { text: asText([message, help].filter(Boolean).join(' ')) },
    locations: [locationOf(path, region)],
    relatedLocations: related.map((note, id) => ({
      id,
      ...locationOf(path, note.region),
      message: { text: asText(note.message) },
    })),
  };
}

function locationOf(path: string, region: Region): Location {
  const uri = isAbsolute(path)
    ? pathToFileURL(path).href
    : normalize(path).split(sep).map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** In a SARIF message, square brackets make a link and braces a placeholder. */
const asText = (message: string): string => message.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');
