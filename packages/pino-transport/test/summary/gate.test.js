import { constants } from 'node:os';
import { describe, expect, test } from 'vitest';
import { cli, shell } from '../../../../test/support/processes.js';
import { failure, log, NOON, word } from '../../../../test/support/records.js';
import { runGate, SECOND_INCIDENT } from './in-process.js';

const MINUTE = 60_000;
const GATE = ['--gate', new Date(NOON).toJSON()];
const UTC = { env: { TZ: 'UTC' } };

/** `count` records, spread evenly over the hour before noon or the ten minutes after it. */
const spread = (start, length) => (count, make) =>
  Array.from({ length: count }, (_, index) => {
    const record = typeof make === 'function' ? make(index) : make;
    // The level and the time come first, as pino writes them, so that the command's shortcuts apply.
    return { level: record.level, time: Math.floor(start + ((index + 0.5) * length) / count), ...record };
  });
const before = spread(NOON - 60 * MINUTE, 60 * MINUTE);
const after = spread(NOON, 10 * MINUTE);
const FINE = { level: 30, msg: 'request completed', res: { statusCode: 200 } };
const TRAFFIC = [...before(600, FINE), ...after(100, FINE)];

const OLD = failure('Coupon 7 not found');
const on = (url) => ({ ...OLD, req: { method: 'GET', url } });
const tenant = (name) => ({ level: 50, msg: `Tenant ${name} has no plan` });
const ECHO = { ...failure('failed with status code 500'), level: 30, res: { statusCode: 500 } };
const gate = (records, options) => runGate([...TRAFFIC, ...records], NOON, options);

describe('the gate lists', () => {
  test.each([
    ['a new problem', after(1, OLD), 'New: 0 before, 1 after'],
    ['an error with no time', [OLD], 'New: 0 before, 1 after'],
    [
      'an old error that is fifteen times as frequent',
      [...before(12, OLD), ...after(30, OLD)],
      'More frequent: 12 before (0.2/min), 30 after (3/min)',
    ],
    [
      "an old error's words on another route",
      [...before(6000, on('/cart')), ...after(1000, on('/cart')), ...after(200, (id) => on(`/orders/${id}`))],
      'More frequent in GET /orders/…: 0 before, 200 after (20/min)',
    ],
    [
      'also when that route has names in it',
      [
        ...before(6000, on('/cart')),
        ...after(1000, on('/cart')),
        ...after(200, (id) => on(`/items/${word(id)}`)),
      ],
      'More frequent in GET /items/…: 0 before, 200 after',
    ],
    [
      'a warning that turned into crashes',
      [...before(60, { ...OLD, level: 40 }), ...after(2, { ...OLD, level: 60 })],
      'Higher level: 60 before, up to warn; 2 after, up to fatal',
    ],
    [
      'another verdict from one throw',
      [...before(9, failure('Order 7 is locked')), ...after(1, failure('Order 7 is corrupt'))],
      'New: 0 before',
    ],
    [
      'or on one more of many sibling routes',
      [
        ...before(6000, (n) => on(`/shop/${word(n % 6)}`)),
        ...after(1000, (n) => on(`/shop/${word(n % 6)}`)),
        ...after(200, on('/shop/new')),
      ],
      'More frequent in GET /shop/new: 0 before, 200 after',
    ],
    ['an error that turned fatal', [...before(60, OLD), ...after(1, { ...OLD, level: 60 })], 'Higher level'],
    ["pino-http's 500s at info", after(200, ECHO), 'New: 0 before, 200 after'],
    ['500s with no error', after(3, { ...FINE, res: { statusCode: 503 } }), 'failed with status code 503'],
    [
      'a 500 whose request logged only a warning',
      [...after(1, { ...OLD, level: 40, reqId: 1 }), ...after(1, { ...ECHO, reqId: 1 })],
      'status code 500',
    ],
    [
      'another service in an old message',
      [
        ...before(9, { level: 50, msg: 'Failed to connect to Mailer' }),
        ...after(1, { level: 50, msg: 'Failed to connect to Postgres' }),
      ],
      'Postgres',
    ],
    ...[
      { http: { request: { method: 'GET' }, response: { status_code: 500 } }, url: { path: '/x' } },
      { 'http.request.method': 'GET', 'http.response.status_code': 500, 'url.path': '/x' },
      { meta: { req: { method: 'GET', url: '/x' }, res: { statusCode: 500 } } },
      { method: 'GET', path: '/x', status: 500 },
    ].map((fields) => [
      `500s under ${Object.keys(fields)}`,
      after(3, { level: 30, ...fields }),
      'GET /x: failed with status code 500',
    ]),
    ...[40, 30].map((level) => [
      `a rise that comes with a flood of retries at level ${level}`,
      [...before(24, OLD), ...after(40, OLD), ...after(2000, { level, msg: 'retrying' })],
      'More frequent: 24 before',
    ]),
    [
      'a fourth service where three have often failed',
      [...before(30, (n) => tenant(word(n % 3))), ...after(5, tenant('postgres'))],
      'New: 0 before, 5 after',
    ],
    [
      'a new name that is far more frequent than any old one',
      [...before(300, (n) => tenant(word(n))), ...after(40, tenant('postgres'))],
      'New: 0 before, 40 after',
    ],
    ...[
      [
        (why) => failure(`Payment could not be completed because ${why}`),
        'it was declined',
        'the key is missing',
      ],
      [(host) => ({ level: 50, msg: `Request to https://${host}/v1 failed` }), 'geo.test', 'pay.test'],
      [(reason) => ({ level: 50, msg: 'Export failed', reason }), 'user cancelled', 'access denied'],
    ].map(([make, old, added]) => [
      `a new cause under an old key: ${added}`,
      [...before(60, make(old)), ...after(15, make(added))],
      'More frequent as "',
    ]),
    [
      'a rise that is spread over new names',
      [...before(6, (n) => tenant(word(n))), ...after(40, (n) => tenant(word(n + 6)))],
      'More frequent: 6 before',
    ],
  ])('%s', (_name, records, words) => {
    const { text, findings, exitCode, inconclusiveReason } = gate(records);
    expect({ text, count: findings.length, exitCode, inconclusiveReason }).toEqual({
      text: expect.stringContaining(words),
      count: 1,
      exitCode: 255,
    });
    expect(text).toContain(`  ${findings[0].problemId}  `);
  });
});

