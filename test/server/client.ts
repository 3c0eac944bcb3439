/** An editor's end of the protocol, talking to `locklens lsp --stdio` in a process of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { expect, inject, onTestFinished, vi } from 'vitest';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type { CancellationToken, CodeAction, Diagnostic, TextEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';

export const SHOP = 'test/fixtures/shop';

const CAPABILITIES = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
  },
  window: { showDocument: { support: true } },
};

interface Options {
  /** A folder to copy, and files to add to it. */
  from?: string;
  files?: Record<string, string>;
  roots?: string[];
  /** Whether to pose as the VS Code extension. */
  extension?: boolean;
  capabilities?: object;
}

export async function startClient(options: Options = {}) {
  const { from, files = {}, roots = ['.'], extension = true, capabilities = CAPABILITIES } = options;
  const client = new Client();
  if (from) cpSync(from, client.folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) client.write(name, text);
  await client.request('initialize', {
    processId: null,
    capabilities,
    initializationOptions: { extension },
    workspaceFolders: roots.map((name) => ({ name, uri: client.uri(name) })),
  });
  await client.notify('initialized', {});
  return client;
}

class Client {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'lock lens 잠금 ')));
  /** The answer to `workspace/configuration`. */
  settings: object = {};
  /** Every report of progress so far, each with its token. */
  readonly progress: { token: unknown; kind: string; message?: string; percentage?: number }[] = [];
  readonly server;
  private readonly connection;
  private readonly documents = new Map<string, TextDocument>();
  private readonly received = new Map<string, unknown[]>();
  private readonly published = new Map<string, Diagnostic[]>();

  constructor() {
    this.server = spawn(process.execPath, [inject('cli'), 'lsp', '--stdio']);
    const { stdin, stdout } = this.server;
    this.connection = createMessageConnection(
      new StreamMessageReader(stdout),
      new StreamMessageWriter(stdin),
    );
    const record = (method: string, params: unknown) => void this.messages(method).push(params);
    this.connection.onNotification(record);
    this.connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
      this.published.set(uri, diagnostics);
    });
    this.connection.onUnhandledProgress(({ token, value }) => this.progress.push({ token, ...value }));
    this.connection.onRequest('workspace/configuration', () => [this.settings]);
    this.connection.onRequest((method, params) => {
      record(method, params);
      return { applied: true, success: true };
    });
    this.connection.listen();
    onTestFinished(() => this.stop());
  }

  uri(name: string) {
    return name.startsWith('untitled:') ? name : URI.file(join(this.folder, name)).toString();
  }

  request<Result>(method: string, params: object, ...cancellation: CancellationToken[]) {
    return this.connection.sendRequest<Result>(method, params, ...cancellation);
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(method, params);
  }

  /** What the server has sent under this method. */
  messages(method: string) {
    if (!this.received.has(method)) this.received.set(method, []);
    return this.received.get(method)!;
  }

  write(name: string, text: string) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), text);
  }

  /** Changes a file on disk, or deletes it, and says so as a file watcher would. */
  changeOnDisk(name: string, text?: string) {
    if (text === undefined) rmSync(join(this.folder, name), { recursive: true });
    else this.write(name, text);
    const changes = [{ uri: this.uri(name), type: text === undefined ? 3 : 1 }];
    return this.notify('workspace/didChangeWatchedFiles', { changes });
  }

  open(name: string, text = readFileSync(join(this.folder, name), 'utf8')) {
    const [uri, languageId] = [this.uri(name), extname(name) ? 'plaintext' : 'sql'];
    this.documents.set(name, TextDocument.create(uri, languageId, 1, text));
    return this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version: 1, text } });
  }

  close(name: string) {
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  text(name: string) {
    return this.documents.get(name)!.getText();
  }

  replace(name: string, old: string, newText: string) {
    return this.edit(name, [{ range: this.rangeOf(name, old), newText }]);
  }

  edit(name: string, edits: TextEdit[]) {
    const document = this.documents.get(name)!;
    const contentChanges = edits.map(({ range, newText }) => ({ range, text: newText })).reverse();
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    return this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
  }

  /** Of the first occurrence of a text. */
  rangeOf(name: string, text: string) {
    const document = this.documents.get(name)!;
    const offset = document.getText().indexOf(text);
    if (offset < 0) throw new Error(`${name} has no ${text}`);
    return { start: document.positionAt(offset), end: document.positionAt(offset + text.length) };
  }

  spot(name: string, text: string) {
    return { uri: this.uri(name), position: this.rangeOf(name, text).start };
  }

  /** The hover's Markdown, once the schema has been read. */
  async hover(name: string, text: string) {
    const { uri, position } = this.spot(name, text);
    await this.actions(name, '');
    type Hover = { contents: { value: string } } | null;
    return (await this.request<Hover>('textDocument/hover', { textDocument: { uri }, position }))?.contents
      .value;
  }

  actions(name: string, text: string) {
    const [textDocument, range] = [{ uri: this.uri(name) }, this.rangeOf(name, text)];
    return this.request<CodeAction[]>('textDocument/codeAction', {
      textDocument,
      range,
      context: { diagnostics: [] },
    });
  }

  /** Those of the current text, each with the text that it underlines. */
  async diagnostics(name: string) {
    await this.actions(name, '');
    return this.lastPublished(name)!.map((each) => ({
      ...each,
      on: this.documents.get(name)!.getText(each.range),
    }));
  }

  lastPublished(name: string) {
    return this.published.get(this.uri(name));
  }

  /** Waits for the server to publish these codes by itself. */
  expectCodes(name: string, codes: string[]) {
    const check = () => expect(this.lastPublished(name)?.map(({ code }) => code)).toEqual(codes);
    return vi.waitFor(check, { timeout: 40_000, interval: 20 });
  }

  private async stop() {
    this.connection.dispose();
    if (this.server.exitCode === null && this.server.kill('SIGKILL')) await once(this.server, 'exit');
    rmSync(this.folder, { recursive: true, force: true });
    expect(this.messages('window/logMessage')).toEqual([]);
  }
}
