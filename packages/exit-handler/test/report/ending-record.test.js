import http from 'node:http';
import { describe, expect, test } from 'vitest';
import { run, shell, start } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const kill = (signal) => `setInterval(() => {}, 1000); process.kill(process.pid, '${signal}');`;
const SLOW_HOOK = 'handler.onCleanup(function closePool() { return sleep(60_000); });';
const POOL = ['closePool at app.js line 2'];
const recordsIn = (text) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));

describe.concurrent.each([
  ['plain pino', 'pino()'],
  ['a worker transport', "pino({ transport: { target: 'pino/file' } })"],
])('the last record, with %s', (_name, logger) => {
  test.each([
    [kill('SIGTERM'), 30, { cause: 'signal', signal: 'SIGTERM' }],
    [kill('SIGALRM'), 40, { cause: 'signal', signal: 'SIGALRM' }],
    ['handler.shutdown();', 30, { cause: 'shutdown', exitCode: 0 }],
    ['handler.shutdown(3);', 40, { cause: 'shutdown', exitCode: 3 }],
    ['process.exit();', 30, { cause: 'exit', exitCode: 0 }],
    ['process.exit(4);', 40, { cause: 'exit', exitCode: 4 }],
    ['process.exitCode = 5;', 40, { cause: 'natural', exitCode: 5 }],
    ["fs.readFileSync('foo');", 40, { cause: 'crash', exitCode: 2 }],
    [`${SLOW_HOOK} process.exit();`, 40, { cause: 'exit', exitCode: 0, hooksSkipped: POOL }],
    [
      "handler.onCleanup(function closePool() { fs.readFileSync('foo'); });",
      40,
      { cause: 'natural', exitCode: 2, hooksFailed: POOL },
    ],
    [
      `handler.onStop(() => { setTimeout(() => fs.readFileSync('foo')); return sleep(50); }); ${kill('SIGINT')}`,
      40,
      { cause: 'signal', signal: 'SIGINT', crashed: true },
    ],
    [
      `${SLOW_HOOK} handler.onCleanup(() => void setTimeout(() => process.kill(process.pid), 700)); ${kill('SIGTERM')}`,
      40,
      { cause: 'signal', signal: 'SIGTERM', secondSignal: true, hooksSkipped: POOL },
    ],
  ])('after %s', async (body, level, ending) => {
    const records = recordsIn((await run(program(body, `{ logger: ${logger} }`))).stdout);
    expect(records.filter((record) => record.cantEnding)).toEqual([records.at(-1)]);
    expect(records.at(-1).level).toBe(level);
    expect(records.at(-1).cantEnding).toEqual({ durationMs: expect.any(Number), ...ending });
  });
});

describe.concurrent('the last record', () => {
  test('tells of hooks that hung or were skipped, and of the time', async () => {
    const body = `handler.onCleanup(() => sleep(60_000)); ${SLOW_HOOK} ${kill('SIGTERM')}`;
    const [{ msg, cantEnding }] = recordsIn(
      (await run(program(body, '{ logger: pino(), timeout: 300 }'))).stdout,
    );
    expect(msg).toMatch(/^Ended by SIGTERM in \d+ ms: 1 hook hung, 1 hook skipped$/);
    expect(cantEnding).toMatchObject({ hooksHung: POOL, hooksSkipped: ['anonymous at app.js line 2'] });
    expect(cantEnding.durationMs).toBeGreaterThan(290);
  });

  test.each([
    ['the timeout', '', 'GET /reset/abc'],
    ['the timeout, redacted', "{ redact: ['req.url'] }", 'GET [Redacted]'],
  ])('lists the requests cut at %s', async (_name, options, route) => {
    const body = `const server = (await import('node:http')).createServer(() => { ${kill('SIGTERM')} });
      installCantExitHandler({ server: server.listen(0, '127.0.0.1', () => console.log(server.address().port)) });`;
    const { printed, done } = start(program(body, `{ logger: pino(${options}), timeout: 200 }`));
    http.get(`http://127.0.0.1:${Number(await printed('\n'))}/reset/abc?key=hunter2`).on('error', () => {});
    const { stdout, stderr } = await done;
    expect(recordsIn(stdout)).toMatchObject([{ level: 40, cantEnding: { requestsCut: [route] } }]);
    expect(stdout + stderr).not.toMatch(options ? /abc|hunter2/ : /hunter2/);
  });

  test.each([
    ['', '{ logger: pino() }'],
    [kill('SIGTERM'), '{ logger: pino(), logEnding: false }'],
    ['handler.shutdown(3);', '{ logger: { fatal: console.log, flush() {} } }'],
  ])('is not written after %j with %s', async (body, options) => {
    expect(await run(program(body, options))).toMatchObject({ stdout: '', stderr: '' });
  });

  test.each([
    "pino.transport({ target: 'pino/file' })",
    "fs.createWriteStream('log')",
    "pino.destination('log')",
  ])('raises no error in a stream that a hook has ended: %s', async (stream) => {
    const body = `const stream = ${stream}; installCantExitHandler({ logger: pino(stream) });
        handler.onCleanup(() => void stream.end()); await sleep(100); handler.shutdown();`;
    expect(await run(program(body))).toMatchObject({ stderr: '', code: 0 });
  });

  test.each(['', "process.on('exit', () => {});"])(
    'asks no flush of a transport that a hook has ended, while its worker lingers: %s',
    async (listener) => {
      const files = {
        // The late exit widens a gap that is otherwise under a millisecond.
        'lingering.js': `import pino from 'pino';
          const { exit } = process;
          process.exit = (code) => setTimeout(exit, 300, code);
          export default () => pino.destination({ dest: 'log' });`,
        'app.js': program(`const stream = pino.transport({ target: './lingering.js' }), log = pino(stream);
          installCantExitHandler({ logger: log }); ${listener}
          handler.onCleanup(() => { log.info('last'); stream.end(); }); handler.shutdown();`),
      };
      const { stdout, ...rest } = await shell('node app.js && cat log', files);
      expect(rest).toMatchObject({ stderr: '', code: 0 });
      expect(recordsIn(stdout).map(({ msg }) => msg)).toEqual(['last']);
    },
  );

  test('follows every record, each once, when process.exit meets a slow reader', async () => {
    const body = 'for (let count = 0; count < 5000; count++) logger.info({ count }); process.exit();';
    const { stdout } = await shell('node app.js | (sleep 2.5; cat)', {
      'app.js': program(body, '{ logger: pino() }'),
    });
    const records = stdout.trimEnd().split('\n').map(JSON.parse);
    expect([records.length, records.at(-1).cantEnding.cause]).toEqual([5001, 'exit']);
  });

  test('does not hold process.exit when the reader has gone', async () => {
    const files = {
      'app.js': program("await sleep(300); logger.info('x'); process.exit(3);", '{ logger: pino() }'),
    };
    expect((await shell('node app.js | true', files)).code).toBe(3);
  });
});
