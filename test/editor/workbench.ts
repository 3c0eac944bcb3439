/** Drives a real VS Code workbench in Chromium, as a user would. Paths are relative to the project's root. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { startCodeServer, type ServerOptions } from './code-server';

const PATIENCE = 90_000;

const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export interface WorkbenchOptions extends ServerOptions {
  /** A copy of it is opened. */
  folder: string;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
}

/** Where `npm run package` puts the extension. */
export function packagedExtension() {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return resolve(`${name}-${version}.vsix`);
}

export class Workbench {
  private constructor(
    readonly page: Page,
    /** The copy that is open. */
    readonly folder: string,
    /** Holds the profile: settings, logs and stored state. */
    readonly home: string,
    private readonly server: Awaited<ReturnType<typeof startCodeServer>>,
    private readonly browser: Browser,
  ) {}

  static async start(options: WorkbenchOptions) {
    const { viewport = { width: 1400, height: 850 }, deviceScaleFactor } = options;
    const home = realpathSync(mkdtempSync(join(tmpdir(), 'locklens-workbench-')));
    const folder = join(home, basename(options.folder));
    cpSync(options.folder, folder, { recursive: true });
    const server = await startCodeServer(home, options);
    const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
    const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({ viewport, deviceScaleFactor, permissions });
    page.setDefaultTimeout(PATIENCE);
    return new Workbench(page, folder, home, server, browser);
  }

  async stop() {
    await this.browser.close();
    await this.server.stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Loads the window afresh. The payload's values are absolute paths. */
  async load(payload: Record<string, string> = {}) {
    const { url } = this.server;
    const pairs = Object.entries(payload).map(([key, path]) => [
      key,
      `vscode-remote://${new URL(url).host}${path}`,
    ]);
    await this.page.goto(
      `${url}?${new URLSearchParams({ folder: this.folder, payload: JSON.stringify(pairs) })}`,
    );
  }

  /** With what was open before. */
  async reload() {
    const loaded = this.page.waitForEvent('load');
    await this.run('Developer: Reload Window');
    await loaded;
  }

  /** Opens a file of the folder in the active group, and loads the window first if need be. */
  async open(file: string) {
    if (this.page.url() === 'about:blank') await this.load();
    await this.palette(file, basename(file));
    await this.editor(file).locator('.view-line').first().waitFor();
  }

  editor(file: string) {
    return this.page.locator(`.monaco-editor[data-uri$="/${file}"]`);
  }

  /** Runs a command by its title, such as "Lock Lens: Explain Locks". */
  run(title: string) {
    return this.palette(`>${title}`, title);
  }

  /** Chooses from the quick pick that is open, or about to open. */
  async pick(label: string | RegExp) {
    await this.choice(label).click();
  }

  /** Fills the input box with this title, and confirms it. */
  async enter(title: string, text: string) {
    await this.page.locator('.quick-input-title', { hasText: title }).waitFor();
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Confirms the save dialog, once it proposes this file of the folder. */
  async saveAs(file: string) {
    const proposes = (path: string) =>
      document.querySelector<HTMLInputElement>('.quick-input-box input')?.value === path;
    await this.page.waitForFunction(proposes, join(this.folder, file));
    await this.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  }

  /** Puts the cursor into the first occurrence of a text that is in view. */
  async click(file: string, text: string, button: 'left' | 'right' = 'left') {
    const { x, y } = await this.pointOf(file, text);
    await this.page.mouse.click(x, y, { button });
  }

  /** Rests the mouse on a text until a hover with the expected words shows. */
  async hover(file: string, text: string, expected: string | RegExp) {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: expected });
    await this.retry(hover, async () => {
      await this.dismissHover();
      const { x, y } = await this.pointOf(file, text);
      await this.page.mouse.move(x, y, { steps: 5 });
    });
    return hover;
  }

  async dismissHover() {
    await this.page.mouse.move(0, 0);
    await this.page.keyboard.press('Escape');
  }

  /** The content of the webview that is in view. */
  get panel() {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  statusItem(text: string) {
    return this.page.locator('.statusbar-item', { hasText: text });
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-list-item', { hasText: text });
  }

  /** Repeats an action that the editor ignores while it is still loading, until its result shows. */
  async retry(result: Locator, action: () => Promise<unknown>) {
    const deadline = Date.now() + PATIENCE;
    for (let timeout = 3000; ; timeout += 2000) {
      try {
        await action();
        return await result.first().waitFor({ timeout });
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  private choice(label: string | RegExp) {
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: label }).first();
  }

  private async palette(query: string, label: string) {
    await this.retry(this.choice(label), async () => {
      // Keys that are pressed in a webview reach the workbench late, or not at all.
      await this.page.locator('.part.statusbar').focus();
      // An open palette keeps the list that it started with.
      if (await this.page.locator('.quick-input-box').isVisible()) await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(query, { timeout: 5000 });
    });
    await this.pick(label);
  }

  /** A line is cut into spans at will, and has no-break spaces, so the text is sought across its nodes. */
  private async pointOf(file: string, text: string) {
    const pattern = new RegExp(text.replace(/[^\w ]/g, '\\$&').replaceAll(' ', '\\s'));
    const line = this.editor(file).locator('.view-line', { hasText: pattern }).first();
    return line.evaluate((element, text) => {
      let offset = element.textContent!.replaceAll('\u00a0', ' ').indexOf(text) + Math.floor(text.length / 2);
      const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (nodes.nextNode() && offset >= nodes.currentNode.textContent!.length)
        offset -= nodes.currentNode.textContent!.length;
      const range = document.createRange();
      range.setStart(nodes.currentNode, offset);
      range.setEnd(nodes.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, text);
  }
}
