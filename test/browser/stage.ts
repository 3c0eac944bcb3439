/** The panel's real bundle in Chromium, with a stand-in for the editor that asks the real analysis. */
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { bundles } from '../../scripts/bundles.mjs';
import { analyse, answerPanel } from '../../src/analysis';
import { atOnce } from '../../src/executor';
import { PANEL_SCRIPT, PANEL_STYLE, renderPage, webviewHtml } from '../../src/panel';
import type { Content, Exhibit, ToHost, ToPanel } from '../../src/panel';
import { variablesOf, type Theme } from './themes';

/** Every request is answered by the test, so nothing listens here. */
const ORIGIN = 'http://localhost';

export interface Looks {
  theme?: Theme;
  width?: number;
  height?: number;
}

export class Stage {
  private constructor(
    private readonly browser: Browser,
    private readonly folder: string,
  ) {}

  static async start() {
    const folder = mkdtempSync(join(tmpdir(), 'locklens-panel-'));
    await build(bundles(folder).find(({ entryPoints }) => 'panel' in entryPoints));
    const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
    const args = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'];
    return new Stage(await chromium.launch({ executablePath, args }), folder);
  }

  async stop() {
    await this.browser.close();
    rmSync(this.folder, { recursive: true });
  }

  /** The panel as a webview, before it has been shown anything. */
  async webview(looks: Looks = {}) {
    const html = webviewHtml({ cspSource: ORIGIN, scriptUri: PANEL_SCRIPT, styleUri: PANEL_STYLE });
    const webview = new Webview(await this.serve(html, looks));
    await webview.load(looks.theme ?? 'light');
    return webview;
  }

  async exported(exhibit: Exhibit, looks: Looks = {}) {
    const tab = await this.serve(renderPage(exhibit, this.folder), looks);
    await tab.page.goto(ORIGIN);
    return tab;
  }

  private async serve(html: string, { theme, width = 700, height = 900 }: Looks): Promise<Tab> {
    const page = await this.browser.newPage({
      viewport: { width, height },
      colorScheme: theme === 'dark' ? 'dark' : 'light',
    });
    const tab: Tab = { page, requests: [], errors: [] };
    page.on('pageerror', ({ message }) => tab.errors.push(message));
    page.on('console', (message) => message.type() === 'error' && tab.errors.push(message.text()));
    await page.route('**', (route) => {
      const name = route
        .request()
        .url()
        .slice(ORIGIN.length + 1);
      tab.requests.push(route.request().url());
      if (name === PANEL_SCRIPT || name === PANEL_STYLE)
        return route.fulfill({ path: join(this.folder, name) });
      return route.fulfill({ contentType: 'text/html', body: html });
    });
    return tab;
  }
}

export interface Tab {
  page: Page;
  requests: string[];
  /** Exceptions, and what the content security policy refused. */
  errors: string[];
}

export class Webview {
  readonly page: Page;
  /** All but the questions. */
  readonly sent: ToHost[] = [];
  /** Makes every question fail with this message. */
  failure?: string;
  private analysis = analyse({ path: 'a.sql', text: '' });
  private content: Content = { kind: 'empty' };

  constructor(readonly tab: Tab) {
    this.page = tab.page;
  }

  async load(theme: Theme) {
    await this.page.exposeFunction('toHost', (message: ToHost) => this.receive(message));
    await this.page.addInitScript(standIn, { theme, variables: variablesOf(theme) });
    await this.page.goto(ORIGIN);
    await this.page.getByRole('heading', { name: 'No locks to show yet' }).waitFor();
  }

  /** Shows a file, with the cursor on the first occurrence of `at`. */
  async open(text: string, at?: string, name = 'a.sql') {
    this.analysis = analyse({ path: name, text });
    await this.show({
      kind: 'file',
      uri: name,
      name,
      offset: at === undefined ? undefined : text.indexOf(at),
    });
  }

  async show(content: Content) {
    this.content = content.kind === 'file' ? { ...content, offset: undefined } : content;
    await this.post({ type: 'show', content });
  }

  post(message: ToPanel) {
    return this.page.evaluate((json) => postMessage(JSON.parse(json), '*'), JSON.stringify(message));
  }

  private receive(message: ToHost) {
    if (message.type === 'ready') return this.show(this.content);
    if (message.type !== 'ask') return void this.sent.push(message);
    const { id, question } = message;
    if (this.failure) return this.post({ type: 'failure', id, message: this.failure });
    return this.post({ type: 'reply', id, reply: atOnce(answerPanel(this.analysis, question)) });
  }
}

/** Runs in the page, and does what VS Code does ahead of a webview's own script. */
function standIn({ theme, variables }) {
  globalThis.acquireVsCodeApi = () => {
    document.body.classList.add(`vscode-${theme}`);
    for (const [name, value] of variables) document.documentElement.style.setProperty(name, value);
    return {
      postMessage: (message) => globalThis.toHost(JSON.parse(JSON.stringify(message))),
      getState: () => JSON.parse(sessionStorage.state ?? '{}'),
      setState: (state) => (sessionStorage.state = JSON.stringify(state)),
    };
  };
}

/** What axe-core objects to, as "rule: element". */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
