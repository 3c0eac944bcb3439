import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('the launcher runs a program as a watch build leaves it: with wide characters and no code cache', () => {
  const folder = mkdtempSync(join(tmpdir(), 'locklens-launcher-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'cli.js');
  buildSync({ entryPoints: ['src/cli/launcher.ts'], outfile, platform: 'node', format: 'cjs' });
  writeFileSync(join(folder, 'program.js'), '(function () { process.stdout.write(/é…/.source); })');
  expect(execFileSync(process.execPath, [outfile], { encoding: 'utf8' })).toBe('é…');
});
