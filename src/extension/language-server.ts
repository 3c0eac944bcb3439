import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type {
  EditorCommands,
  InitializationOptions,
  Notifications,
  Requests,
  ServerCommands,
} from '../server';
import { analysedLanguage, DOCUMENT_SELECTOR } from './documents';
import { showsSql } from './sql-signs';

/** The only commands that a link in a hover can run. */
const LINKED_COMMANDS: (keyof (EditorCommands & ServerCommands))[] = [
  'lockLens.explainLocks',
  'lockLens.showQuickFixes',
  'lockLens.pickSchema',
  'lockLens.applyFix',
];

const TYPING_PAUSE_MILLISECONDS = 500;

/** A longer file in another language is generated. */
const MAX_SCANNED_LINES = 50_000;

type Listener = (params: never) => unknown;

/** The server's process. It is started by the first document that shows SQL, or by the first command. */
export class LanguageServer {
  private readonly running = new vscode.EventEmitter<void>();
  /** Also when it has started again after a crash, and knows nothing of before. */
  readonly onDidStart = this.running.event;
  private readonly listeners: [keyof Notifications, Listener][] = [];
  private client?: Promise<LanguageClient>;
  private lookout?: vscode.Disposable;

  constructor(private readonly context: vscode.ExtensionContext) {}

  get isStarted(): boolean {
    return this.client !== undefined;
  }

  startWhenNeeded(): void {
    let pause: NodeJS.Timeout | undefined;
    const consider = (document: vscode.TextDocument): void => {
      if (!this.isStarted && needsServer(document)) void this.start();
    };
    this.lookout = vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument(consider),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (!analysedLanguage(document)) return;
        clearTimeout(pause);
        pause = setTimeout(consider, TYPING_PAUSE_MILLISECONDS, document);
      }),
      { dispose: () => clearTimeout(pause) },
    );
    vscode.workspace.textDocuments.forEach(consider);
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    cancellation?: vscode.CancellationToken,
  ): Promise<Requests[Method]['result']> {
    const client = await this.start();
    return cancellation
      ? client.sendRequest(method, params, cancellation)
      : client.sendRequest(method, params);
  }

  /** Call it before the server starts. */
  on<Method extends keyof Notifications>(
    method: Method,
    listener: (params: Notifications[Method]) => unknown,
  ): void {
    this.listeners.push([method, listener]);
  }

  async stop(): Promise<void> {
    this.lookout?.dispose();
    await (await this.client)?.stop();
  }

  private start(): Promise<LanguageClient> {
    this.lookout?.dispose();
    return (this.client ??= this.launch());
  }

  private async launch(): Promise<LanguageClient> {
    const { LanguageClient, State, TransportKind } = await import('vscode-languageclient/node');
    const initializationOptions: InitializationOptions = { extension: true };
    const client = new LanguageClient(
      'lockLens',
      'Lock Lens',
      { module: this.context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.stdio },
      {
        documentSelector: DOCUMENT_SELECTOR,
        initializationOptions,
        markdown: { isTrusted: { enabledCommands: LINKED_COMMANDS } },
      },
    );
    for (const method of new Set(this.listeners.map(([name]) => name)))
      client.onNotification(method, (params: unknown) => this.dispatch(method, params));
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.running.fire();
    });
    await client.start();
    return client;
  }

  private dispatch(method: keyof Notifications, params: unknown): void {
    for (const [name, listener] of this.listeners) if (name === method) listener(params as never);
  }
}

function needsServer(document: vscode.TextDocument): boolean {
  const language = analysedLanguage(document);
  if (!language || language === 'sql') return language === 'sql';
  return document.lineCount <= MAX_SCANNED_LINES && showsSql(document.getText(), language);
}
