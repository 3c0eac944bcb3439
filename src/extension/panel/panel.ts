import { parse } from 'node:path';
import * as vscode from 'vscode';
import { PANEL_SCRIPT, PANEL_STYLE, webviewHtml } from '../../panel';
import type { Content, ToHost, ToPanel } from '../../panel';
import { documentAt, openScript } from '../documents';
import type { LanguageServer } from '../language-server';
import { inform, messageOf, warn } from '../notices';
import { saveAs } from '../save-as';
import { SourceMarker } from './source-marker';

export interface Surroundings {
  server: LanguageServer;
  extensionUri: vscode.Uri;
}

type Message<Type extends ToHost['type']> = Extract<ToHost, { type: Type }>;

/** One webview, and the editor's side of its messages. */
export class Panel {
  private readonly marker = new SourceMarker();

  constructor(
    readonly view: vscode.WebviewPanel,
    public content: Content,
    private readonly surroundings: Surroundings,
  ) {
    const { webview } = view;
    const { extensionUri } = surroundings;
    const bundleFolder = vscode.Uri.joinPath(extensionUri, 'dist');
    const uriOf = (name: string): string =>
      webview.asWebviewUri(vscode.Uri.joinPath(bundleFolder, name)).toString();
    webview.options = { enableScripts: true, enableForms: true, localResourceRoots: [bundleFolder] };
    webview.html = webviewHtml({
      cspSource: webview.cspSource,
      scriptUri: uriOf(PANEL_SCRIPT),
      styleUri: uriOf(PANEL_STYLE),
    });
    webview.onDidReceiveMessage((message: ToHost) =>
      this.receive(message).catch((error) => warn(messageOf(error))),
    );
    view.iconPath = vscode.Uri.joinPath(extensionUri, 'media/icon.png');
    view.title = titleOf(content);
    view.onDidDispose(() => this.marker.dispose());
  }

  /** The document that is shown, if it is one. */
  get uri(): string | undefined {
    return this.content.kind === 'file' ? this.content.uri : undefined;
  }

  show(content: Content): void {
    this.content = content;
    this.view.title = titleOf(content);
    this.post({ type: 'show', content });
  }

  moveCursor(offset: number): void {
    this.marker.clear();
    if (this.content.kind === 'file') this.content = { ...this.content, offset };
    this.post({ type: 'cursor', offset });
  }

  post(message: ToPanel): void {
    void this.view.webview.postMessage(message);
  }

  private async receive(message: ToHost): Promise<unknown> {
    switch (message.type) {
      case 'ready':
        return this.show(this.content);
      case 'ask':
        return this.answer(message);
      case 'reveal':
        return this.marker.reveal(message.path ?? this.uri, message);
      case 'copy':
        return vscode.env.clipboard.writeText(message.text);
      case 'save':
        return this.save(message);
      case 'openScenario':
        await openScript(message.text);
        return vscode.commands.executeCommand('lockLens.explainLocks');
      case 'openExample':
        return vscode.commands.executeCommand('lockLens.openExample');
    }
  }

  private async answer({ id, uri, question }: Message<'ask'>): Promise<void> {
    const { content } = this;
    try {
      // After a reload, or once its tab is closed, the server knows a document only when it is opened again.
      await documentAt(vscode.Uri.parse(uri));
      const answer = await this.surroundings.server.request('lockLens/panel', { uri, question });
      // With its picture the panel has reached the cursor. From then on it keeps its own place.
      if (question.kind === 'picture' && content.kind === 'file' && content === this.content)
        this.content = { ...content, offset: undefined };
      this.post(
        'reply' in answer
          ? { type: 'reply', id, ...answer }
          : { type: 'failure', id, message: answer.refusal },
      );
    } catch (error) {
      this.post({ type: 'failure', id, message: messageOf(error) });
    }
  }

  private async save({ name, exhibit }: Message<'save'>): Promise<void> {
    const page = await this.surroundings.server.request('lockLens/page', { exhibit });
    const fileName = `${parse(name).name}.html`;
    const file = await saveAs(fileName, { 'Web page': ['html'] }, page);
    if (file)
      void inform(`Exported to ${vscode.workspace.asRelativePath(file)}. The page needs no other file.`);
  }
}

function titleOf(content: Content): string {
  switch (content.kind) {
    case 'file':
      return `Locks: ${content.name}`;
    case 'search':
      return 'Deadlock Search';
    case 'log':
      return 'Deadlock Log';
    case 'empty':
      return 'Locks';
  }
}
