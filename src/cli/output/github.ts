import { harmless } from '../terminal/text';
import type { Diagnostic } from './diagnostics';

const COMMANDS = { error: 'error', warning: 'warning', information: 'notice' } as const;

/** A workflow command of GitHub Actions. Escaping keeps a user's text from starting another command. */
export function githubAnnotation({
  path,
  region,
  severity,
  rule,
  message,
  help,
  related,
}: Diagnostic): string {
  const properties = {
    file: path.replaceAll('\\', '/').replace(/^\.\//, ''),
    line: region.startLine,
    endLine: region.endLine,
    // GitHub takes columns only within one line, and its end column is inclusive.
    ...(region.startLine === region.endLine && {
      col: region.startColumn,
      endColumn: Math.max(region.startColumn, region.endColumn - 1),
    }),
    title: rule ?? 'Lock Lens',
  };
  const list = Object.entries(properties).map(
    ([name, value]) => `${name}=${escaped(String(value), /[%\n:,]/g)}`,
  );
  const notes = related.map((note) => `Line ${note.region.startLine}: ${note.message}`);
  const body = [message, ...notes, help].filter(Boolean).join('\n');
  return `::${COMMANDS[severity]} ${list.join(',')}::${escaped(body, /[%\n]/g)}\n`;
}

const escaped = (text: string, special: RegExp): string =>
  harmless(text).replace(special, encodeURIComponent);
