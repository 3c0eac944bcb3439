import * as vscode from 'vscode';
import { Fault, parseAddress, publicUrl, type Address } from '../../live';
import type { Attempt, Connected } from '../../server';
import type { LanguageServer } from '../language-server';
import { inform, warn } from '../notices';

/** In the editor's own storage and not in a setting, so that no file of a repository can name a server. */
const URL_KEY = 'serverUrl';

/** The MySQL server that this workspace uses, if any. It is connected to again whenever the language server starts. */
export class Connection implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('server', vscode.StatusBarAlignment.Right, 102);
  private connected?: Connected;
  private reconnection?: Promise<void>;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: LanguageServer,
  ) {
    this.item.name = 'Lock Lens: MySQL Server';
    this.item.command = 'lockLens.manageConnection';
    server.on('lockLens/reachability', ({ fault }) => this.show(fault));
    context.subscriptions.push(server.onDidStart(() => (this.reconnection = this.reconnect())));
  }

  /** Says whether there is a connection, after offering to make one. */
  async ensure(): Promise<boolean> {
    await this.server.start();
    await this.reconnection;
    if (!this.connected) await this.connect();
    return this.connected !== undefined;
  }

  async connect(): Promise<void> {
    if (!vscode.workspace.isTrusted)
      throw new Error('Lock Lens connects to a server only in a trusted workspace.');
    const address = await askAddress(this.url);
    if (!address) return;
    const url = publicUrl(address);
    const password =
      address.password ?? (await askPassword(url, await this.context.secrets.get(this.keyOf(url))));
    if (password === undefined) return;
    const result = await this.server.requestWithProgress(`Connecting to ${url}`, 'lockLens/connect', {
      url,
      password,
    });
    if (!result) return;
    const connected = valueOf(result);
    await this.remember(url, password);
    this.connected = connected;
    this.show();
    void inform(`Connected to ${connected.server}.`);
    for (const notice of connected.notices) void warn(notice);
  }

  async disconnect(): Promise<void> {
    await this.remember(undefined);
    this.connected = undefined;
    this.show();
    if (this.server.isStarted) await this.server.request('lockLens/disconnect', {});
  }

  async manage(): Promise<void> {
    const run = (command: string) => () => vscode.commands.executeCommand(command);
    const choices = [
      { label: '$(refresh) Read the tables and plans again', act: () => this.reconnect() },
      { label: '$(save) Save Schema…', act: run('lockLens.saveSchema') },
      { label: '$(plug) Connect to another server…', act: run('lockLens.connect') },
      { label: '$(debug-disconnect) Disconnect, and forget the password', act: () => this.disconnect() },
    ];
    await (await vscode.window.showQuickPick(choices, { title: this.url }))?.act();
  }

  dispose(): void {
    this.item.dispose();
  }

  private get url(): string | undefined {
    return this.context.workspaceState.get<string>(URL_KEY);
  }

  /** All workspaces share the secret storage, and each forgets only its own password. */
  private keyOf(url: string): string {
    return `${this.context.storageUri?.path ?? ''} ${url}`;
  }

  /** A development server is often switched off, so a failure shows only in the status bar. */
  private async reconnect(): Promise<void> {
    const { url } = this;
    if (url === undefined || !vscode.workspace.isTrusted) return;
    const password = await this.context.secrets.get(this.keyOf(url));
    const result = await this.server.request('lockLens/connect', { url, password });
    if (url !== this.url) return;
    this.connected = 'value' in result ? result.value : undefined;
    this.show('value' in result ? undefined : result.message);
  }

  private async remember(url: string | undefined, password?: string): Promise<void> {
    const { secrets, workspaceState } = this.context;
    if (this.url !== undefined) await secrets.delete(this.keyOf(this.url));
    if (url !== undefined && password) await secrets.store(this.keyOf(url), password);
    await workspaceState.update(URL_KEY, url);
  }

  private show(fault?: string): void {
    const { url, item } = this;
    void vscode.commands.executeCommand('setContext', 'lockLens.hasServer', url !== undefined);
    if (url === undefined) return item.hide();
    item.text = fault ? '$(warning) MySQL offline' : `$(database) ${this.connected?.server}`;
    item.tooltip = fault
      ? `Lock Lens answers offline. ${fault}`
      : `Lock Lens reads tables and plans from ${url}`;
    item.show();
  }
}

export function valueOf<T>(attempt: Attempt<T>): T {
  if ('value' in attempt) return attempt.value;
  throw new Error(attempt.message);
}

async function askAddress(last: string | undefined): Promise<Address | undefined> {
  const text = await vscode.window.showInputBox({
    title: 'Connect to MySQL',
    prompt: 'The URL of a development database. The password is asked for next.',
    placeHolder: 'mysql://user@localhost:3306/database',
    value: last,
    ignoreFocusOut: true,
    validateInput: problemOf,
  });
  return text === undefined ? undefined : parseAddress(text);
}

function problemOf(url: string): string | undefined {
  try {
    return parseAddress(url).database ? undefined : 'End the URL with the name of the database: /shop';
  } catch (error) {
    if (error instanceof Fault) return error.message;
    throw error;
  }
}

async function askPassword(url: string, saved: string | undefined): Promise<string | undefined> {
  const typed = await vscode.window.showInputBox({
    title: `Password for ${url}`,
    prompt: `It is kept in the editor's secret storage. Leave it empty for ${saved ? 'the saved one' : 'none'}.`,
    password: true,
    ignoreFocusOut: true,
  });
  return typed === '' ? (saved ?? '') : typed;
}