describe('the gate passes', () => {
  test.each([
    ['a steady error', [...before(60, OLD), ...after(14, OLD)]],
    ['a rise that chance explains', [...before(6, OLD), ...after(4, OLD)]],
    ['a small rise in a large count', [...before(6000, OLD), ...after(1300, OLD)]],
    ['errors that follow the traffic', [...before(120, OLD), ...after(100, OLD), ...after(400, FINE)]],
    [
      'errors that keep their pace while the traffic falls',
      [...before(600, OLD), ...after(100, OLD), ...before(6000, FINE)],
    ],
    [
      'a new name in a route',
      [...before(60, (n) => on(`/items/${word(n)}`)), ...after(10, on('/items/popular'))],
    ],
    [
      'a status that is not a response of ours',
      [
        ...after(3, { level: 30, status: 500 }),
        ...after(3, { level: 30, method: 'GET', url: 'https://a.test/', status: 500 }),
      ],
    ],
    [
      'a new name under an old key',
      [
        ...before(60, (n) => failure(`No price for product ${word(Math.max(n, 50))}`)),
        ...after(12, failure('No price for product mug')),
      ],
    ],
    [
      'a fourth name that is as rare as three others',
      [...before(60, (n) => tenant(word(n % 3))), ...after(3, tenant('dee'))],
    ],
    ['a new id', [...before(6, OLD), ...after(1, failure('Coupon 9931 not found'))]],
    [
      'a new name from one throw',
      [
        ...before(6, (n) => failure(`User ${word(n % 2)} not found`)),
        ...after(1, failure('User bo not found')),
      ],
    ],
    ['a new name in a log message', [...before(6, (n) => tenant(word(n))), ...after(1, tenant('Oak Desk'))]],
    [
      'a new name in a flood',
      [
        ...before(3000, (n) => failure(`${word(n)} went ${word(n)}`)),
        ...after(400, (n) => failure(`${word(n + 3000)} went away`)),
      ],
    ],
    [
      'an old bug on a moved line',
      [
        ...before(6, failure('no price', {}, 'f (/v1/a.js:3:1)')),
        ...after(1, failure('no price', {}, 'f (/v2/a.js:9:1)')),
      ],
    ],
    [
      'new warnings and 404s',
      [...after(50, { ...OLD, level: 40 }), ...after(50, { ...OLD, level: 30, res: { statusCode: 404 } })],
    ],
    [
      'a crash before its time',
      [...before(1, FINE), 'FATAL ERROR: Reached heap limit Allocation failed', ...before(1, FINE)],
    ],
  ])('%s', (_name, records) => {
    expect(gate(records)).toMatchObject({
      text: expect.stringMatching(/^Nothing got worse/),
      exitCode: undefined,
      inconclusiveReason: undefined,
    });
  });
});

