/** The answers to the requests of protocol.ts. */
import { basename } from 'node:path';
import type { CancellationToken } from 'vscode-languageserver/node';
import { answerPanel } from '../analysis';
import { renderPage } from '../panel';
import { inTurns, type Progress, type Work } from '../workspace';
import type { Editor } from './editor';
import { explainLog, findDeadlocks } from './features/deadlocks';
import { verificationPage } from './features/verification';
import { PROGRESS_MILLISECONDS } from './limits';
import type { Requests, Spot, Status, Tracked } from './protocol';
import type { Session } from './session';
import { Snapshot } from './snapshot';
import { pathOf } from './uris';

type Answer<Method extends keyof Requests> = Requests[Method]['result'] | Promise<Requests[Method]['result']>;
type Handlers = {
  [Method in keyof Requests]: (params: Requests[Method]['params'], work: Required<Work>) => Answer<Method>;
};

export function answerExtension(session: Session): void {
  const { editor } = session;
  for (const [method, handler] of Object.entries({
    ...analysisHandlers(session),
    ...databaseHandlers(session),
  })) {
    editor.connection.onRequest(method, (params: Tracked, cancellation: CancellationToken): unknown => {
      const abort = new AbortController();
      if (cancellation.isCancellationRequested) abort.abort();
      cancellation.onCancellationRequested(() => abort.abort());
      return handler(params as never, { signal: abort.signal, onProgress: reporterOf(params, editor) });
    });
  }
}

function reporterOf({ task }: Tracked, editor: Editor): (progress: Progress) => void {
  let last = { activity: '', time: 0 };
  return (progress) => {
    const isNews = progress.activity !== last.activity || Date.now() - last.time >= PROGRESS_MILLISECONDS;
    if (task === undefined || !isNews) return;
    last = { activity: progress.activity, time: Date.now() };
    editor.notify('lockLens/progress', { task, ...progress });
  };
}

type DatabaseMethod =
  'lockLens/connect' | 'lockLens/disconnect' | 'lockLens/serverSchema' | 'lockLens/verify';

function analysisHandlers(session: Session): Omit<Handlers, DatabaseMethod> {
  const { documents, workspace } = session;
  /** The panel's questions take turns, as each may hold a copy of all the rows of its file. */
  let lastReply: Promise<unknown> = Promise.resolve();
  return {
    async 'lockLens/status'(spot) {
      const snapshot = await documents.snapshotOf(spot.uri);
      return snapshot ? statusAt(snapshot, spot) : null;
    },
    async 'lockLens/configurationFile'({ uri }) {
      return (await workspace.configurationFor(pathOf(uri))).file ?? null;
    },
    async 'lockLens/panel'({ uri, question }, work) {
      const outcome = (await documents.outcomeOf(uri)) ?? { refusal: 'This file is no longer open.' };
      if (!(outcome instanceof Snapshot)) return outcome;
      const reply = lastReply.then(() => inTurns(answerPanel(outcome.file.analysis, question), work));
      lastReply = reply.catch(() => {});
      return { reply: await reply };
    },
    'lockLens/page': ({ exhibit }) => renderPage(exhibit, session.bundleFolder),
    'lockLens/findDeadlocks': ({ uri }, work) => findDeadlocks(session, uri, work),
    'lockLens/explainLog': ({ texts }, work) => explainLog(session, texts, work),
  };
}

function databaseHandlers({ documents, database }: Session): Pick<Handlers, DatabaseMethod> {
  const reanalyse = (): void => documents.invalidateAll();
  return {
    'lockLens/connect': ({ url, password }, { signal }) =>
      database.connect(url, password, signal).finally(reanalyse),
    'lockLens/disconnect'() {
      database.disconnect();
      reanalyse();
      return null;
    },
    'lockLens/serverSchema': () => database.schemaText().finally(reanalyse),
    async 'lockLens/verify'({ uri, allowServerWide }, { signal }) {
      const file = (await documents.snapshotOf(uri))?.file;
      if (file?.language !== 'sql')
        return { fault: 'scenario', message: 'Only a SQL file can be played on a server.' };
      const { source } = file;
      const { isolation, schema } = file.options;
      const played = await database.verify(source.text, { isolation, schema, allowServerWide, signal });
      if (!('value' in played)) return played;
      return { value: verificationPage(basename(source.path), played.value.server, played.value) };
    },
  };
}

function statusAt(snapshot: Snapshot, { position }: Spot): Status | null {
  const { analysis, configuration, language } = snapshot.file;
  if (language !== 'sql' && snapshot.statements.length === 0) return null;
  const { isolation, setInFile } = analysis.isolationAt(snapshot.offsetAt(position));
  const configuredIn = configuration.isolation && configuration.file;
  return { isolation, origin: setInFile ? 'file' : snapshot.isolationOrigin, configuredIn };
}
