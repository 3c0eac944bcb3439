/** Runs suite/ in a real extension host: desktop VS Code where that can run and be downloaded, else code-server. */
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Workbench } from './workbench';

const FOLDER = 'test/fixtures/shop';
const SUITE = resolve('.cache/editor-suite.js');
const MINUTES = 60_000;

async function desktopEditor() {
  if (process.platform === 'linux' && !process.env.DISPLAY) return undefined;
  return downloadAndUnzipVSCode().catch(() => undefined);
}

async function runOnDesktop(vscodeExecutablePath: string, scratch: string, env: Record<string, string>) {
  cpSync(FOLDER, join(scratch, 'shop'), { recursive: true });
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: resolve(),
    extensionTestsPath: SUITE,
    extensionTestsEnv: env,
    launchArgs: [
      join(scratch, 'shop'),
      '--disable-extensions',
      `--user-data-dir=${join(scratch, 'profile')}`,
    ],
  });
}

async function runInBrowser(env: Record<string, string>) {
  const workbench = await Workbench.start({ folder: FOLDER, env });
  try {
    let finish: (value: unknown) => void;
    const finished = new Promise((resolve, reject) => {
      finish = resolve;
      setTimeout(reject, 25 * MINUTES, new Error('The extension host did not finish.')).unref();
    });
    await workbench.page.exposeFunction('codeAutomationExit', (code: number) => finish(code));
    await workbench.page.exposeFunction('codeAutomationLog', () => undefined);
    await workbench.load({ extensionDevelopmentPath: resolve(), extensionTestsPath: SUITE });
    await finished;
  } finally {
    await workbench.stop();
  }
}

async function runSuite(): Promise<{ name: string; error?: string }[]> {
  await build({
    entryPoints: ['test/editor/suite/index.ts'],
    outfile: SUITE,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });
  const scratch = mkdtempSync(join(tmpdir(), 'locklens-'));
  const env = { LOCKLENS_TEST_RESULTS: join(scratch, 'results.json') };
  try {
    const desktop = await desktopEditor();
    await (desktop ? runOnDesktop(desktop, scratch, env) : runInBrowser(env));
    return JSON.parse(readFileSync(env.LOCKLENS_TEST_RESULTS, 'utf8'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

for (const { name, error } of await runSuite()) test(name, () => expect(error).toBeUndefined());
