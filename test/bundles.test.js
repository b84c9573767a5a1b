import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from './support/processes.js';

// One function from each part of core that only the transport uses
const TRANSPORT_ONLY = ['identifyError', 'cantField', 'fingerprintOf', 'createSourcesForRecord'];

/** Returns the paths of core's files that a new process loads for this statement. */
async function filesLoadedBy(statement, name) {
  const { stdout, stderr } = await run(
    `const session = new (process.getBuiltinModule('inspector').Session)();
    session.connect();
    const urls = [];
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    session.post('Debugger.enable');
    ${statement};
    console.log(urls.join('\\n'));`,
    { name },
  );
  expect(stderr).toBe('');
  const urls = stdout.split('\n').filter((url) => /cant-core[\w-]*\.c?js$/.test(url));
  return urls.map((url) => (url.startsWith('file:') ? new URL(url) : url));
}

function transportOnlyFunctionsIn(files) {
  const code = files.map((file) => readFileSync(file, 'utf8')).join('\n');
  return TRANSPORT_ONLY.filter((name) => code.includes(`function ${name}(`));
}

describe.concurrent.each([
  ['import', 'app.mjs', (name) => `await import('${name}')`],
  ['require', 'app.cjs', (name) => `require('${name}')`],
])('with %s', (_form, file, load) => {
  test("core alone loads none of the transport's code", async () => {
    const files = await filesLoadedBy(load('@cant/core'), file);
    expect([files.length > 0, transportOnlyFunctionsIn(files)]).toEqual([true, []]);
  });

  test('the transport does load it', async () => {
    const files = await filesLoadedBy(load('@cant/pino-transport'), file);
    expect(transportOnlyFunctionsIn(files)).toEqual(TRANSPORT_ONLY);
  });

  test('the exit handler loads one file of core', async () => {
    const files = await filesLoadedBy(load('@cant/exit-handler/register'), file);
    expect(files.map((path) => basename(String(path)).split('.')[0])).toEqual(['cant-core-shared']);
  });

  test('every entry point has the same CantError', async () => {
    const entries = ['@cant/core', '@cant/core/internal', '@cant/core/internal/shared'];
    const classes = entries.map((entry) => `(${load(entry)}).CantError`);
    const source = `const classes = [${classes}]; console.log(typeof classes[0], new Set(classes).size);`;
    expect((await run(source, { name: file })).stdout).toBe('function 1\n');
  });
});

test("a test runner can replace one of core's CommonJS exports", async () => {
  const source =
    "'use strict'; const core = require('@cant/core'); core.warn = 7; console.log(core.warn + '');";
  expect((await run(source, { name: 'app.cjs' })).stdout).toBe('7\n');
});
