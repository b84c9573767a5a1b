import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';
import { log, NOON } from '../../../../test/support/records.js';

const MINUTE = 60_000;
const BERLIN = { env: { TZ: 'Europe/Berlin' } };

/** The `id` of each record that comes out, and each line of text. */
async function selected(flags, records, options) {
  const { stdout } = await cli(['--format', 'json', ...flags], log(records), options);
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => (line.startsWith('{') ? JSON.parse(line).id : line));
}

describe.concurrent('--since and --until', () => {
  const records = [0, 1, 2].map((id) => ({ level: 30, time: NOON + id * MINUTE, id }));

  test.each([
    [
      ['--since', '2026-12-21 13:01'],
      [1, 2],
    ],
    [['--since=2026-12-21T12:00:30Z', '--until', '2026-12-21T13:01'], [1]],
    [
      ['--until', '2026-12-21T07:01:00.000-0500'],
      [0, 1],
    ],
    [
      ['--since', '2026-12-21'],
      [0, 1, 2],
    ],
  ])('%j', async (flags, ids) => {
    expect(await selected(flags, records, BERLIN)).toEqual(ids);
  });

  test.each([
    ['30m', [2]],
    ['-2h', [1, 2]],
    ['3d', [0, 1, 2]],
    ['yesterday', [1, 2]],
  ])('%s ago', async (since, ids) => {
    const recent = [60 * 60, 60, 1].map((ago, id) => ({ level: 30, time: Date.now() - ago * MINUTE, id }));
    expect(await selected(['--since', since], recent)).toEqual(ids);
  });

  test.each(['today', '00:00', '0:00:00'])('%s is since midnight', async (since) => {
    const times = [Date.now() - 25 * 60 * MINUTE, Date.now() + MINUTE];
    expect(
      await selected(
        ['--since', since],
        times.map((time, id) => ({ level: 30, time, id })),
      ),
    ).toEqual([1]);
  });

  test.each([
    ['--since 23:55', [1, 2, 3]],
    ['--since 23:55 --until 23:58', [1]],
    ['--since 23:55 --until 00:02', [1, 2]],
    ['--since 00:02', [3]],
    ['--since 22:55Z', [1, 2, 3]],
    ['--since 17:55-05:00 --until 18:02-05:00', [1, 2]],
    ['--since 08:02+09:00', [3]],
  ])('at 00:05 in Berlin, %s', async (flags, ids) => {
    const midnight = Date.parse('2026-12-22T00:00+01:00');
    const night = [-10, -3, 1, 4].map((minutes, id) => ({
      level: 30,
      time: midnight + minutes * MINUTE,
      id,
    }));
    const NODE_OPTIONS = `--import=data:text/javascript,Date.now=()=>${midnight + 5 * MINUTE}`;
    expect(await selected(flags.split(' '), night, { env: { ...BERLIN.env, NODE_OPTIONS } })).toEqual(ids);
  });

  test('a line with no time goes with the record before it', async () => {
    const mixed = ['banner', records[0], 'early', records[2], 'late', { level: 30, id: 3 }];
    expect(await selected(['--since', '2026-12-21T12:01Z'], mixed)).toEqual([2, 'late', 3]);
  });

  test("with nothing selected, a notice gives the log's span", async () => {
    expect(await cli(['--since', '1m'], log(records), BERLIN)).toMatchObject({
      stdout: '',
      stderr: 'pino-cant: Nothing was selected. The log has 3 records, from Dec 21 13:00:00 to 13:02:00.\n',
      code: 0,
    });
  });

  test("they read a collector's envelopes", async () => {
    const wrapped = records.map((record) => ({ log: log([record]), stream: 'stdout' }));
    expect(await selected(['--since', '2026-12-21T12:02Z'], wrapped)).toEqual([2]);
  });
});

describe.concurrent('--where', () => {
  const records = [
    { level: 30, id: 0, reqId: 'a=b', res: { statusCode: 200 }, tags: ['db', 'slow'] },
    'text',
    { level: 50, id: 1, req: { id: 7 }, res: { statusCode: 500 }, 'log.logger': 'x' },
    '{"level":30,"id":2,"order":9007199254740993}',
  ];

  test.each([
    [['reqId=a=b'], [0]],
    [['reqId=7'], [1]],
    [['res.statusCode!=200'], [1, 2]],
    [['res.statusCode!=200', 'level=info'], [2]],
    [['tags=slow'], [0]],
    [['log.logger=x'], [1]],
    [['order=9007199254740993'], [2]],
    [['order=9007199254740992'], []],
  ])('%j', async (conditions, ids) => {
    expect(
      await selected(
        conditions.flatMap((one) => ['--where', one]),
        records,
      ),
    ).toEqual(ids);
  });
});

test.concurrent.each([
  [['--since', 'noon'], "such as 30m, today, 09:02 or '2026-12-24 09:02', not 'noon'"],
  [['--until', '2026-02-30'], "not '2026-02-30'"],
  [['--new-since', '25:00'], "The 'new-since' option must be a time"],
  [['--since', '1h', '--until', '2h'], "The 'since' time '1h' is after the 'until' time '2h'"],
  [['--where', 'reqId'], "such as reqId=req-7, not 'reqId'"],
  [['--where', 'level>=50'], "not 'level>=50'"],
])('%j is refused', async (flags, words) => {
  expect(await cli(flags)).toMatchObject({ code: 64, stderr: expect.stringContaining(words) });
});

describe.concurrent('--merge', () => {
  const record = (second, msg) => ({ level: 50, time: NOON + second * 1000, msg, name: 'api' });
  const files = {
    'a.log': log([record(1, 'one'), 'a crash', { ...record(4, 'four'), id: 4 }]),
    'bb.gz': gzipSync(log([record(1, 'tie'), record(3, 'three')])),
  };

  test('labels each line, and keeps text after its record', async () => {
    const { stdout, code } = await cli(['--merge', '--no-header', 'a.log', 'missing', 'bb.gz'], '', {
      files,
    });
    expect([stdout, code]).toEqual([
      'a.log   | api: one\na.log   | a crash\nbb.gz   | api: tie\nbb.gz   | api: three\na.log   | api: four\na.log   |     id=4\n',
      2,
    ]);
  });

  test('names a file that is newest first', async () => {
    const backwards = { ...files, 'c.log': log([record(9, 'c'), record(5, 'b'), record(2, 'a')]) };
    const { stderr } = await cli(['--merge', 'a.log', 'c.log'], '', { files: backwards });
    expect(stderr).toMatch(/^pino-cant: The records of 'c.log' are newest first[^\n]*\n$/);
  });

  test('leaves JSON as JSON, in order over many chunks', async () => {
    const every = (step) =>
      log(Array.from({ length: 6000 }, (_, index) => ({ level: 30, time: NOON + index * step })));
    const { stdout } = await cli(['--merge', '--format', 'json', 'a', 'b'], '', {
      files: { a: every(3), b: every(7) },
    });
    const times = stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).time);
    expect([times.length, times]).toEqual([12_000, times.toSorted()]);
  });
});
