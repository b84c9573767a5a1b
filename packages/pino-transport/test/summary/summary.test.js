import { gzipSync } from 'node:zlib';
import { prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CLI, cli, startCommand } from '../../../../test/support/processes.js';
import { folderWith } from '../../../../test/support/scratch.js';

const NOON = Date.parse('2026-12-21T12:00:00Z');
const failure = (message, fields, at = '/app/src/db.js:12:3') => ({
  level: 50,
  name: 'api',
  err: { type: 'Error', message, stack: `Error: ${message}\n    at ${at}`, ...fields },
});
const log = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const asJson = prettyFactory({ format: 'json' });
const fingerprint = (record) =>
  JSON.parse(asJson(JSON.stringify(typeof record === 'string' ? failure(record) : record))).cant.fingerprint;

const INCIDENT = [
  { ...failure('Order 8812 is locked'), level: 40, time: NOON },
  ...[1, 2, 3].map((host) => ({
    ...failure(`connect ECONNREFUSED 10.0.0.${host}:5432`),
    time: NOON + 3_600_000 + host * 1000,
  })),
  { level: 30, time: NOON, msg: 'fine' },
  { ...failure('Order 7 is locked'), level: 40, time: NOON + 86_400_000 },
];

test.concurrent('each kind shows once, the most frequent first, over all the files', async () => {
  const files = { new: `banner\n${log(INCIDENT.slice(0, 2))}`, 'old.gz': gzipSync(log(INCIDENT.slice(2))) };
  expect((await cli(['--summary', 'new', 'old.gz'], '', { files, env: { TZ: 'UTC' } })).stdout).toBe(
    `    3  ERROR  api: Unable to connect to 10.0.0.1:5432: Connection refused at /app/src/db.js line 12
              █▁▁▁▁▁▁▁▁▁▁▁  Dec 21 13:00:01 to 13:00:03
    2  WARN   api: Order 8812 is locked at /app/src/db.js line 12
              █▁▁▁▁▁▁▁▁▁▁█  Dec 21 12:00:00 to Dec 22 12:00:00
5 errors of 2 kinds in 6 records
`,
  );
});

test.concurrent("as JSON, a kind has the fingerprint of its records' cant field", async () => {
  const [first] = (await cli(['--summary', '--format', 'json'], log(INCIDENT))).stdout.split('\n');
  expect(JSON.parse(first)).toEqual({
    count: 3,
    first: '2026-12-21T13:00:01.000Z',
    last: '2026-12-21T13:00:03.000Z',
    fingerprint: fingerprint(INCIDENT[2]),
    level: 'error',
    line: expect.stringContaining('Connection refused'),
  });
});

test.concurrent('kinds beyond the limit are counted together', async () => {
  const word = (number) => [...String(number)].map((digit) => 'ghijklmnop'[digit]).join('');
  const { stdout } = await cli(
    ['--summary'],
    log(Array.from({ length: 1005 }, (_, index) => failure(`no ${word(index)}`))),
  );
  expect(stdout.split('\n').slice(-3)).toEqual([
    '    5  ERROR  Errors of other kinds than the first 1,000',
    '1,005 errors of more than 1,000 kinds in 1,005 records',
    '',
  ]);
});

test.concurrent('Ctrl-C on a live pipe prints the summary so far', async () => {
  const { child, done } = startCommand(process.execPath, [CLI, '--summary'], { cwd: folderWith() });
  // More than a pipe holds, so that the records have been read when the write ends.
  await new Promise((resolve) => child.stdin.write(log(INCIDENT) + 'text\n'.repeat(500_000), resolve));
  child.kill('SIGINT');
  expect(await done).toMatchObject({
    stdout: expect.stringContaining('5 errors of 2 kinds'),
    signal: 'SIGINT',
  });
});

describe('a kind', () => {
  test.each([
    ['User ann@example.com is gone', 'User bo.b@mail.example.org is gone'],
    ['No charge ch_3MmlLrLkdIwHu7ix0snN0B15', 'No charge ch_NffrFeUfNVxHibQa'],
    ['Timed out after 5s', 'Timed out after 1500.5ms'],
    ['1 item is missing', '12 items is missing'],
    ['Expired on Mon, 21 Dec 2026 09:14:02 GMT', 'Expired on Fri, 01 Jan 2027 10:00:00 GMT'],
    ['connect ECONNREFUSED ::1:5432', 'connect ECONNREFUSED 10.0.0.5:6432'],
    ['The query returned 12 rows', 'The query returned 7 rows'],
    [
      failure('x', {}, '/srv/releases/20261221/db.js:12:3'),
      failure('x', {}, '/srv/releases/20270105/db.js:40:1'),
    ],
    [failure('x', {}, '/app/main.3f2a9c1b.js:1:900'), failure('x', {}, '/app/main.77aa01fe.js:1:800')],
  ])('has both %j and %j', (one, other) => {
    expect(fingerprint(one)).toBe(fingerprint(other));
  });

  test.each([
    ['Request failed with status code 502', 'Request failed with status code 503'],
    [
      "Cannot read properties of null (reading 'getUserByName')",
      "Cannot read properties of null (reading 'getOrderByName')",
    ],
    ['connect ECONNREFUSED 10.0.0.5:5432', 'connect ETIMEDOUT 10.0.0.5:5432'],
    [failure('x', { code: '23505' }), failure('x', { code: '23503' })],
    [failure('x', { code: 14 }), failure('x', { code: 4 })],
    [failure('x', { response: { status: 404 } }), failure('x', { response: { status: 500 } })],
    [
      { ...failure('x'), res: { statusCode: 500 } },
      { ...failure('x'), res: { statusCode: 503 } },
    ],
    [failure('x', {}, '/app/v1/users.js:1:1'), failure('x', {}, '/app/v2/users.js:1:1')],
  ])('parts %j from %j', (one, other) => {
    expect(fingerprint(one)).not.toBe(fingerprint(other));
  });

  test('is the same for any id, number, address or time', () => {
    const particular = fc.oneof(
      fc.uuid(),
      fc.ulid(),
      fc.integer(),
      fc.ipV4(),
      fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }).map((date) => date.toJSON()),
    );
    fc.assert(
      fc.property(
        particular,
        (value) => fingerprint(`Job ${value} is locked`) === fingerprint('Job 1 is locked'),
      ),
    );
  });

  test('keeps its stored fingerprint', () => {
    expect(fingerprint(INCIDENT[1])).toBe('5431a3c779cad18a');
  });
});
