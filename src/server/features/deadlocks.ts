/** The deadlock search and the log reader, which look at many files. */
import { dirname } from 'node:path';
import {
  counted,
  explainDeadlockLog,
  looksLikeDeadlockLog,
  plain,
  searchDeadlocks,
  type Analysis,
} from '../../analysis';
import type { Findings } from '../../panel';
import { breathe, InputError, inTurns, onFile, type Work } from '../../workspace';
import { analyseFile, isTooLong } from '../analysing';
import type { NamedText } from '../protocol';
import type { Session } from '../session';
import { pathOf, uriOf } from '../uris';

/** In one document or, without one, in the whole workspace. */
export async function findDeadlocks(
  session: Session,
  uri: string | undefined,
  work: Work,
): Promise<Findings> {
  const paths = uri === undefined ? await workspaceFiles(session, work) : [pathOf(uri)];
  const { analyses, skipped } = await analyseAll(session, paths, work);
  const steps = searchDeadlocks(analyses);
  let step = steps.next();
  for (; !step.done; step = steps.next())
    await breathe(work, { activity: 'Searching for deadlocks', ...step.value });

  const search = step.value;
  if (skipped > 0)
    search.summary += ` Left out as too long or unreadable: ${plain(counted(skipped, 'file'))}.`;
  return { kind: 'search', search, root: commonRoot(session) ?? (uri && dirname(pathOf(uri))) };
}

/** Reads the first of the texts that is a log. If none is, the result says so. */
export async function explainLog(
  session: Session,
  texts: readonly NamedText[],
  work: Work,
): Promise<Findings> {
  const found = texts.find(({ text }) => looksLikeDeadlockLog(text));
  const { name, text } = found ?? texts[0] ?? { name: '', text: '' };
  const { analyses } = await analyseAll(session, found ? await workspaceFiles(session, work) : [], work);
  return { kind: 'log', name, log: explainDeadlockLog(text, { analyses }), root: commonRoot(session) };
}

const commonRoot = ({ roots }: Session): string | undefined => (roots.length === 1 ? roots[0] : undefined);

/** With no folder open, the open documents are all that there is. */
function workspaceFiles({ workspace, roots, documents }: Session, work: Work): Promise<string[]> {
  return workspace.listFiles(roots.length > 0 ? roots : documents.uris.map(pathOf), work);
}

async function analyseAll(
  session: Session,
  paths: readonly string[],
  work: Work,
): Promise<{ analyses: Analysis[]; skipped: number }> {
  const analyses: Analysis[] = [];
  let skipped = 0;
  for (const [done, path] of paths.entries()) {
    await breathe(work, { activity: 'Analysing', done, total: paths.length });
    const analysis = await analysisOf(session, path, onFile(work, done, paths.length));
    if (analysis === 'unreadable') skipped++;
    else if (analysis?.report.statements.length) analyses.push(analysis);
  }
  return { analyses, skipped };
}

/** Undefined for application code without SQL, which most files are. */
async function analysisOf(
  { workspace, editor, database }: Session,
  path: string,
  work: Work,
): Promise<Analysis | 'unreadable' | undefined> {
  try {
    const file = await workspace.prepare(path, work);
    if (file.source.embedded?.pieces.length === 0) return undefined;
    if (isTooLong(file.source.text)) return 'unreadable';
    const settings = await editor.settingsFor(uriOf(path));
    return (await inTurns(analyseFile(file, settings, database), work)).analysis;
  } catch (error) {
    if (error instanceof InputError) return 'unreadable';
    throw error;
  }
}
