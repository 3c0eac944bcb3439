/** Fits an explanation into a hover, which VS Code cuts off at about ten lines. */
import { plain, type Basis, type Explanation, type LockLine, type Prose } from '../../analysis';
import { MAX_HOVER_LOCKS, MAX_HOVER_NOTES } from '../limits';
import { markdownOf, tableOf, titleOf } from '../markdown';

const ROOM = { lines: 10, columns: 100, linesOfDiagnostic: 2 };

const BASES: Readonly<Record<Basis, string>> = {
  'rows-known': 'rows known',
  'schema-only': 'schema only',
  'no-schema': 'no schema',
};

export interface Setting {
  links: readonly string[];
  /** Why a connected server has had no say. */
  offlineReason?: string;
  /** The editor shows a finding's message in the same hover. */
  underDiagnostic: boolean;
}

/** Where room is short the table loses its heads, and the links move up, so that they never need scrolling to. */
export function layOut(explanation: Explanation, setting: Setting): string[] {
  const { why, locks, waits, otherLevel } = explanation;
  const [title, links] = [titleLine(explanation), setting.links.join(' · ')];
  const consequences = otherLevel ? [...waits, otherLevel] : waits;
  const notes = notesOf(explanation, setting.offlineReason);
  const rows = rowsOf(locks);

  const frame = 2 + Math.sign(rows.length) + (setting.underDiagnostic ? ROOM.linesOfDiagnostic : 0);
  if (frame + rows.length + linesOf(why) + linesOf(consequences) + linesOf(notes) <= ROOM.lines) {
    const table = tableOf(['On', 'Lock', 'Covers'], rows);
    return [title, paragraphOf(why), table, paragraphOf(consequences), paragraphOf(notes), links];
  }
  const opening = [title, links, paragraphOf(why)].filter(Boolean).join('  \n');
  return [opening, tableOf(['', '', ''], rows), paragraphOf([...consequences, ...notes])];
}

function titleLine({ headline, isolation, basis, planFromServer }: Explanation): string {
  return [titleOf(headline), isolation, BASES[basis], ...(planFromServer ? ["the server's plan"] : [])].join(
    ' · ',
  );
}

function notesOf({ notes, basis, planFromServer }: Explanation, offlineReason: string | undefined): Prose[] {
  const isOffline = offlineReason !== undefined && basis === 'schema-only' && !planFromServer;
  return [...(isOffline ? [[`Answered offline. ${offlineReason}`]] : []), ...notes.slice(0, MAX_HOVER_NOTES)];
}

function rowsOf(locks: readonly LockLine[]): Prose[][] {
  const rows = locks.map(({ on, lock, covers }) => [on, lock, covers]);
  if (rows.length <= MAX_HOVER_LOCKS) return rows;
  const shown = rows.slice(0, MAX_HOVER_LOCKS - 1);
  return [...shown, [['…'], [`${rows.length - shown.length} more`], []]];
}

const linesOf = (sentences: readonly Prose[]): number =>
  Math.ceil(sentences.map(plain).join(' ').length / ROOM.columns);

const paragraphOf = (sentences: readonly Prose[]): string => sentences.map(markdownOf).join(' ');
