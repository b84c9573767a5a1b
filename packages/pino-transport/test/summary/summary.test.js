import { constants } from 'node:os';
import { gzipSync } from 'node:zlib';
import { prettyFactory } from '@cant/pino-transport';
import { describe, expect, test } from 'vitest';
import { INCIDENT_FILES } from '../../../../test/support/cases.js';
import { CLI, cli, shell, startCommand } from '../../../../test/support/processes.js';
import { failure, log, NOON, word } from '../../../../test/support/records.js';
import { folderWith } from '../../../../test/support/scratch.js';
import { SECOND_INCIDENT } from './in-process.js';

const UTC = { env: { TZ: 'UTC' } };
const HOUR = 3_600_000;
const jsonLines = (text) => text.trimEnd().split('\n').map(JSON.parse);

const withoutIds = (text) => text.replace(/(?<= {2})[\da-f]{7}(?= {2})/g, 'ID');

const INCIDENT = [
  { level: 30, time: NOON - 11 * HOUR, msg: 'started' },
  { ...failure('Order 8812 is locked'), level: 40, time: NOON, reqId: 'a' },
  ...[1, 2, 3].map((id) => ({
    ...failure('connect ECONNREFUSED 10.0.0.5:5432'),
    time: NOON + HOUR + id * 1000,
    hostname: `web-${id % 2}`,
    req: { id, method: id > 1 ? 'GET' : 'POST', url: `/orders/${id}?token=x` },
    res: { statusCode: 500 },
  })),
  { ...failure('Order 7 is locked'), level: 40, time: NOON + 13 * HOUR, reqId: 'b' },
];

test.concurrent('each problem shows once, over all the files and the whole of their time', async () => {
  const files = { new: `banner\n${log(INCIDENT.slice(0, 3))}`, 'old.gz': gzipSync(log(INCIDENT.slice(3))) };
  expect(withoutIds((await cli(['--summary', 'new', 'old.gz'], '', { files, ...UTC })).stdout)).toContain(
    `    3  ERROR  ID  api: Unable to connect to 10.0.0.5:5432: Connection refused at /app/src/db.js line 12
              ▁▁▁▁▁▁█▁▁▁▁▁  Dec 21 13:00:01 to 13:00:03, stopped, on web-0 and web-1   last: reqId=3
              2 GET /orders/…   1 POST /orders/…
    2  WARN   ID  api: Order … is locked at /app/src/db.js line 12
              ▁▁▁▁▁█▁▁▁▁▁█  Dec 21 12:00:00 to Dec 22 01:00:00, still going   last: reqId=b
              1 Order 7   1 Order 8812
5 errors of 2 problems in 6 records, Dec 21 01:00:00 to Dec 22 01:00:00
`,
  );
});

test.concurrent("as JSON, a kind has its records' fingerprint, and its problem's number", async () => {
  const kinds = jsonLines((await cli(['--summary', '--format', 'json'], log(INCIDENT))).stdout);
  expect(kinds[1]).toEqual({
    count: 2,
    first: '2026-12-21T13:00:02.000Z',
    last: '2026-12-21T13:00:03.000Z',
    fingerprint: JSON.parse(prettyFactory({ format: 'json' })(INCIDENT[3])).cant.fingerprint,
    level: 'error',
    line: expect.stringContaining('Unable to serve GET /orders/2'),
    problem: 1,
    problemId: /[\da-f]{7}/.exec((await cli(['--summary'], log(INCIDENT.slice(2, 3)))).stdout)[0],
  });
  expect(kinds.map(({ problem }) => problem)).toEqual([2, 1, 1]);
});

test.concurrent('a kind that spans two problems keeps one line, and names both', async () => {
  const input = log([5432, 5432, 6379].map((port) => failure(`connect ECONNREFUSED 10.0.0.5:${port}`)));
  const kinds = jsonLines((await cli(['--summary', '--format', 'json'], input)).stdout);
  expect(kinds).toMatchObject([{ count: 3, problem: 1, problems: [1, 2] }]);
  expect([new Set(kinds[0].problemIds).size, kinds[0].problemIds[0]]).toEqual([2, kinds[0].problemId]);
});

describe.concurrent('after one bug on 3,000 URLs', () => {
  const bug = (index) => ({ ...failure('no price'), req: { method: 'GET', url: `/items/${word(index)}` } });
  const input = log([
    ...Array.from({ length: 3000 }, (_, index) => bug(index)),
    { level: 60, msg: 'Out of luck' },
  ]);

  test('a fatal error comes first', async () => {
    expect(withoutIds((await cli(['--summary'], input)).stdout)).toBe(`      1  FATAL  ID  Out of luck
  3,000  ERROR  ID  api: no price at /app/src/db.js line 12
                3,000 GET /items/…
3,001 errors of 2 problems in 3,001 records
`);
  });

  test('each problem past the cap on kinds has its JSON line', async () => {
    const kinds = jsonLines((await cli(['--summary', '--format', 'json'], input)).stdout);
    expect(kinds.slice(1000)).toMatchObject([
      { count: 1, fingerprint: null, level: 'fatal', line: 'Out of luck', problem: 1 },
      { count: 2000, fingerprint: null, level: 'error', problem: 2 },
    ]);
  });
});

