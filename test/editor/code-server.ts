/** A VS Code served to a browser, with a profile of its own in a temporary folder. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);

export interface ServerOptions {
  /** A packaged extension to install first. */
  vsix?: string;
  settings?: Record<string, unknown>;
  /** Reaches the extension host. */
  env?: Record<string, string>;
  /** Ask whether to trust the folder, as a user's editor does. */
  askForTrust?: boolean;
}

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'files.autoSave': 'off',
  'telemetry.telemetryLevel': 'off',
  'extensions.ignoreRecommendations': true,
  'typescript.disableAutomaticTypeAcquisition': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'git.enabled': false,
  'editor.cursorBlinking': 'solid',
  'workbench.reduceMotion': 'on',
};

export async function startCodeServer(home: string, options: ServerOptions) {
  const entry = (await run(resolve('scripts/install-workbench'), { maxBuffer: 2 ** 26 })).stdout.trim();
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...SETTINGS, ...options.settings }));
  const env = { ...process.env, ...options.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: join(home, 'xdg') };
  const profile = [
    entry,
    `--config=${home}/config.yaml`,
    `--user-data-dir=${home}/data`,
    `--extensions-dir=${home}/extensions`,
  ];
  if (options.vsix) await run(process.execPath, [...profile, '--install-extension', options.vsix], { env });

  const flags = [
    ...['--bind-addr=127.0.0.1:0', '--auth=none', '--disable-telemetry', '--disable-update-check'],
    ...[
      '--disable-proxy',
      '--ignore-last-opened',
      ...(options.askForTrust ? [] : ['--disable-workspace-trust']),
    ],
  ];
  // It forks, so it gets a process group. That ends with its input, and so also when the tests are interrupted.
  const guard = '("$@"; kill -9 0) & read line; kill -9 0';
  const child = spawn('sh', ['-c', guard, 'sh', process.execPath, ...profile, ...flags], {
    env,
    detached: true,
  });
  const exited = once(child, 'exit');

  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => {
        const [, listening] = /HTTP server listening on (\S+\/)/.exec((output += chunk)) ?? [];
        if (listening) resolve(listening);
      });
    void exited.then(() => reject(new Error(`code-server ended before it listened:\n${output}`)));
  });
  return {
    url,
    async stop() {
      child.stdin.end();
      await exited;
    },
  };
}
