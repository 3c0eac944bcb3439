import { describe, expect, it } from 'vitest';
import { MAX_SOURCE_FILE_BYTES } from '../../src/workspace/limits';
import { commandLineIn, SHOP } from './locklens';

describe('the exit status is 2, with the cause on standard error,', () => {
  it.each([
    [[], /Usage: locklens/],
    [['explian', '.'], /Did you mean explain\?/],
    [['explain'], /missing required argument/],
    [['explain', '.', '--isolation', 'snapshot'], /Use rr, rc, ru or serializable/],
    [['check', '.', '--format', 'xml'], /Allowed choices are text, json, sarif, github/],
    [['explain', 'missing.sql'], /^locklens: missing\.sql: no such file or folder\n$/],
    [['explain', 'src', '--schema', 'missing.sql'], /^locklens: missing\.sql: no such file or folder\n$/],
    [['explain', 'src', '--schema', 'src'], /^locklens: src: no MySQL table is defined there\n$/],
    [
      ['explain', 'db/schema.sql', '--schema', 'missing.sql'],
      /^locklens: missing\.sql: no such file or folder\n$/,
    ],
  ])('for %j', async (args, message) => {
    expect(await commandLineIn(SHOP)(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it('for a mistake in the configuration', async () => {
    const { status, stderr } = await commandLineIn({ ...SHOP, 'locklens.json': '{\n  "isolation": 3\n}' })(
      'check',
      '.',
    );
    expect(status).toBe(2);
    expect(stderr).toMatch(/^locklens\.json:2:16: error: Expected an isolation level/);
  });
});

describe('a file that cannot be used', () => {
  const files = { ...SHOP, 'src/big.js': ' '.repeat(2 * MAX_SOURCE_FILE_BYTES) };
  const message = 'locklens: src/big.js: at 8 MB, it is over the limit of 4 MB\n';

  it.each([
    [['src'], 0],
    [['src/big.js', 'src/safe.sql'], 2],
  ])('is reported and the rest go on: %j exits with %i', async (paths, status) => {
    expect(await commandLineIn(files)('explain', ...paths)).toEqual({
      status,
      stderr: message,
      stdout: expect.stringContaining('src/safe.sql:1'),
    });
  });
});

describe('help', () => {
  it.each([['--help'], ['explain', '--help'], ['check', '--help'], ['--version']])(
    '%s exits with 0',
    async (...args) => {
      expect(await commandLineIn({})(...args)).toEqual({
        status: 0,
        stderr: '',
        stdout: expect.stringMatching(/\S/),
      });
    },
  );
});
