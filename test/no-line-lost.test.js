import { describe, expect, test } from 'vitest';
import { program } from '../packages/exit-handler/test/program.js';
import { shell } from './support/processes.js';

const OURS = "pino({ transport: { target: '@cant/pino-transport' } })";
const IN_PROCESS = "pino((await import('@cant/pino-transport')).default())";
const LOG = "for (let count = 0; count < 20000; count++) logger.info('record %d', count);";
const CRASH = "fs.readFileSync('foo');";
const LINE = "app.js: Unable to open 'foo': No such file or directory at app.js line 2";
const FATAL = expect.stringMatching(new RegExp(`^\\[[\\d:.]+\\] FATAL \\(\\d+\\): ${LINE}$`));
// The handler waits only so long for a transport's text, and a busy machine can take longer to start a worker.
const WARM_UP =
  "logger.info('up'); while (!fs.statSync('log', { throwIfNoEntry: false })?.size) await sleep(10);";
const ENDED = expect.stringMatching(/ WARN \(\d+\): Ended by a crash with exit code 2 in \d+ ms$/);

describe.concurrent.each([
  ['our transport', OURS],
  ['ours in-process', IN_PROCESS],
  ['ours under pino 8', `(await import('pino8')).default${OURS.slice(4)}`],
  ['ours under pino 9', `(await import('pino9')).default${OURS.slice(4)}`],
  ['pino-pretty', "pino({ transport: { target: 'pino-pretty' } })"],
  ['pino-pretty in-process', "pino((await import('pino-pretty')).default())"],
  ['plain pino', 'pino()'],
  ['a file destination', "pino(pino.destination({ dest: '/dev/stdout', sync: false }))"],
  [
    'multistream',
    "pino({}, pino.multistream([pino.destination({ dest: 1, sync: false }), pino.destination('other')]))",
  ],
  ['console.log', '{ fatal() {}, info: console.log }'],
])('%s delivers all of 20,000 lines', (_name, logger) => {
  describe.each([
    ['a crash', CRASH, 2],
    ['SIGTERM', "setInterval(() => {}, 1000); process.kill(process.pid, 'SIGTERM');", 143],
  ])('on %s', (_ending, ending, code) => {
    test.each([
      ['a file', 'node app.js > log'],
      ['a slow pipe', 'node app.js | (sleep 1.5; cat > log)'],
    ])('to %s', async (_sink, script) => {
      const result = await shell(`${script}; exit $?`, {
        'app.js': program(LOG + ending, `{ timeout: 40_000, logger: ${logger} }`),
      });
      const numbers = [...result.read('log').matchAll(/record (\d+)/g)].map((match) => Number(match[1]));
      expect([numbers.length, numbers.every((number, index) => number === index), result.code]).toEqual([
        20_000,
        true,
        code,
      ]);
      expect(result.stderr).not.toContain('timeout');
    });
  });
});

describe.concurrent.each([
  ['in a worker', OURS],
  ['in-process', IN_PROCESS],
])('with our transport %s, the crash line', (_name, logger) => {
  const files = { 'app.js': program(`logger.info('before'); ${CRASH}`, `{ logger: ${logger} }`) };

  test.each(['node app.js > log 2>&1', 'node app.js 2>&1 | cat > log'])(
    'shows once, after the earlier records: %s',
    async (script) => {
      const source = program(`${WARM_UP} logger.info('before'); ${CRASH}`, `{ logger: ${logger} }`);
      const { read } = await shell(script, { 'app.js': source });
      expect(read('log').split('\n').slice(1)).toEqual([
        expect.stringMatching(/ before$/),
        FATAL,
        '    code=ENOENT',
        ENDED,
        '',
      ]);
    },
  );

  test('goes to the log too, where that is another file', async () => {
    const { stderr, read } = await shell('node app.js > log', files);
    expect([stderr, read('log').split('\n')[1]]).toEqual([
      `${LINE}\n`,
      expect.stringMatching(new RegExp(` FATAL \\(\\d+\\): ${LINE}$`)),
    ]);
  });
});

