import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type {
  EditorCommands,
  InitializationOptions,
  Notifications,
  Requests,
  ServerCommands,
} from '../server';
import { isWithin } from '../workspace';
import { analysedLanguage, DOCUMENT_SELECTOR } from './documents';
import { showingProgress } from './progress';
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

type Emitters = { [Method in keyof Notifications]: vscode.EventEmitter<Notifications[Method]> };

/** The server's process. It is started by the first document that shows SQL, or by the first command. */
export class LanguageServer {
  private readonly running = new vscode.EventEmitter<void>();
  /** Also when it has started again after a crash, and knows nothing of before. */
  readonly onDidStart = this.running.event;
  private readonly notifications: Emitters = {
    'lockLens/analysed': new vscode.EventEmitter(),
    'lockLens/progress': new vscode.EventEmitter(),
    'lockLens/openScript': new vscode.EventEmitter(),
    'lockLens/reachability': new vscode.EventEmitter(),
  };
  private lastTask = 0;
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
  ): Promise<Requests[Method]['result']> {
    return (await this.start()).sendRequest(method, params);
  }

  /** Shows a notification with the work's progress and a button to cancel it, which gives undefined. */
  async requestWithProgress<Method extends keyof Requests>(
    title: string,
    method: Method,
    params: Requests[Method]['params'],
  ): Promise<Requests[Method]['result'] | undefined> {
    const task = ++this.lastTask;
    return showingProgress(title, async (report, cancellation) => {
      const reports = this.on('lockLens/progress', (progress) => progress.task === task && report(progress));
      try {
        return await (
          await this.start()
        ).sendRequest<Requests[Method]['result']>(method, { ...params, task }, cancellation);
      } finally {
        reports.dispose();
      }
    });
  }

  on<Method extends keyof Notifications>(
    method: Method,
    listener: (params: Notifications[Method]) => unknown,
  ): vscode.Disposable {
    return this.notifications[method].event(listener);
  }

  async stop(): Promise<void> {
    this.lookout?.dispose();
    await (await this.client)?.stop();
  }

  start(): Promise<LanguageClient> {
    this.lookout?.dispose();
    return (this.client ??= this.launch());
  }

  private async launch(): Promise<LanguageClient> {
    const { LanguageClient, RevealOutputChannelOn, State, TransportKind } =
      await import('vscode-languageclient/node');
    const initializationOptions: InitializationOptions = { extension: true };
    const manual = this.context.asAbsolutePath('docs');
    const client = new LanguageClient(
      'lockLens',
      'Lock Lens',
      { module: this.context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.stdio },
      {
        documentSelector: DOCUMENT_SELECTOR,
        initializationOptions,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        markdown: { isTrusted: { enabledCommands: LINKED_COMMANDS } },
        // The examples of our own manual are not the user's problems.
        middleware: {
          handleDiagnostics: (uri, found, show) => show(uri, isWithin(manual, uri.fsPath) ? [] : found),
        },
      },
    );
    for (const [method, emitter] of Object.entries(this.notifications))
      client.onNotification(method, (params: unknown) => emitter.fire(params as never));
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) this.running.fire();
    });
    await client.start();
    return client;
  }
}

function needsServer(document: vscode.TextDocument): boolean {
  const language = analysedLanguage(document);
  if (!language || language === 'sql') return language === 'sql';
  return document.lineCount <= MAX_SCANNED_LINES && showsSql(document.getText(), language);
}