describe.concurrent('the incident', () => {
  const ask = (...flags) => cli([...flags, ...INCIDENT_FILES], '', UTC);
  const countsIn = (text) => text.match(/^ +\d+(?= {2}[A-Z])/gm).map(Number);

  test('has its eleven causes, the outage first', async () => {
    const { stdout } = await ask('--summary');
    expect(countsIn(stdout)).toEqual([287, 3, 30, 17, 16, 1, 1, 1, 116, 61, 19]);
    expect(stdout.split('\n').length).toBeLessThan(60);
    expect(stdout).toContain(
      'Price lookup failed: No price for product … at /srv/shop/src/server.mjs line 25',
    );
  });

  test('fails a gate for what the deploy brought', async () => {
    const { stdout, code } = await ask(
      '--new-since',
      '2026-12-24 04:54',
      '--until',
      '2026-12-24 05:09',
      '--fail',
    );
    expect([countsIn(stdout), code]).toEqual([[5], 255]);
    expect(stdout).toContain('5 errors of 1 new problem since Dec 24 04:54:00, beside 5 older problems');
  });
});

describe.concurrent('--fail', () => {
  const refused = failure('connect ECONNREFUSED 10.0.0.5:5432');
  const missing = failure("ENOENT: no such file or directory, open '/a'");

  test.each([
    [[refused, refused, missing], ['--summary'], constants.errno.ECONNREFUSED],
    [[refused, refused, { ...missing, level: 60 }], [], 2],
    [[{ ...missing, level: 40 }], [], 0],
    [[missing], ['--where', 'name=other'], 0],
    [
      [
        { ...missing, time: NOON },
        { level: 30, time: NOON + HOUR },
      ],
      ['--new-since', '2026-12-21T12:30Z'],
      0,
    ],
    [[missing], ['--new-since', '1h'], 2],
  ])('gives the worst problem’s code: %#', async (records, flags, code) => {
    expect((await cli(['--fail', ...flags], log(records))).code).toBe(code);
  });

  test('still reads it all when the reader has left', async () => {
    const files = { log: log([...Array(20_000).fill({ level: 30, msg: 'fine' }), missing]) };
    expect((await shell('pino-cant --fail log | head -1', files)).code).toBe(2);
  });
});

test.concurrent('--new-since says when the log does not reach that time', async () => {
  const { stderr } = await cli(['--new-since', '2026-12-23'], log(INCIDENT), UTC);
  expect(stderr).toContain('The log has no record after Dec 23 00:00:00. It runs from Dec 21 01:00:00 to');
});

test.concurrent('Ctrl-C on a live pipe prints the summary so far', async () => {
  const { child, done } = startCommand(process.execPath, [CLI, '--summary'], { cwd: folderWith() });
  // More than a pipe holds, so that the records have been read when the write ends.
  await new Promise((resolve) => child.stdin.write(log(INCIDENT) + 'text\n'.repeat(500_000), resolve));
  child.kill('SIGINT');
  expect(await done).toMatchObject({
    stdout: expect.stringContaining('5 errors of 2 problems'),
    signal: 'SIGINT',
  });
});

describe.concurrent('--problem and --not-problem', () => {
  const ask = (...flags) => cli([...flags, ...SECOND_INCIDENT], '', UTC);
  const idOf = async (words) => new RegExp(`(\\w{7})  .*${words}`).exec((await ask('--summary')).stdout)[1];

  test("select a problem's records, in every file", async () => {
    const flags = ['--problem', await idOf('gift_note'), '--problem', await idOf('uq_email')];
    const records = jsonLines((await ask(...flags, '--format', 'json', '--merge')).stdout);
    expect([records.length, records.every(({ err }) => /gift_note|uq_email/.test(err.message))]).toEqual([
      185,
      true,
    ]);
    expect((await ask(...flags, '--summary', '--where', 'name=worker')).stdout).toContain(
      '51 errors of 1 problem',
    );
  });

  test('leave them out, with the access log records of their 500s', async () => {
    const flags = ['--not-problem', await idOf("'vat'")];
    expect((await ask(...flags, '--summary')).stdout).toContain('1,037 errors of 18 problems');
    const { stdout } = await ask(...flags, '--format', 'json');
    expect(stdout.split('\n').filter((line) => line.startsWith('{'))).toHaveLength(5853 - 2 * 58);
  });

  test('select only the 500s that the summary counts, in order', async () => {
    const status = (reqId) => ({ ...failure('failed with status code 500'), reqId });
    const real = (reqId) => ({ ...failure('no price'), reqId });
    const input = log([status(1), status(2), real(3), status(3), real(2), status(4)]);
    const [{ problemId }] = jsonLines(
      (await cli(['--summary', '--format', 'json'], log([status(1)]))).stdout,
    );
    const { stdout } = await cli(['--problem', problemId, '--format', 'json'], input);
    expect(jsonLines(stdout).map(({ reqId }) => reqId)).toEqual([1, 4]);
  });

  test('decide what --fail sees', async () => {
    const input = log([failure('no price'), 'text']);
    const { problemId } = JSON.parse((await cli(['--summary', '--format', 'json'], input)).stdout);
    expect(await cli(['--fail', '--not-problem', problemId], input)).toMatchObject({
      code: 0,
      stdout: 'text\n',
    });
    expect((await cli(['--fail', '--problem', problemId], input)).code).toBe(255);
  });

  test.each(['--problem', '--not-problem', '--summary --problem'])(
    '%s says when no record has the id',
    async (flags) => {
      expect((await cli([...flags.split(' '), 'abc1234'], log(INCIDENT))).stderr).toBe(
        "pino-cant: No record has the problem id 'abc1234'. --summary lists the ids.\n",
      );
    },
  );
});

test.concurrent('5,000 messages of 70 varied fields fit a heap of 128 MB', async () => {
  const fields = (row) =>
    Array.from({ length: 70 }, (_, column) => `${word(column)}=${word(row * 70 + column)}`);
  const input = log(
    Array.from({ length: 5000 }, (_, row) => ({ level: 50, msg: `Bad row: ${fields(row).join(' ')}` })),
  );
  const { stdout } = await cli(['--summary'], input, { env: { NODE_OPTIONS: '--max-old-space-size=128' } });
  expect(stdout).toContain('5,000 errors of');
});
