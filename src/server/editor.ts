import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ClientCapabilities, Connection, InitializeParams } from 'vscode-languageserver/node';
import { parseIsolation, type Isolation } from '../analysis';
import { InputError, type Work } from '../workspace';
import { QUIET_MILLISECONDS } from './limits';
import type { InitializationOptions, Notifications } from './protocol';
import { uriOf } from './uris';

export interface EditorSettings {
  isolation?: Isolation;
  inlayHints: boolean;
}

/** The other end of the connection. Editors differ in what they can do, and this makes up for it. */
export class Editor {
  readonly isExtension: boolean;
  readonly capabilities: ClientCapabilities;

  constructor(
    readonly connection: Connection,
    { capabilities, initializationOptions }: InitializeParams,
  ) {
    this.capabilities = capabilities;
    this.isExtension = (initializationOptions as InitializationOptions | null)?.extension === true;
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.isExtension) void this.connection.sendNotification(method, params);
  }

  async settingsFor(scopeUri: string): Promise<EditorSettings> {
    const answer: unknown = this.capabilities.workspace?.configuration
      ? await this.connection.workspace
          .getConfiguration({ scopeUri, section: 'lockLens' })
          .catch(() => undefined)
      : undefined;
    const { isolation, inlayHints } = (answer ?? {}) as Record<string, unknown>;
    return {
      isolation: typeof isolation === 'string' ? parseIsolation(isolation) : undefined,
      inlayHints: inlayHints !== false,
    };
  }

  refreshInlayHints(): void {
    if (this.capabilities.workspace?.inlayHint?.refreshSupport)
      void this.connection.languages.inlayHint.refresh();
  }

  /** Shows SQL as a new document. The protocol can open only files, so other editors get a temporary one. */
  async openScript(name: string, text: string): Promise<void> {
    if (this.isExtension) return this.notify('lockLens/openScript', { text });
    const path = join(await mkdtemp(join(tmpdir(), 'locklens-')), name);
    await writeFile(path, text);
    if (this.capabilities.window?.showDocument?.support)
      await this.connection.window.showDocument({ uri: uriOf(path), takeFocus: true });
    else this.connection.window.showInformationMessage(`Lock Lens wrote ${path}`);
  }

  /** Work that turns out to be long shows its progress, and can be cancelled there. */
  async withProgress<T>(task: (work: Work) => Promise<T>): Promise<T> {
    const cancellation = new AbortController();
    const started = Date.now();
    let display: ReturnType<Editor['showProgress']> | undefined;
    try {
      return await task({
        signal: cancellation.signal,
        onProgress: ({ activity, done, total }) => {
          if (Date.now() - started < QUIET_MILLISECONDS) return;
          display ??= this.showProgress(cancellation);
          void display.then((shown) => shown.report(total ? Math.floor((100 * done) / total) : 0, activity));
        },
      });
    } finally {
      void display?.then((shown) => shown.done());
    }
  }

  logError(error: unknown): void {
    const isOurs = error instanceof Error && !(error instanceof InputError);
    this.connection.console.error(isOurs ? `Internal error: ${error.stack}` : String(error));
  }

  private async showProgress(
    cancellation: AbortController,
  ): ReturnType<Connection['window']['createWorkDoneProgress']> {
    const display = await this.connection.window.createWorkDoneProgress();
    display.token.onCancellationRequested(() => cancellation.abort());
    display.begin('Lock Lens', 0, undefined, true);
    return display;
  }
}
