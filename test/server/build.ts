import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TestProject } from 'vitest/node';

/** Builds the product once for the whole run, beside dist/, which a watch build may be writing to. */
export function setup({ provide }: TestProject) {
  const folder = resolve(`.cache/build-${process.pid}`);
  execFileSync(process.execPath, ['scripts/build.mjs', join(folder, 'dist')], { stdio: 'inherit' });
  provide('cli', join(folder, 'dist/cli.js'));
  return () => rmSync(folder, { recursive: true, force: true });
}
