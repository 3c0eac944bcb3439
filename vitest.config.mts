import { defineConfig } from 'vitest/config';

/** These need a browser, a server or a registry, and have a configuration each. */
const ELSEWHERE = ['test/editor/**', 'test/browser/**', 'test/live/**', 'test/install/**'];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'units',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...ELSEWHERE, 'test/server/**', 'test/fixtures/**'],
        },
      },
      {
        extends: true,
        test: { name: 'server', include: ['test/server/*.test.ts'], globalSetup: 'test/server/build.ts' },
      },
    ],
  },
});
