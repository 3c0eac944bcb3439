/** Hovers and keystrokes, over the protocol, in a real language server process. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type { Outline, Picture, Question } from '../../src/analysis';
import { CLI, median, percentile, project, type Figure } from './measuring';
import { fullScan, schema, statements } from './project';

const STATEMENTS = 1000;
const TABLES = 500;
const REPORTING_MEMORY = ['--expose-gc', '--require', resolve('scripts/bench/report-memory.cjs')];

/** In bytes. `code` is what V8 has compiled, which grows until it has optimised every function in use. */
interface Retained {
  readonly data: number;
  readonly code: number;
}

class OpenFile {
  private readonly child = spawn(process.execPath, [...REPORTING_MEMORY, CLI, 'lsp', '--stdio']);
  private readonly connection = createMessageConnection(
    new StreamMessageReader(this.child.stdout),
    new StreamMessageWriter(this.child.stdin),
  );
  private version = 0;

  private constructor(
    private readonly uri: string,
    readonly lines: number,
  ) {
    this.connection.onRequest(() => null);
    this.connection.listen();
  }

  static async open(lines: number): Promise<OpenFile> {
    const text = statements(lines, TABLES);
    const folder = project({ 'schema.sql': schema(TABLES), 'queries.sql': text });
    const file = new OpenFile(pathToFileURL(join(folder, 'queries.sql')).href, lines);
    const workspaceFolders = [{ uri: pathToFileURL(folder).href, name: 'project' }];
    const { connection, uri, version } = file;
    await connection.sendRequest('initialize', {
      processId: null,
      capabilities: {},
      initializationOptions: { extension: true },
      workspaceFolders,
    });
    await connection.sendNotification('initialized', {});
    await file.diagnosticsAfter('didOpen', { textDocument: { uri, version, languageId: 'sql', text } });
    return file;
  }

  async hover(line: number): Promise<void> {
    const params = { textDocument: { uri: this.uri }, position: { line, character: 2 } };
    if (!(await this.connection.sendRequest('textDocument/hover', params)))
      throw new Error(`Line ${line + 1} has no hover.`);
  }

  /** Types a space behind a statement's first word, which makes it a text that was never seen. */
  async type(line: number): Promise<void> {
    const position = { line, character: 'SELECT'.length };
    await this.diagnosticsAfter('didChange', {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range: { start: position, end: position }, text: ' ' }],
    });
  }

  /** Opens another file beside this one, and resolves once that has been analysed. */
  async openBeside(name: string, text: string): Promise<string> {
    const uri = this.uri.replace(/queries\.sql$/, name);
    const analysed = new Promise<void>((done) =>
      this.connection.onNotification('textDocument/publishDiagnostics', (params: { uri: string }) => {
        if (params.uri === uri) done();
      }),
    );
    await this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, version: 0, languageId: 'sql', text },
    });
    await analysed;
    return uri;
  }

  /** Asks for the panel's picture of a file's last statement. */
  async draw(uri: string): Promise<void> {
    const ask = async <T>(question: Question): Promise<T> =>
      (await this.connection.sendRequest<{ reply: T }>('lockLens/panel', { uri, question })).reply;
    const position = (await ask<Outline>({ kind: 'outline' })).statements.length - 1;
    if ((await ask<Picture>({ kind: 'picture', position })).figures.length === 0)
      throw new Error('Nothing was drawn.');
  }

  /** Hovers here until some other work has ended. */
  async hoversDuring(work: Promise<unknown>): Promise<number[]> {
    const times: number[] = [];
    const ended = work.then(() => 'ended');
    do times.push(...(await millisecondsOf(1, () => this.hover(0))));
    while (!(await Promise.race([ended, sleep(50)])));
    return times;
  }

  async retained(): Promise<Retained> {
    this.child.kill('SIGUSR2');
    return JSON.parse(String(await once(this.child.stderr, 'data'))) as Retained;
  }

  close(): void {
    this.connection.dispose();
    this.child.kill();
  }

  /** A hover makes the server analyse at once, so the debounce is not part of the time. */
  private async diagnosticsAfter(event: string, params: object): Promise<void> {
    const published = new Promise<void>((done) =>
      this.connection.onNotification(
        'textDocument/publishDiagnostics',
        ({ version }: { version?: number }) => {
          if (version === this.version) done();
        },
      ),
    );
    await this.connection.sendNotification(`textDocument/${event}`, params);
    await Promise.all([published, this.hover(0)]);
  }
}

async function millisecondsOf(count: number, act: (line: number) => Promise<void>): Promise<number[]> {
  const times: number[] = [];
  for (let n = 0; n < count; n++) {
    const start = performance.now();
    await act(n * 37);
    times.push(performance.now() - start);
  }
  return times;
}

export async function editing(): Promise<Figure[]> {
  const file = await OpenFile.open(STATEMENTS);
  const hover = percentile(await millisecondsOf(STATEMENTS, (line) => file.hover(line % file.lines)), 95);
  const keystrokes = await millisecondsOf(200, (line) => file.type(line % file.lines));
  const beside = await file.hoversDuring(file.openBeside('long.sql', statements(10_000, TABLES)));
  const drawing = await file.hoversDuring(file.draw(await file.openBeside('scan.sql', fullScan(25_000))));
  file.close();
  const keystroke = percentile(keystrokes, 95);
  return [
    {
      work: 'Hover in a file of 1,000 statements, with 500 tables',
      measured: `p95 ${hover.toFixed(1)} ms`,
      target: 'p95 under 10 ms',
      met: hover < 10,
    },
    {
      work: 'From a keystroke to new diagnostics in that file',
      measured: `median ${median(keystrokes).toFixed(0)} ms, p95 ${keystroke.toFixed(0)} ms`,
      target: 'under 50 ms',
      met: keystroke < 50,
    },
    neverHeldUp('one of 10,000 statements is being analysed', beside),
    neverHeldUp('the locks on 25,000 rows are being drawn', drawing),
  ];
}

const neverHeldUp = (work: string, hovers: number[]): Figure => ({
  work: `Hover in that file while ${work}`,
  measured: `median ${median(hovers).toFixed(0)} ms, longest ${Math.max(...hovers).toFixed(0)} ms`,
  target: 'never held up (half a second)',
  met: Math.max(...hovers) < 500,
});

export async function memory(): Promise<Figure[]> {
  const file = await OpenFile.open(100);
  const after = async (edits: number): Promise<Retained> => {
    await millisecondsOf(edits, (line) => file.type(line % file.lines));
    return file.retained();
  };
  const [early, late] = [await after(2000), await after(8000)];
  file.close();
  const change = (part: keyof Retained): string =>
    `${(early[part] / 1e6).toFixed(1)} to ${(late[part] / 1e6).toFixed(1)} MB of ${part}`;
  return [
    {
      work: 'What the language server retains from edit 2,000 to edit 10,000 of a file of 100 statements',
      measured: `${change('data')}, ${change('code')}`,
      target: 'data flat (within a tenth)',
      met: late.data < 1.1 * early.data,
    },
  ];
}