test('a pass says which unseen messages were taken for old errors', () => {
  expect(gate([...before(6, (n) => tenant(word(n))), ...after(1, tenant('acme'))]).text).toMatch(
    /\n1 unseen message was taken for an old error with a new name: Tenant acme has no plan$/,
  );
});

describe.concurrent('the command', () => {
  const refused = failure('connect ECONNREFUSED 10.0.0.5:5432');

  test.each([
    [0, [], []],
    [constants.errno.ECONNREFUSED, [...after(1, OLD), ...after(2, refused)], []],
    [255, after(1, { ...FINE, res: { statusCode: 500 } }), []],
    [3, after(1, { level: 40, cantEnding: { cause: 'exit', exitCode: 3 } }), []],
    [0, after(1, refused), ['--until', '2026-12-21T12:04Z']],
    [0, after(1, refused), ['--where', 'name!=api']],
    [255, [...before(1, OLD), ...after(1, OLD)], ['--since', '2026-12-21T11:45Z']],
  ])('exits %i: %#', async (code, records, flags) => {
    expect(await cli([...GATE, ...flags], log([...TRAFFIC, ...records]))).toMatchObject({ code, stderr: '' });
  });

  test.each([
    ['an empty pipe', [], [], 'stdin, which is empty'],
    ['a stale file', before(9, FINE), [], 'no record after Dec 21 12:00:00. It runs from'],
    ['a log with no baseline', after(9, OLD), [], 'no record before'],
    ['a missing file', TRAFFIC, ['-', 'missing.log'], 'an input could not be read as a log'],
    ["kubectl's complaint", ['error: pod not found'], [], 'No record with a level'],
  ])('cannot tell from %s', async (_name, records, files, words) => {
    expect(await cli([...GATE, ...files], log(records), UTC)).toMatchObject({
      code: 65,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });

  test.each([
    ['died at import', '', "import './config.js';", /BAD +Crashed: .*config\.js/],
    [
      'ran out of heap',
      '--max-old-space-size=16',
      'for (const all = []; ; ) all.push(new Array(1e5).fill(1));',
      /BAD .*heap out of memory/,
    ],
  ])('fails a release that %s', async (_name, flags, source, row) => {
    const files = { log: log(before(9, FINE)), 'app.js': source };
    const { stdout, code } = await shell(
      `ulimit -c 0; node ${flags} app.js >> log 2>&1; pino-cant ${GATE.join(' ')} log`,
      files,
    );
    expect([stdout, code]).toEqual([expect.stringMatching(row), 255]);
  });

  test.each([
    [0, 'is the old release', { ...FINE, pid: 1 }],
    [255, 'follows the old release', { level: 30, pid: 1, cantEnding: { cause: 'signal' } }],
  ])('exits %i when the crash report that ends an earlier file %s', async (code, _name, lastRecord) => {
    const files = {
      old: log([...before(1, lastRecord), 'FATAL ERROR: Reached heap limit Allocation failed']),
      new: log(after(9, FINE)),
    };
    expect((await cli([...GATE, 'old', 'new'], '', { files })).code).toBe(code);
  });

  test('gives JSON, whose id --problem and --not-problem take', async () => {
    const input = log([...TRAFFIC, ...after(2, { ...FINE, res: { statusCode: 500 } })]);
    const finding = JSON.parse((await cli([...GATE, '--format', 'json'], input)).stdout);
    expect(finding).toEqual({
      finding: 'new',
      problemId: expect.stringMatching(/^[\da-f]{7}$/),
      level: 'info',
      line: 'failed with status code 500',
      before: { count: 0, perMinute: 0 },
      after: { count: 2, perMinute: 0.2 },
      exitCode: 255,
    });
    expect((await cli([...GATE, '--not-problem', finding.problemId], input)).code).toBe(0);
    expect(
      (await cli(['--problem', finding.problemId], input)).stdout.match(/"statusCode": 500/g),
    ).toHaveLength(2);
  });

  test('finds what the deploy brought in the second incident', async () => {
    const { stdout, code } = await cli(['--gate', '2026-12-24T15:49:01Z', ...SECOND_INCIDENT]);
    for (const words of [
      /"Coupon".*\n +More frequent: 7 before/,
      /gift_note/,
      /uq_number/,
      /reading 'vat'/,
      /3× {2}BAD .*SMTP_URL/,
    ])
      expect(stdout).toMatch(words);
    expect(stdout).not.toMatch(/uq_email|"Customer"|GeoClient|21011/);
    expect(code).toBe(constants.errno.ECONNREFUSED);
  });
});
