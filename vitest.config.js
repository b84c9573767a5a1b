import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/**/*.test.js'],
    globalSetup: 'test/support/scratch.js',
    setupFiles: 'test/support/setup.js',
    // Tests load the built packages as Node does, with their real stack frames.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 60_000,
    maxConcurrency: 3,
  },
});
