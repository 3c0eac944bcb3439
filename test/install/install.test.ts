/** What a newcomer does with a fresh copy of the project. Each test installs from the registry or npm's cache. */
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'locklens-install-'));
const repository = join(scratch, 'repository');
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Without the checkout's own tools on the path, which `npm run` has put there. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
  npm_config_prefer_offline: 'true',
};

async function run(cwd: string, command: string, ...args: string[]) {
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
}

// A repository of the files as they are now, committed or not.
beforeAll(async () => {
  const files = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.test',
    'commit',
    '-qm',
    'Test',
  );
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function expectToWorkFrom(source: string, name: string) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
  cpSync(resolve('test/fixtures/shop'), project, { recursive: true });
  const locklens = (...args: string[]) => run(project, join(project, 'node_modules/.bin/locklens'), ...args);

  expect(await locklens('--version')).toBe(`${manifest.version}\n`);
  const { files } = JSON.parse(
    await locklens('explain', '--format', 'json', 'src/OrderDao.java', 'src/accounts.ts'),
  );
  expect(files.map(({ statements }) => statements[0])).toMatchObject([
    { locks: expect.arrayContaining([expect.objectContaining({ index: 'by_account' })]) },
    { findings: [{ rule: 'whole-table-lock' }] },
  ]);
  expect(await locklens('explain', '--format', 'html', 'scenario.sql')).toMatch(/^<!doctype html>/);
  expect(existsSync(join(project, 'node_modules', manifest.name, 'dist/locklens.schema.json'))).toBe(true);
}

describe('a fresh clone', () => {
  const clone = join(scratch, 'a clone');
  const vsix = join(clone, `${manifest.name}-${manifest.version}.vsix`);
  let output: string;
  beforeAll(async () => {
    await run(scratch, 'git', 'clone', repository, clone);
    output = await run(clone, 'npm', 'start');
  });

  test('npm start explains an example, says how to install the extension, and leaves the clone clean', async () => {
    expect(output).toMatch(/X,GAP[^]*code --install-extension innodb-lock-lens-.*\.vsix\n$/);
    expect(await run(clone, 'git', 'status', '--porcelain')).toBe('');
  });

  test('the .vsix is under 5 MB, and holds what the manifest names and no source', async () => {
    expect(statSync(vsix).size).toBeLessThan(5_000_000);
    const files = (await run(clone, 'npx', 'vsce', 'ls', '--no-dependencies')).trim().split('\n');
    const named = JSON.stringify(manifest).match(/\b(?:dist|media)\/[\w./-]+/g)!;
    expect(files).toEqual(expect.arrayContaining([...new Set(named), 'LICENSE', 'docs/rules.md']));
    expect(files.filter((file) => /^(src|test|scripts|node_modules)\/|\.(map|cache)$/.test(file))).toEqual(
      [],
    );
  });

  test('the licences of the bundled packages are included', () => {
    const licences = readFileSync(join(clone, 'dist/THIRD-PARTY-LICENCES.txt'), 'utf8');
    for (const name of [
      'mysql2',
      'preact',
      'vscode-languageclient',
      '@tree-sitter-grammars/tree-sitter-kotlin',
    ])
      expect(licences).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^=]*Permission is hereby granted`, 'm'));
  });

  test('the command line works from npm pack', async () => {
    await run(clone, 'npm', 'pack');
    await expectToWorkFrom(
      join(
        clone,
        readdirSync(clone).find((name) => name.endsWith('.tgz'))!,
      ),
      'from-tarball',
    );
  });
});

test('the command line works from a git URL', () =>
  expectToWorkFrom(`git+${pathToFileURL(repository)}`, 'from-git'));
