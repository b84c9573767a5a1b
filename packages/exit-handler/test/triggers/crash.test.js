import { describe, expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';
import { HOOK, program } from '../program.js';

const MISSING = "app.js: Unable to open 'foo': No such file or directory at app.js line 2\n";
const NO_REASON = 'A promise was rejected with undefined, and nothing handled it';
const THROWN = 'app.js: Unable to continue: x at app.js line 2\n';

describe.concurrent('a crash prints its line and exits with die’s code', () => {
  test.each([
    ["fs.readFileSync('foo')", MISSING, 2],
    ["setTimeout(() => fs.readFileSync('foo'))", MISSING, 2],
    ["execSync('exit 3')", "app.js: Unable to run 'exit 3': program returned 3 at app.js line 2\n", 3],
    ["throw new Error('x')", THROWN, 255],
    ["Promise.reject(new Error('x'))", THROWN, 255],
    ["Promise.reject(new Error('x')).catch(handler.fail)", THROWN, 255],
    ["Promise.reject('text')", 'app.js: Unable to continue: text\n', 255],
    ['Promise.reject()', `app.js: Unable to continue: ${NO_REASON}\n`, 255],
    ['setTimeout(() => { throw null })', 'app.js: Unable to continue: null\n', 255],
    ["Promise.reject({ code: 'EACCES' })", 'app.js: Unable to continue: Permission denied\n', 13],
    [
      "for (;;) fs.openSync('app.js')",
      "app.js: Unable to open 'app.js': Too many open files at app.js line 2\n",
      24,
    ],
    ["process.on('exit', () => { throw new Error('x') })", THROWN, 255],
  ])('%s', async (body, stderr, code) => {
    expect(await run(program(body))).toMatchObject({ stdout: '', stderr, code });
  });

  test('after the hooks', async () => {
    expect(await run(program(`${HOOK}\nfs.readFileSync('foo')`))).toMatchObject({
      stdout: 'hook ENOENT undefined 2\ndone\n',
      code: 2,
    });
  });

  test.each([
    ['(error, computed) => computed + 1', 3],
    ['() => 0', 1],
    ['() => 256', 255],
    ['() => undefined', 2],
    ["() => { throw new Error('no') }", 2],
  ])('or with the code of %s', async (exitCode, code) => {
    expect((await run(program("fs.readFileSync('foo')", `{ exitCode: ${exitCode} }`))).code).toBe(code);
  });

  test.each(['strict', 'warn-with-error-code'])('once under --unhandled-rejections=%s', async (mode) => {
    const flags = [`--unhandled-rejections=${mode}`];
    expect(await run(program("Promise.reject('x')"), { flags })).toMatchObject({
      stderr: 'app.js: Unable to continue: x\n',
      code: 255,
    });
  });

  test('but not for a rejection that Node was told to let pass', async () => {
    const flags = ['--unhandled-rejections=none'];
    expect(await run(program("Promise.reject(new Error('x'))"), { flags })).toMatchObject({
      stderr: '',
      code: 0,
    });
  });
});

test("a crash keeps an error's Set, Map, Buffer and false", async () => {
  const properties = `{ ids: new Set([1, 2]), limits: new Map([['max', 5], ['token', 'hunter2']]), retryable: false,
    head: Buffer.from('GET /'), magic: Buffer.of(0, 255) }`;
  const { stderr } = await run(program(`throw Object.assign(new Error('x'), ${properties});`));
  expect(stderr.split('\n')[1]).toBe(
    '    ids=[1,2] limits={"max":5,"token":"***"} head="GET /" magic="<2 bytes: 00 ff>" retryable=false',
  );
});

describe.concurrent('the logger gets one fatal record', () => {
  test.each([
    ["throw new Error('x')", 'x'],
    ["throw Object.freeze(new Error('x'))", 'x'],
    ["throw Object.defineProperty(new Error('x'), 'bad', { enumerable: true, get() { throw 1 } })", 'x'],
    ['Promise.reject()', NO_REASON],
  ])('%s', async (body, message) => {
    const { stdout, stderr } = await run(
      program(
        body,
        "{ logger: pino({ name: 'api', errorKey: 'boom', serializers: { boom: pino.stdSerializers.err } }).child({}) }",
      ),
    );
    const { level, boom } = JSON.parse(stdout.split('\n')[0]);
    expect([level, boom.message ?? boom]).toEqual([60, message]);
    expect(stderr).toMatch(new RegExp(`^api: Unable to continue: ${message}.*\n$`));
  });
});

describe.concurrent('an unsettled top-level await', () => {
  const line = 'app.js: Unable to finish: a top-level await never settled\n';
  // Node 22 and later add a warning of their own, which shows where.
  const flags = ['--no-warnings'];

  test.each(['', HOOK])('is one line and exit 13, hook or none', async (hook) => {
    expect(await run(program(`${hook} await new Promise(() => {})`), { flags })).toMatchObject({
      stderr: line,
      code: 13,
    });
  });

  test('never tells a hook one exit code and exits with another, after process.exitCode = 0', async () => {
    const hook = 'handler.onCleanup(({ code }) => console.log(String(code)));';
    const body = `${hook} process.exitCode = 0; await new Promise(() => {})`;
    const { stdout, code } = await run(program(body), { flags });
    // Node 20 exits with 0 here. Later versions exit with 13, which they decide only after the hooks have run.
    expect(['0\n0', 'undefined\n13']).toContain(`${stdout}${code}`);
  });

  test.each([
    'process.exit(13)',
    'process.exitCode = 13',
    "process.on('beforeExit', () => process.exit(13))",
  ])('is not %s', async (body) => {
    expect(await run(program(body))).toMatchObject({ stderr: '', code: 13 });
  });
});

describe.concurrent('a syntax error shows its file and line', () => {
  const files = { 'bad.js': '\n\nexport const a = ;', 'bad.cjs': '\n\nconst a = ;' };
  const flags = ['--import', '@cant/exit-handler/register'];

  test.each([
    ["import './bad.js';", 'bad.js'],
    ["await import('./bad.js');", 'bad.js'],
    ["import './bad.cjs';", 'bad.cjs'],
  ])('%s', async (source, file) => {
    const { stderr, code } = await run(source, { files, flags });
    expect(stderr.split('\n')[0]).toBe(
      `app.js: Unable to continue: SyntaxError: Unexpected token ';' at ${file} line 3`,
    );
    expect([stderr.includes('const a = ;'), code]).toEqual([true, 255]);
  });

  test('and one from JSON.parse points at its caller', async () => {
    expect((await run("JSON.parse('{');", { flags })).stderr).toMatch(
      /^app\.js: Unable to continue: SyntaxError: .* at app\.js line 1\n\tJSON\.parse/,
    );
  });
});

describe.concurrent('a crash during another ending never exits 0', () => {
  const TERM = 'stayAlive(); process.kill(process.pid);';

  test('when rejections go on until the signal is raised again', async () => {
    // An immediate, unlike a 1 ms interval, is sure to run in the last turn of the event loop.
    const body = `const reject = () => { Promise.reject(new Error('x')); setImmediate(reject); };
      handler.onCleanup(() => { reject(); setInterval(() => Promise.reject(new Error('x')), 1); return sleep(50); });`;
    expect(await run(program(body + TERM))).toMatchObject({ code: null, signal: 'SIGTERM' });
  });

  test.each([
    [TERM, 'process.exit(0)', 2],
    [TERM, 'process.exit(1)', 2],
    [TERM, 'process.exit(7)', 7],
    ['handler.shutdown(3);', 'process.exit(0)', 3],
    ['handler.shutdown(1);', 'process.exit()', 1],
    ['handler.shutdown(3);', "process.on('exit', () => { process.exitCode = 0; })", 3],
  ])('after %j, when a hook calls %s', async (ending, exit, code) => {
    const body = `handler.onCleanup(async () => { Promise.reject({ code: 'ENOENT' }); await sleep(10); ${exit}; });`;
    expect((await run(program(body + ending))).code).toBe(code);
  });
});
