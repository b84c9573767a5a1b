import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { run, shell } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const CRASH = "fs.readFileSync('foo');";
const LINE = "app.js: Unable to open 'foo': No such file or directory at app.js line 2\n";

describe.concurrent('a crash keeps its line and its code', () => {
  test.each([
    [
      'a logger that throws',
      '',
      '{ logger: { fatal() { throw new Error() }, flush() { throw new Error() } } }',
    ],
    ['a logger that rejects', '', '{ logger: { async fatal() { throw new Error() }, flush() {} } }'],
    ['a logger that blocks', '', '{ timeout: 400, logger: { fatal() { for (;;); }, flush() {} } }'],
    ['a logger that exits 0', '', '{ logger: { fatal: () => process.exit(0) } }'],
    [
      'a file opened in the same tick',
      '',
      "{ logger: pino(pino.destination({ dest: 'log', sync: false })) }",
    ],
    ['a hook that exits 0', 'handler.onCleanup(() => process.exit(0));', '{}'],
    ['a hook that sets exitCode', 'handler.onCleanup(() => { process.exitCode = 9; });', '{}'],
    ['a hook that shuts down', 'handler.onCleanup(() => handler.shutdown(0));', '{}'],
    ['an exit listener that sets 0', "process.on('exit', () => { process.exitCode = 0; });", '{}'],
    ['an exit listener that blocks', "process.on('exit', () => { for (;;); });", '{ timeout: 200 }'],
    ['a listener that exits first', "process.on('uncaughtException', () => process.exit());", '{}'],
    ['a stderr that throws', 'process.stderr.write = () => { throw new Error(); };', '{}'],
    ['a shutdown under way', 'handler.shutdown(0);', '{}'],
  ])('with %s', async (_name, body, options) => {
    expect(await run(program(body + CRASH, options))).toMatchObject({ stderr: LINE, code: 2 });
  });

  test('with no file descriptor to spare', async () => {
    const body = `try { for (;;) fs.openSync('app.js'); } catch {} handler.onCleanup(() => console.log('hook')); throw { code: 'ENOENT' };`;
    const { stdout, code } = await run(program(body, '{ logger: pino() }'));
    // Sorted, since pino writes from the thread pool and `console.log` can overtake it.
    expect([stdout.trimEnd().split('\n').sort(), code]).toEqual([
      ['hook', expect.stringMatching(/^\{"level":40,/), expect.stringMatching(/^\{"level":60,/)],
      2,
    ]);
  });

  test('with a logger that never flushes', async () => {
    expect(
      await run(program(CRASH, '{ timeout: 200, logger: { fatal() {}, flush(done) {} } }')),
    ).toMatchObject({
      stderr: `${LINE}app.js: Unable to write all of the output: the timeout came first\n`,
      code: 2,
    });
  });

  test('with errors that keep coming during the cleanup', async () => {
    const body =
      "let count = 0; handler.onCleanup(() => { setInterval(() => { throw new Error('again ' + count++); }); return sleep(300); });";
    const { stderr, code } = await run(program(body + CRASH));
    expect([
      stderr.startsWith(`${LINE}app.js: Unable to continue: again 0`),
      stderr.split('\n').length <= 7,
      code,
    ]).toEqual([true, true, 2]);
  });

  test.each(['node app.js 2>&-', 'node app.js 2>/dev/full', 'node app.js 2>&1 | true'])(
    'its code, at least, under %s',
    async (script) => {
      expect((await shell(script, { 'app.js': program(`await sleep(200); ${CRASH}`) })).code).toBe(2);
    },
  );
});

describe.concurrent.each([
  ['console.log', '{ fatal() {}, info: console.log }'],
  ['plain pino', 'pino()'],
  ['our transport', "pino({ transport: { target: '@cant/pino-transport' } })"],
  ['ours in-process', "pino((await import('@cant/pino-transport')).default())"],
  ['pino-pretty', "pino({ transport: { target: 'pino-pretty' } })"],
  ['pino-pretty in-process', "pino((await import('pino-pretty')).default())"],
])('with %s', (_name, logger) => {
  const files = {
    'app.js': program(
      `for (let count = 0; count < 20000; count++) logger.info('line'); ${CRASH}`,
      `{ timeout: 1000, logger: ${logger} }`,
    ),
  };

  // The reader leaves only once the program has, so a program that waits for it fails the test.
  test('a stalled reader does not hold it', async () => {
    const script = '(node app.js; echo $? > code) | until [ -s code ]; do sleep 0.1; done';
    const { stderr, read } = await shell(script, files);
    expect([stderr.startsWith(LINE), read('code')]).toEqual([true, '2\n']);
  });

  test('a vanished reader does not change the code', async () => {
    const { stderr, code } = await shell('node app.js | true', files);
    expect([stderr.startsWith(LINE), code]).toEqual([true, 2]);
  });
});

test.concurrent.each([
  ['stayAlive(); process.kill(process.pid);', { signal: 'SIGTERM' }],
  ['handler.shutdown(3);', { code: 3 }],
])('a crash during %j gets its record and its termination log', async (ending, expected) => {
  const body = `handler.onCleanup(() => { setTimeout(() => { ${CRASH} }); return sleep(100); }); ${ending}`;
  const result = await run(program(body, "{ logger: pino(), terminationLog: 'last' }"));
  expect(result).toMatchObject({ stderr: LINE, ...expected });
  expect([result.stdout.match(/"level":60.*"ENOENT"/g)?.length, result.read('last')]).toEqual([1, LINE]);
});

describe.concurrent("a failed hook's error", () => {
  const HOOK = "handler.onCleanup(() => { throw Object.assign(new Error('No lock'), { ssn: '123-45' }); });";

  test.each(['', 'process.exit(0);'])('goes to the logger, redacted, after %j', async (ending) => {
    const { stdout, stderr } = await run(program(HOOK + ending, "{ logger: pino({ redact: ['err.ssn'] }) }"));
    const records = stdout.trimEnd().split('\n').map(JSON.parse);
    expect(records).toContainEqual(
      expect.objectContaining({
        level: 50,
        msg: 'Unable to clean up',
        err: expect.objectContaining({ message: 'No lock' }),
      }),
    );
    expect(stdout + stderr).not.toContain('123-45');
  });

  test('shows once where our transport shares stderr', async () => {
    const files = {
      'app.js': program(HOOK, "{ logger: pino({ transport: { target: '@cant/pino-transport' } }) }"),
    };
    expect((await shell('node app.js 2>&1', files)).stdout.match(/No lock/g)).toHaveLength(1);
  });
});

describe.concurrent('a burst of 20,000 rejections', () => {
  const burst = (message) =>
    `Array.from({ length: 20000 }).forEach(async (_, index) => { throw new Error(${message}); });`;
  const reasonsIn = (stderr) => [...stderr.matchAll(/continue: (.*) at app/g)].map(([, reason]) => reason);

  test.each([
    ["'item ' + index", [0, 1, 2, 3, 4, 5].map((index) => `item ${index}`)],
    ["index < 19999 ? 'common' : 'rare'", ['common', 'rare']],
  ])('of %s prints the first few, and counts the rest', async (message, reasons) => {
    const { stdout, stderr, code } = await run(program(burst(message), '{ logger: pino() }'));
    expect([reasonsIn(stderr), code]).toEqual([reasons, 255]);
    expect(stdout.trimEnd().split('\n').map(JSON.parse)).toMatchObject([
      { level: 60 },
      {
        cantEnding: { moreCrashes: 19_999 },
        msg: expect.stringMatching(/: 19999 more errors went uncaught$/),
      },
    ]);
  });

  test('serializes only a few of its errors, which is what takes the time', async () => {
    const logger =
      'pino({ serializers: { err: (error) => (globalThis.calls++, pino.stdSerializers.err(error)) } })';
    const body = `globalThis.calls = 0; handler.onCleanup(() => fs.writeFileSync('calls', String(calls)));`;
    const { read } = await run(program(body + burst("'same'"), `{ logger: ${logger} }`));
    expect(Number(read('calls'))).toBeLessThan(50);
  });
});

test('a rejection that Node reports twice in strict mode is one crash', async () => {
  const { stdout } = await run(program("Promise.reject(new Error('x'));", '{ logger: pino() }'), {
    flags: ['--unhandled-rejections=strict'],
  });
  expect(JSON.parse(stdout.split('\n')[1]).msg).toMatch(/^Ended by a crash with exit code 255( in \d+ ms)?$/);
});

test('the termination log gets the first line that has text', async () => {
  const body = "(await import('@cant/core')).cant('\\nfind PORT');";
  const { read } = await run(program(body, "{ terminationLog: 'last' }"));
  expect(read('last')).toBe('app.js: Unable to find PORT at app.js line 2\n');
});

describe.concurrent('on a terminal', () => {
  const onTerminal = (options, env) =>
    shell(
      `script -qc '"$NODE" app.js' /dev/null`,
      { 'app.js': program(CRASH, options) },
      { env: { TERM: 'xterm', ...env } },
    );

  test.each([
    ['no logger', "{ terminationLog: 'last' }"],
    ['a logger', "{ terminationLog: 'last', logger: pino(pino.destination('log')) }"],
  ])('the line is coloured with %s, and the termination log is not', async (_name, options) => {
    const { stdout, read } = await onTerminal(options);
    expect(stdout).toContain('\x1b[31m');
    expect([stripVTControlCharacters(stdout).replace('\r', ''), read('last')]).toEqual([LINE, LINE]);
  });

  test.each([{ NO_COLOR: '1' }, { FORCE_COLOR: '0' }, { TERM: 'dumb' }])(
    '%j turns colour off',
    async (env) => {
      expect((await onTerminal('{}', env)).stdout.replace('\r', '')).toBe(LINE);
    },
  );
});
