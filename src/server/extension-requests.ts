/** The answers to the requests of protocol.ts. */
import type { CancellationToken } from 'vscode-languageserver/node';
import type { Requests, Spot, Status } from './protocol';
import type { Session } from './session';
import type { Snapshot } from './snapshot';
import { pathOf } from './uris';

type Handlers = {
  [Method in keyof Requests]: (
    params: Requests[Method]['params'],
    signal: AbortSignal,
  ) => Requests[Method]['result'] | Promise<Requests[Method]['result']>;
};

export function answerExtension(session: Session): void {
  for (const [method, handler] of Object.entries(handlersOf(session))) {
    session.editor.connection.onRequest(method, (params: unknown, cancellation: CancellationToken) => {
      const abort = new AbortController();
      cancellation.onCancellationRequested(() => abort.abort());
      return handler(params as never, abort.signal) as unknown;
    });
  }
}

function handlersOf({ documents, database, workspace }: Session): Handlers {
  return {
    async 'lockLens/status'(spot) {
      const snapshot = await documents.snapshotOf(spot.uri);
      return snapshot ? statusAt(snapshot, spot) : null;
    },
    async 'lockLens/configurationFile'({ uri }) {
      return (await workspace.configurationFor(pathOf(uri))).file ?? null;
    },
    async 'lockLens/connect'({ url, password }, signal) {
      const result = await database.connect(url, password, signal);
      documents.invalidateAll();
      return result;
    },
    'lockLens/disconnect'() {
      database.disconnect();
      documents.invalidateAll();
      return null;
    },
    async 'lockLens/serverSchema'() {
      const result = await database.schemaText();
      documents.invalidateAll();
      return result;
    },
    async 'lockLens/verify'({ uri, allowServerWide }, signal) {
      const file = (await documents.snapshotOf(uri))?.file;
      if (file?.language !== 'sql')
        return { fault: 'scenario', message: 'Only a SQL file can be played on a server.' };
      return database.verify(file.source.text, {
        isolation: file.options.isolation,
        allowServerWide,
        signal,
      });
    },
  };
}

function statusAt(snapshot: Snapshot, { position }: Spot): Status | null {
  const { analysis, configuration, language } = snapshot.file;
  if (language !== 'sql' && snapshot.statements.length === 0) return null;
  const { isolation, setInFile } = analysis.isolationAt(snapshot.offsetAt(position));
  return {
    isolation,
    origin: setInFile ? 'file' : snapshot.isolationOrigin,
    configuredIn: configuration.isolation && configuration.file,
  };
}
