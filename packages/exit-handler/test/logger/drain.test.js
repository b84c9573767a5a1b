import { describe, expect, test } from 'vitest';
import { run } from '../../../../test/support/processes.js';
import { program } from '../program.js';

const CRASH = "fs.readFileSync('foo');";
const LINE = "app.js: Unable to open 'foo': No such file or directory at app.js line 2\n";
const TERM = 'stayAlive(); process.kill(process.pid);';
const patient = (logger) => `{ timeout: 600_000, logger: ${logger} }`;

test.concurrent.each(['pino8', 'pino9', 'pino'])(
  '%s loses none of 3,000 records of non-ASCII text',
  async (name) => {
    const logger = `await import('${name}').then(({ default: make }) => make(make.destination({ dest: 'log', sync: false })))`;
    const body = `for (let count = 0; count < 3000; count++) logger.info({ count }, 'größe 日本語 '.repeat(9)); ${CRASH}`;
    const { read } = await run(program(body, patient(logger)));
    const records = read('log').trimEnd().split('\n').map(JSON.parse);
    expect(records.map(({ count, level }) => count ?? level)).toEqual([...Array(3000).keys(), 60, 40]);
  },
);

test.concurrent.each([
  [CRASH, { code: 2, stderr: LINE }],
  [TERM, { signal: 'SIGTERM', stderr: '' }],
])('pino-pretty on process.stdout is not waited for after %s', async (ending, expected) => {
  const logger = "pino((await import('pino-pretty')).default({ destination: process.stdout }))";
  const result = await run(
    program(`for (let count = 0; count < 5000; count++) logger.info('record'); ${ending}`, patient(logger)),
  );
  expect(result).toMatchObject(expected);
  expect(result.stdout.match(/record/g)).toHaveLength(5000);
});

describe.concurrent('a log that cannot be written is said once, with its cause', () => {
  const inMissingFolder = "pino(pino.destination({ dest: 'no/log', sync: false }))";
  const files = {
    'fails.js': `import { Writable } from 'node:stream';
      export default () => new Writable({ write: (_chunk, _encoding, done) => done(), final: (done) => done(new Error('the collector refused')) });`,
  };
  test.each([
    [inMissingFolder, "logger.info('x'); stayAlive();", 'No such file or directory', 2],
    [inMissingFolder, "logger.info('x'); handler.shutdown(3);", 'No such file or directory', 3],
    [
      "pino(pino.destination({ dest: '/dev/full', sync: false }))",
      "logger.info('x'); handler.shutdown(3);",
      'No space left on device',
      3,
    ],
    [
      "pino({ transport: { target: 'pino/file', options: { destination: '/dev/full' } } })",
      "logger.info('x'); handler.shutdown(3);",
      'No space left on device',
      3,
    ],
    [
      "pino({ transport: { target: './fails.js' } })",
      "logger.info('x'); handler.shutdown();",
      'the collector refused',
      0,
    ],
    ["pino({ transport: { target: './fails.js' } })", "logger.info('x');", 'the collector refused', 0],
  ])('%s, then %s', async (logger, body, cause, code) => {
    const result = await run(program(body, patient(logger)), { files });
    expect([result.stderr.split('\n').filter((line) => /^\S/.test(line)), result.code]).toEqual([
      [expect.stringContaining(cause)],
      code,
    ]);
  });
});

test.concurrent('a pipeline gets its records out before a signal with no graceful ending', async () => {
  const logger =
    "pino({ transport: { pipeline: [{ target: '@cant/pino-transport' }, { target: 'pino/file', options: { destination: 'log' } }] } })";
  const body = `await sleep(1500); for (let count = 0; count < 5000; count++) logger.info('record');
    stayAlive(); process.kill(process.pid, 'SIGALRM');`;
  const { read, signal } = await run(program(body, patient(logger)));
  expect([read('log').match(/record/g).length, signal]).toEqual([5000, 'SIGALRM']);
});
