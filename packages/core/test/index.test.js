import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { run } from '../../../test/support/processes.js';
import { ROOT } from '../../../test/support/scratch.js';

test('it names no other package', () => {
  const manifest = JSON.parse(readFileSync(join(ROOT, 'packages/core/package.json'), 'utf8'));
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([]);
});

test('importing it changes nothing', async () => {
  const { stdout } = await run(`
    const state = () => JSON.stringify([globalThis, Error, process].map((owner) => Reflect.ownKeys(owner).map(String))) + process.eventNames() + Error.stackTraceLimit;
    const before = state();
    await import('@cant/core');
    console.log(state() === before);`);
  expect(stdout).toBe('true\n');
});

test('it bundles for the browser, and runs with no process', () => {
  const contents = `import { attempt, cant, exitCodeOf, fatal, formatError, wcant } from '@cant/core';
    const { error } = attempt(() => cant('save', { errno: 'ENOSPC' }));
    console.error('%s', formatError(error, { program: 'web' }) + exitCodeOf(error));
    wcant('load');`;
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    write: false,
  }).outputFiles;
  const printed = [];
  runInNewContext(
    bundle.text,
    { console: { error: (_format, text) => printed.push(text) } },
    { filename: 'https://example.com/page.js' },
  );
  expect(printed.map((text) => text.replace(/line \d+/, 'line N'))).toEqual([
    'web: Unable to save: No space left on device at https://example.com/page.js line N\n28',
    'node: Unable to load at https://example.com/page.js line N',
  ]);
});
