import { defineConfig } from 'vitest/config';

const project = (name, test) => ({ test: { name, setupFiles: 'test/support/setup.js', ...test } });

export default defineConfig({
  test: {
    globalSetup: ['test/support/scratch.js', 'test/support/rebuild.js'],
    forceRerunTriggers: ['**/packages/*/src/**'],
    projects: [
      project('product', {
        include: ['packages/*/test/**/*.test.js', 'test/*.test.js'],
        // Tests load the built packages as Node does, with their real stack frames.
        server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
        testTimeout: 60_000,
        maxConcurrency: 3,
      }),
      // These need the network.
      project('install', { include: ['test/install/*.test.js'], testTimeout: 900_000, hookTimeout: 900_000 }),
      project('windows', { include: ['test/windows/*.test.js'], testTimeout: 120_000, hookTimeout: 900_000 }),
    ],
  },
});
