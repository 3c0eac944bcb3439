import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editor/*.test.ts'],
    // Each file runs a whole editor.
    fileParallelism: false,
    // A workbench drops a click now and then, while it is busy with something else.
    retry: 2,
    provide: { cli: resolve('dist/cli.js') },
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 90_000, interval: 200 } },
  },
});