describe.concurrent.each([
  ['in a worker', "{ transport: { target: '@cant/pino-transport' } }", ''],
  [
    'as one of two targets',
    "{ transport: { targets: [{ target: '@cant/pino-transport' }, { target: 'pino/file', options: { destination: 'json' } }] } }",
    '',
  ],
  ['in-process', '{}', "(await import('@cant/pino-transport')).default()"],
])('where our transport shares stderr %s', (_name, options, stream) => {
  const logger = `pino({ ...${options}, mixin: () => ({ reqId: 'r7' }) }, ${stream || 'undefined'})`;
  async function logOf(body, handlerOptions = '') {
    const source = program(
      `${WARM_UP} ${body}`,
      `{ logEnding: false, logger: ${logger}, ${handlerOptions} }`,
    );
    const { read } = await shell('node app.js > log 2>&1', { 'app.js': source });
    // The first two lines are the warm-up record and its field.
    return read('log').trimEnd().split('\n').slice(2);
  }

  test("a crash shows once, with the transport's header and the record's fields", async () => {
    expect(await logOf(CRASH)).toEqual([FATAL, '    code=ENOENT reqId=r7']);
  });

  test("so does a failed hook's error", async () => {
    expect(await logOf("handler.onCleanup(() => { throw new Error('No lock'); });")).toEqual([
      expect.stringMatching(/ ERROR \(\d+\): app\.js: Unable to clean up: No lock at app\.js line 2$/),
      '    reqId=r7',
    ]);
  });

  test("the handler's own backtrace option still applies, under the header", async () => {
    const lines = await logOf(`(function load() { ${CRASH} })();`, "backtrace: 'always'");
    expect(lines).toEqual(expect.arrayContaining([FATAL, expect.stringMatching(/^\tload\b/)]));
  });

  test("and so does the handler's program option", async () => {
    expect((await logOf(CRASH, "program: 'billing'"))[0]).toMatch(/ FATAL \(\d+\): billing: Unable to open/);
  });
});

test('the crash line shows even if the transport hides its record', async () => {
  const logger = "pino((await import('@cant/pino-transport')).default({ minimumLevel: 70 }))";
  const files = { 'app.js': program(CRASH, `{ logger: ${logger} }`) };
  expect((await shell('node app.js > log 2>&1', files)).read('log')).toBe(`${LINE}\n`);
});

test('the crash line does not wait for a worker that is slow to start, and still shows once', async () => {
  const files = {
    'app.js': program(
      `logger.info('before'); ${CRASH}`,
      "{ timeout: 40_000, logger: pino({ transport: { target: './late.js' } }) }",
    ),
    'late.js': `import { statSync } from 'node:fs'; import { setTimeout as sleep } from 'node:timers/promises';
      while (!statSync('log').size) await sleep(10);
      export { default } from '@cant/pino-transport';`,
  };
  const { read, code } = await shell('node app.js > log 2>&1', files);
  expect([read('log').split('\n'), code]).toEqual([[LINE, expect.stringMatching(/ before$/), ENDED, ''], 2]);
});

test('the fatal record reaches a stdout that a process manager has diverted to its own file', async () => {
  const divert = "process.stdout.write = (text) => fs.appendFileSync('out', text)";
  const transport = "(await import('@cant/pino-transport')).default({ destination: process.stdout })";
  const files = { 'app.js': program(CRASH, `{ logger: (${divert}, pino(${transport})) }`) };
  const { read } = await shell('node app.js > log 2>&1', files);
  expect([read('log'), read('out')]).toEqual([`${LINE}\n`, expect.stringContaining(`): ${LINE}\n`)]);
});

test('replaying a saved log shows the fatal record', async () => {
  const files = { 'app.js': program(CRASH, '{ logger: pino(), logEnding: false }') };
  expect(
    (await shell('node app.js > log; pino-cant --no-header --program app.js log 2>&1', files)).stdout,
  ).toBe(`${LINE}\n`);
});
