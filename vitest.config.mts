import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/editor/**', 'test/browser/**', 'test/live/**', 'test/install/**', 'test/fixtures/**'],
    testTimeout: 60_000,
    isolate: false,
  },
});
