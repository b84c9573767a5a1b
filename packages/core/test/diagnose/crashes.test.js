// How core reads what real processes throw. Each one crashes under the exit handler.
import { describe, expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';

const flags = ['--import', '@cant/exit-handler/register'];
const crash = (source, options) => run(source, { flags, ...options });
const firstLine = ({ stderr, code }) => [stderr.split('\n')[0].replace(/ at \S+ line \d+$/, ''), code];

describe.concurrent('the caret', () => {
  test('is on the bug, and not on the throw that wraps it', async () => {
    const { stderr } = await crash(`
const total = (order) => order.items.length;
try { total({}); } catch (cause) {
  throw new Error('Report failed', { cause });
}`);
    expect(stderr.split('\n')).toEqual([
      expect.stringMatching(/Report failed: TypeError: Cannot read .* at app.js line 3$/),
      '\tcaused by TypeError at app.js line 1',
      '\tconst total = (order) => order.items.length;',
      '\t                                     ^',
      '\ttotal() called at app.js line 2',
      '',
    ]);
  });

  test("is left out when the bug has no frame of the application's", async () => {
    const { stderr } = await crash(`
const cause = Object.assign(new TypeError('x'), { stack: 'TypeError: x\\n    at /app/node_modules/a/a.js:1:1' });
throw new Error('Report failed', { cause });`);
    expect(stderr).toMatch(/^app.js: .*TypeError: x at app.js line 2\n$/);
  });

  test('of a wrapped syntax error follows the name of its file', async () => {
    const { stderr } = await crash(
      "try { require('./bad.cjs'); } catch (cause) { throw new Error('No plugin', { cause }); }",
      { name: 'app.cjs', files: { 'bad.cjs': '\nlet a = ;\n' } },
    );
    expect(stderr).toContain('\tcaused by SyntaxError at bad.cjs line 2\n\tlet a = ;\n\t        ^\n');
  });

  test.runIf(process.features.typescript === 'strip').each([
    ['enum Color { Red }', '\tenum Color { Red }\n\t^^^^^^^^^^^^^^^^^^\n'],
    ['enum Color {\n  Red,\n\n  Green,\n}', '\tenum Color {\n'],
  ])('shows the TypeScript that Node cannot strip: %j', async (source, excerpt) => {
    const { stderr } = await crash(`const a: number = 1;\n${source}\nconsole.log(a);\n`, { name: 'app.ts' });
    expect(stderr).toMatch(/^app.ts: .*SyntaxError: TypeScript enum .* at app.ts line 2\n/);
    expect(stderr).toContain(excerpt);
  });
});

describe.concurrent('a cause inside a container', () => {
  const SETTLED = `import { readFile } from 'node:fs/promises';
    const results = await Promise.allSettled([new Error('only a value'), readFile('gone'), Promise.reject('no stock')]);`;
  const MISSING = "open 'gone': No such file or directory";

  test.each([
    ['throw results[1]', `Unable to ${MISSING}`],
    ['throw results', `Unable to ${MISSING}`],
    ["throw new Error('Failed to import', { cause: results[1] })", `Unable to import: ${MISSING}`],
    ["throw new Error('Failed to import', { cause: results })", `Unable to import: ${MISSING}`],
    [
      "throw new Error('Failed to import', { cause: { batch: { results } } })",
      `Unable to import: ${MISSING}`,
    ],
    ["throw new AggregateError(results, 'Failed to import')", `Unable to import: ${MISSING}`],
  ])('keeps its errno: %s', async (statement, line) => {
    const result = await crash(`${SETTLED}\n${statement}`);
    expect(firstLine(result)).toEqual([`app.js: ${line}`, 2]);
    expect(result.stderr).not.toMatch(/only a value|rejected|fulfilled/);
  });

  test('is only a fact when the container gives a reason of its own', async () => {
    const result = await crash(`${SETTLED}
      const cause = { reason: 'insufficient funds', previousAttempt: results[1].reason };
      throw new Error('Payment declined', { cause });`);
    expect(firstLine(result)).toEqual([
      'app.js: Unable to continue: Payment declined: insufficient funds',
      255,
    ]);
    expect(result.stderr).toMatch(/previousAttempt="ENOENT: /);
  });

  test('the other failures and the ids beside them are shown', async () => {
    const { stderr } = await crash(`${SETTLED}\nthrow { batch: 7, results }`);
    expect(stderr).toMatch(/\n {4}also: no stock\n {4}batch=7\n$/);
  });

  // These are the shapes of Effect 3's FiberFailure and Cause, and of Effect 4's Cause.
  test.each([
    `Object.assign(new Error('An unknown error occurred'), { [Symbol.for('effect/Runtime/FiberFailure/Cause')]: { _tag: 'Die', defect } })`,
    `{ _tag: 'Sequential', left: { _tag: 'Fail', error: 'no stock' }, right: { _tag: 'Die', defect } }`,
    `{ '~effect/Cause': '~effect/Cause', reasons: [{ _tag: 'Die', annotations: new Map(), defect }] }`,
  ])('is found in %s', async (thrown) => {
    const result = await crash(`${SETTLED}\nconst defect = results[1].reason;\nthrow ${thrown}`);
    expect(firstLine(result)).toEqual([`app.js: Unable to ${MISSING}`, 2]);
    expect(result.stderr).not.toContain('~effect');
  });

  test('a cycle, or a getter that throws, does not hide it', async () => {
    const result = await crash(`${SETTLED}
      const box = { get broken() { throw new Error('getter'); } };
      throw Object.assign(box, { box, results });`);
    expect(firstLine(result)).toEqual([`app.js: Unable to ${MISSING}`, 2]);
  });
});

// No test can fill a quota, so these errors are written out in the two forms that Node gives them.
describe.runIf(process.platform === 'linux').concurrent('an errno that libuv cannot name', () => {
  const unnamed = (number) => `Unknown system error -${number}`;

  test.each([
    [122, unnamed(122), `${unnamed(122)}: ${unnamed(122)}, mkdir 'up'`, 'Disk quota exceeded', 122],
    [116, 'UNKNOWN', "UNKNOWN: unknown error, mkdir 'up'", 'Stale file handle', 116],
    [524, unnamed(524), `${unnamed(524)}: ${unnamed(524)}, mkdir 'up'`, 'Unknown error 524', 12],
  ])('%d is read by its number', async (number, code, message, text, exitCode) => {
    const properties = JSON.stringify({ errno: -number, code, syscall: 'mkdir', path: 'up' });
    const { stderr, code: exit } = await crash(
      `throw Object.assign(new Error(${JSON.stringify(message)}), ${properties});`,
    );
    expect([stderr, exit]).toEqual([
      `app.js: Unable to create directory 'up': ${text} at app.js line 1\n`,
      exitCode,
    ]);
  });

  test('is found in a message that has lost its properties', async () => {
    const result = await crash(`throw new Error('Failed to save: ${unnamed(122)}: ${unnamed(122)}, write');`);
    expect(firstLine(result)).toEqual(['app.js: Unable to save: Disk quota exceeded', 122]);
  });
});
