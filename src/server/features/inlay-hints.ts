import type { InlayHint, Range } from 'vscode-languageserver/node';
import { counted, plain, type Resumed, type Row, type StatementReport } from '../../analysis';
import { MAX_HINT_CHARACTERS } from '../limits';
import type { Snapshot } from '../snapshot';

/** How a waiting statement ended, and during which step. */
type Ending = Resumed & { at: number };

/** The outcome of each step of a scenario, behind its semicolon. */
export function inlayHintsIn(snapshot: Snapshot, range: Range): InlayHint[] {
  if (!snapshot.settings.inlayHints) return [];
  const [start, end] = [snapshot.offsetAt(range.start), snapshot.offsetAt(range.end)];
  const steps = snapshot.statements.filter(({ session }) => session !== undefined);
  const endings = new Map(
    steps.flatMap(({ line: at, resumed = [] }) => resumed.map((ending) => [ending.line, { ...ending, at }])),
  );
  const { text } = snapshot.file.source;
  return steps.flatMap((step) => {
    const offset = step.span.end + (text[step.span.end] === ';' ? 1 : 0);
    const label = start <= offset && offset <= end && labelOf(step, endings.get(step.line));
    return label ? [{ position: snapshot.positionAt(offset), label, paddingLeft: true }] : [];
  });
}

/** A BEGIN or a SET that sets nothing off has no label. */
function labelOf(step: StatementReport, ending: Ending | undefined): string {
  const parts = [
    outcomeOf(step),
    ...(step.outcome === 'waits' && ending ? [`${endingOf(ending)} at line ${ending.at}`] : []),
    ...(step.anomalies ?? []).map(({ kind }) => kind.replace(/-read$/, ' read')),
    ...(step.resumed ?? []).map((resumed) => `line ${resumed.line} ${endingOf(resumed)}`),
  ];
  return parts.length === 1 && parts[0] === 'ok' && step.category === 'control' ? '' : parts.join(' · ');
}

function outcomeOf({ outcome, errorCode, rows, blockedBy = [] }: StatementReport): string {
  switch (outcome) {
    case 'ok':
      return rows ? resultOf(rows) : 'ok';
    case 'waits':
      return `waits for ${[...new Set(blockedBy.map(({ session }) => session))].join(', ')}`;
    case 'deadlock':
      return 'deadlock, rolled back';
    case 'error':
      return `error ${errorCode}`;
    case 'unknown':
      return 'not analysed';
  }
}

function endingOf({ outcome, errorCode, rows }: Resumed): string {
  switch (outcome) {
    case 'ok':
      return rows ? `returns ${resultOf(rows)}` : 'goes through';
    case 'deadlock':
      return 'is rolled back';
    case 'timeout':
      return 'times out';
    case 'error':
      return `fails with error ${errorCode}`;
    case 'unknown':
      return 'stops waiting';
  }
}

function resultOf(rows: readonly Row[]): string {
  if (rows.length === 0) return 'no rows';
  const shown = rows
    .slice(0, MAX_HINT_CHARACTERS)
    .map((row) => `(${row.map((value) => value ?? 'NULL').join(', ')})`)
    .join(' ');
  const fits = shown.length <= MAX_HINT_CHARACTERS && !/\p{Cc}/u.test(shown);
  return fits ? shown : plain(counted(rows.length, 'row'));
}
