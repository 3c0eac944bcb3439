import { basename } from 'node:path';
import * as vscode from 'vscode';
import { analysedLanguage, currentEditor } from '../documents';
import type { LanguageServer } from '../language-server';
import { valueOf, type Connection } from './connection';

const PAGE = vscode.Uri.from({ scheme: 'locklens', path: '/Verification.md' });

/** Plays the current file on the connected server, and shows the last result as a page. */
export class Verifier implements vscode.Disposable {
  private page = 'Run **Lock Lens: Verify on Server** to see a result here.';
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly provider = vscode.workspace.registerTextDocumentContentProvider(PAGE.scheme, {
    onDidChange: this.changes.event,
    provideTextDocumentContent: () => this.page,
  });

  constructor(
    private readonly server: LanguageServer,
    private readonly connection: Connection,
  ) {}

  async verify(): Promise<void> {
    const document = currentEditor()?.document;
    if (!document || analysedLanguage(document) !== 'sql')
      throw new Error('Open the SQL file to play on the server.');
    const page = (await this.connection.ensure()) ? await this.play(document, false) : undefined;
    if (page === undefined) return;
    this.page = page;
    this.changes.fire(PAGE);
    await vscode.commands.executeCommand('markdown.showPreviewToSide', PAGE);
  }

  dispose(): void {
    this.provider.dispose();
  }

  private async play(document: vscode.TextDocument, allowServerWide: boolean): Promise<string | undefined> {
    const title = `Playing ${basename(document.fileName)} in a scratch database`;
    const params = { uri: document.uri.toString(), allowServerWide };
    const result = await this.server.requestWithProgress(title, 'lockLens/verify', params);
    if (!result) return undefined;
    if ('value' in result || result.fault !== 'server-wide') return valueOf(result);
    const question = 'This scenario affects every client of the server.';
    const allowed = await vscode.window.showWarningMessage(
      question,
      { modal: true, detail: result.message },
      'Play It',
    );
    return allowed && this.play(document, true);
  }
}
