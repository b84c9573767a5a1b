import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';
import { failure, log, NOON } from '../../../../test/support/records.js';

const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
const DEEP = nested(10_000);
const ERR = JSON.stringify(failure('no stock').err);
const ERRORS = [
  `{"level":50,"time":${NOON},"err":${ERR}}`,
  `{"level":40,"time":${NOON / 1000},"error":${ERR},"msg":"größe 日本語"}`,
  `{"level":"fatal","time":"${NOON}000000","msg":"Failed to save"}`,
  '{"level":50}',
  '{"level":50,"data":{"reason":"quota"},"level":3}',
  '{"severity":"ERROR","message":"Failed to save","log":"a","stream":"stdout"}',
  '{"level":50,"time":{"seconds":{"toString":1}},"msg":"odd time","pid":{"toString":1}}',
  `{"level":50,"msg":"deep","payload":${DEEP}}`,
  `{"level":50,"err":{"message":"deep","data":${DEEP}}}`,
];
const OTHERS = [
  `{"level":30,"time":${NOON},"msg":"hello"}`,
  '{"level":30,"msg":"Tank is full","level":87}',
  '{"level":40,"msg":"slow"}',
  `{"level":30,"time":${DEEP}}`,
  'plain text',
  '',
  '{"level":50,"msg":"cut sho',
  '"msg":"the end of one"}',
  '{"no":"level"}',
];

const TIME = '2026-12-21T09:14:02.123456789Z';
const each = (wrap) => (lines) => log(lines.flatMap(wrap));
const halves = (line) => [line.slice(0, 9), line.slice(9)];
const FORMS = {
  plain: log,
  gzip: (lines) => gzipSync(log(lines)),
  'UTF-16': (lines) => Buffer.from(`\ufeff${log(lines)}`, 'utf16le'),
  CRLF: (lines) => log(lines).replaceAll('\n', '\r\n'),
  CR: (lines) => log(lines).replaceAll('\n', '\r'),
  zeros: (lines) => '\0'.repeat(9000) + log(lines),
  prefix: each((line) => `web-1  | ${line}`),
  Docker: each((line) =>
    halves(`${line}\n`)
      .filter(Boolean)
      .map((piece) => ({ log: piece, stream: 'stdout', time: TIME })),
  ),
  CRI: each((line) => halves(line).map((piece, index) => `${TIME} stdout ${'PF'[index]} ${piece}`)),
  'Fluent Bit': each((line) =>
    halves(line).map((piece, index) => ({ stream: 'stdout', _p: 'PF'[index], log: piece })),
  ),
  FireLens: each((line) => ({ source: 'stdout', container_id: 'c', log: line })),
  Loki: each((line) => ({ labels: {}, line, timestamp: TIME })),
  pm2: (lines) =>
    log(
      log(lines)
        .match(/.{1,700}/gs)
        .map((message) => ({ message, type: 'out', process_id: 0 })),
    ),
  journald: each((line) =>
    halves(line).flatMap((MESSAGE, index) => [
      {
        MESSAGE,
        CONTAINER_PARTIAL_ID: 'a',
        CONTAINER_PARTIAL_MESSAGE: 'true',
        CONTAINER_PARTIAL_LAST: `${index > 0}`,
      },
      { MESSAGE: 'between' },
    ]),
  ),
  aws: (lines) => JSON.stringify({ events: lines.map((message) => ({ message })) }, null, 4),
  gcloud: (lines) =>
    JSON.stringify(
      lines.map((textPayload) => ({ textPayload, logName: 'stdout' })),
      null,
      2,
    ),
};

describe.concurrent.each(Object.entries(FORMS))('%s', (_name, write) => {
  test('the count is the number of errors planted, among damaged lines', async () => {
    const line = fc.constantFrom(...ERRORS, ...OTHERS);
    // Several files in one run, since each run is a process.
    const logs = fc
      .sample(fc.array(line, { maxLength: 25, size: 'max' }), 8)
      .map((lines) => [...lines, ERRORS[0], OTHERS[0]]);
    const files = Object.fromEntries(logs.map((lines, index) => [index, write(lines)]));
    const planted = logs.flat().filter((one) => ERRORS.includes(one)).length;
    const { stdout, stderr, code } = await cli(['--summary', ...Object.keys(files)], '', { files });
    expect([Number(/^(\d+) errors of/m.exec(stdout)[1]), stderr, code]).toEqual([planted, '', 0]);
  });
});

describe.concurrent('an odd record costs no other', () => {
  const odd = [...ERRORS.slice(-3), OTHERS[3], `{"severity":"ERROR","jsonPayload":${DEEP}}`];
  const input = log([...odd, { level: 50, time: NOON, msg: 'the last' }]);
  test.each([
    [''],
    ['--summary'],
    ['--summary --format json'],
    ['--format json'],
    ['--merge --fold'],
    ['--where pid!=1'],
  ])('with %j', async (flags) => {
    expect(await cli(flags.split(' ').filter(Boolean), input)).toMatchObject({
      stdout: expect.stringContaining('the last'),
      stderr: '',
      code: 0,
    });
  });
});

describe.concurrent('what the summary could not count', () => {
  test('errors below errorLevel are told of, with the flag that counts them', async () => {
    const input = log([
      { ...failure('no stock'), level: 25 },
      { ...failure('no price'), level: 30 },
    ]);
    expect((await cli(['--summary'], input)).stdout).toBe(
      'Nothing was counted in 2 records\nNot counted: 2 errors at a lower level. To count them, add --errorLevel 25\n',
    );
    expect((await cli(['--summary', '--errorLevel', '25'], input)).stdout).toContain('2 errors of ');
    expect((await cli(['--summary', '--format', 'json'], input)).stderr).toContain('--errorLevel 25');
  });

  test.each([
    ['plain text', 'Error: boom\n    at a.js:1:1\n'],
    [
      'OpenTelemetry',
      log([
        { severityText: 'ERROR', body: 'boom' },
        { severityText: 'INFO', body: 'hi' },
      ]),
    ],
  ])('%s gets a notice, and does not pass the gate', async (_name, other) => {
    const files = { other, clean: log([{ level: 30, msg: 'hello' }]) };
    expect(await cli(['--summary', 'other'], '', { files })).toMatchObject({
      stdout: 'No record was read\n2 lines were not records\n',
      stderr: expect.stringContaining("No record with a level was found in the 2 lines of 'other'"),
      code: 0,
    });
    for (const flags of [['--fail'], ['--fail', '--summary', '--where', 'a=1']]) {
      const { stdout, code } = await cli([...flags, 'clean', 'other'], '', { files });
      expect([stdout.includes('No errors'), code]).toEqual([false, 65]);
    }
  });

  test('a stack under trace is such an error too', async () => {
    const input = log([{ level: 30, msg: 'retrying', trace: 'Error: boom\n    at /a.js:1:1' }]);
    expect((await cli(['--summary'], input)).stdout).toContain('Not counted: 1 error at a lower level');
  });

  test.each(['--summary', '--fail'])('an empty input gets a notice from %s', async (flag) => {
    expect(await cli([flag], '\n')).toMatchObject({
      stdout: expect.not.stringContaining('No errors'),
      stderr: 'pino-cant: Nothing was read from stdin, which is empty.\n',
      code: 0,
    });
  });

  test('a clean log with a banner passes', async () => {
    expect(await cli(['--summary', '--fail'], log(['> start', { level: 30, msg: 'hello' }]))).toMatchObject({
      stdout: 'No errors in 1 record\n1 line was not a record\n',
      stderr: '',
      code: 0,
    });
  });
});
