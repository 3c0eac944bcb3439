import { dirname, join } from 'node:path';
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  WatchKind,
} from 'vscode-languageserver/node';
import type { Connection, FileEvent, Hover, HoverParams, InitializeParams } from 'vscode-languageserver/node';
import { inTurns, languageOf, WATCHED_FILES, Workspace } from '../workspace';
import { commandUri } from './commands';
import { Database } from './database';
import { Documents, type Outcome } from './documents';
import { Editor } from './editor';
import { answerExtension } from './extension-requests';
import { codeActionsIn } from './features/code-actions';
import type { RulePage } from './features/diagnostics';
import { hoverAt, refusalHover } from './features/hover';
import { inlayHintsIn } from './features/inlay-hints';
import { execute } from './features/server-commands';
import { HOVER_PATIENCE_MILLISECONDS } from './limits';
import { Publisher } from './publisher';
import { Snapshot } from './snapshot';
import { pathOf, uriOf } from './uris';

/** Connects the parts of the server to each other, and to the editor's messages. */
export class Session {
  readonly editor: Editor;
  readonly database: Database;
  readonly documents: Documents;
  /** Holds the program, the panel's script and the grammars. The manual is beside it. */
  readonly bundleFolder: string;
  roots: string[];
  readonly workspace: Workspace;
  private readonly publisher: Publisher;

  constructor(connection: Connection, params: InitializeParams, grammarFolder: string) {
    const folders =
      params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    this.bundleFolder = dirname(grammarFolder);
    this.roots = folders.map(pathOf);
    this.editor = new Editor(connection, params);
    this.database = new Database(this.editor);
    this.workspace = new Workspace({ roots: this.roots, grammarFolder });
    this.publisher = new Publisher(this.editor, this.rulePage);
    this.documents = new Documents(this.editor, this.workspace, this.database, {
      analysed: (uri, outcome) => this.analysed(uri, outcome),
      closed: (uri) => this.publisher.closed(uri),
    });
    this.answer(connection);
    if (this.editor.isExtension) answerExtension(this);
  }

  /** Asks to be told of changes outside the open documents. */
  watch(): void {
    const { connection, capabilities } = this.editor;
    const { didChangeConfiguration, didChangeWatchedFiles, workspaceFolders } = capabilities.workspace ?? {};
    connection.onDidChangeConfiguration(() => this.documents.settingsChanged());
    connection.onDidChangeWatchedFiles(({ changes }) => this.filesChanged(changes));
    connection.onDidSaveTextDocument(({ textDocument: { uri } }) => {
      if (!didChangeWatchedFiles?.dynamicRegistration)
        this.filesChanged([{ uri, type: FileChangeType.Changed }]);
    });
    if (didChangeConfiguration?.dynamicRegistration)
      void connection.client.register(DidChangeConfigurationNotification.type, { section: 'lockLens' });
    if (didChangeWatchedFiles?.dynamicRegistration)
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
    if (!workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = removed.map(({ uri }) => pathOf(uri));
      this.roots = [
        ...this.roots.filter((root) => !gone.includes(root)),
        ...added.map(({ uri }) => pathOf(uri)),
      ];
      this.workspace.setRoots(this.roots);
      this.documents.invalidateAll();
    });
  }

  close(): Promise<void> {
    return this.database.close();
  }

  private answer(connection: Connection): void {
    const { documents, editor, rulePage } = this;
    connection.onHover((params) => this.hover(params));
    connection.languages.inlayHint.on(async ({ textDocument, range }) => {
      const snapshot = await documents.snapshotOf(textDocument.uri);
      return snapshot && inlayHintsIn(snapshot, range);
    });
    connection.onCodeAction(async ({ textDocument, range }, cancellation) => {
      const snapshot = await documents.snapshotOf(textDocument.uri);
      if (!snapshot || cancellation.isCancellationRequested) return [];
      return codeActionsIn(snapshot, range, { withCommands: editor.isExtension, rulePage });
    });
    connection.onExecuteCommand((params) => execute(params, documents, editor));
  }

  private async hover({ textDocument: { uri }, position }: HoverParams): Promise<Hover | null> {
    let timer: NodeJS.Timeout | undefined;
    const patience = new Promise<Outcome>((resolve) => {
      timer = setTimeout(resolve, HOVER_PATIENCE_MILLISECONDS, STILL_AT_WORK);
    });
    const outcome = await Promise.race([this.documents.outcomeOf(uri), patience]).finally(() =>
      clearTimeout(timer),
    );
    if (outcome instanceof Snapshot) {
      const offlineReason = this.database.offlineReason(uri);
      return inTurns(
        hoverAt(outcome, position, { withCommands: this.editor.isExtension, offlineReason }),
        {},
      );
    }
    // In application code there is no telling whether the pointer is on SQL.
    return outcome && languageOf(pathOf(uri)) === 'sql' ? refusalHover(outcome.refusal) : null;
  }

  private analysed(uri: string, outcome: Outcome): void {
    this.publisher.analysed(uri, outcome);
    if (!(outcome instanceof Snapshot)) return;
    if (outcome.statements.some(({ session }) => session !== undefined)) this.editor.refreshInlayHints();
    void this.database.fetchPlans(uri, outcome.file.analysis.report).then((changed) => {
      if (changed) this.documents.invalidate(uri);
    });
  }

  private filesChanged(changes: readonly FileEvent[]): void {
    for (const { uri, type } of changes) {
      if (type === FileChangeType.Deleted) this.publisher.deleted(pathOf(uri));
      if (this.workspace.fileChanged(pathOf(uri))) this.documents.invalidateAll();
    }
  }

  private readonly rulePage: RulePage = (rule) =>
    this.editor.isExtension
      ? commandUri('lockLens.openRule', rule)
      : `${uriOf(join(this.bundleFolder, '../docs/rules.md'))}#${rule}`;
}

const STILL_AT_WORK: Outcome = { refusal: 'This file or its schema is still being read.' };

/** Deleting a folder is reported for the folder alone, whatever it held. */
const WATCHERS = [{ globPattern: WATCHED_FILES }, { globPattern: '**', kind: WatchKind.Delete }];
