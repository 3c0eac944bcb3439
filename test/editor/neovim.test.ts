import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const hasNeovim = spawnSync('nvim', ['--version']).status === 0;

test.runIf(hasNeovim || process.env.CI)('Neovim shows a warning and a hover, and applies the fix', () => {
  const home = mkdtempSync(join(tmpdir(), 'locklens-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const script = `luafile ${resolve('test/editor/neovim.lua').replaceAll(' ', '\\ ')}`;
  const output = execFileSync('nvim', ['--clean', '--headless', '-n', 'users.sql', '-c', script], {
    cwd: 'test/fixtures/shop',
    env: { ...process.env, LOCKLENS: resolve('dist/cli.js'), XDG_CACHE_HOME: home, XDG_STATE_HOME: home },
    encoding: 'utf8',
    timeout: 280_000,
  });
  expect(JSON.parse(output)).toEqual({
    warning: { line: 7, message: expect.stringContaining('Locks every row and gap of `users`') },
    hover: expect.stringMatching(/schema only[^]*next-key `X`/),
    fixed: expect.stringMatching(/\);\n.*INDEX.*nickname/),
  });
});
