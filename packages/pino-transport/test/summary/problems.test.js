import { describe, expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';
import { failure, log, NOON, word } from '../../../../test/support/records.js';

const LIBRARY = 'parse (/app/node_modules/pg/parser.js:9:1)';
const thrown = (...messages) => messages.map((message) => failure(message));
const logged = (...messages) => messages.map((msg) => ({ level: 50, msg }));
const fromLibrary = (...messages) => messages.map((message) => failure(message, {}, LIBRARY));
const at = (...places) =>
  places.map((place, index) => ({ ...failure('no price', {}, place), time: NOON + index }));
const answered = (url, status) =>
  failure(
    `Request failed with status code ${status}`,
    { config: { method: 'get', url }, response: { status } },
    LIBRARY,
  );
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

async function headlines(records) {
  const { stdout } = await cli(['--summary'], log(records));
  return stdout.match(/(?<=^ +[\d,]+ {2}[A-Z]+ +)\S.*/gm);
}

describe.concurrent('one problem', () => {
  test.each([
    [
      'api: No price for product … at',
      thrown('No price for product mug', 'No price for product pan', 'No price for product oak-desk'),
    ],
    ['api: User … has left at', thrown('User Ann Lee has left', 'User Bo has left', 'User 7 has left')],
    ["api: Bad file '/srv/…' at", thrown("Bad file '/srv/a.csv'", "Bad file '/srv/b c.csv'")],
    ['api: No answer from … at', thrown('No answer from a.example.com', 'No answer from https://b.test/x')],
    [
      'Tenant … has no plan',
      logged(...['acme', 'globex', 'initech', 'hooli'].map((name) => `Tenant ${name} has no plan`)),
    ],
    [
      "api: Duplicate entry '…' for key 'name'",
      fromLibrary(...many(6, (n) => `Duplicate entry '${word(n)}' for key 'name'`)),
    ],
    [
      'api: no price at /srv/releases/20270105/a.js line 40',
      at('f (/srv/releases/20261221/a.js:12:3)', 'f (/srv/releases/20270105/a.js:40:1)'),
    ],
    ['api: no price at /a.js line 14', at('/a.js:12:3', '/a.js:12:3', '/a.js:14:3')],
    [
      'api, jobs: Unable to connect to 127.0.0.1:5432: Connection refused',
      [
        ...thrown('connect ECONNREFUSED 127.0.0.1:5432', 'Failed to save: connect ECONNREFUSED ::1:5432'),
        { level: 50, name: 'jobs', msg: 'Pool error: connect ECONNREFUSED 127.0.0.1:5432' },
      ],
    ],
    [
      'api: Unable to reach http://stock: ',
      [answered('http://stock/a', 503), answered('http://stock/b/c', 503)],
    ],
    [
      'api: No space left on device',
      [
        failure("ENOSPC: no space left on device, open '/a'", {}, 'f (/a.js:1:1)'),
        failure('ENOSPC: no space left on device, write'),
      ],
    ],
    [
      'api: DatabaseError: the database is shutting down',
      [
        failure('the database is shutting down', { type: 'DatabaseError', code: '57P03' }, LIBRARY),
        failure('Failed to load: the database is shutting down', {
          stack: `Error: Failed to load\n    at /a.js:1:1\ncaused by: error: the database is shutting down\n    at ${LIBRARY}`,
        }),
      ],
    ],
  ])('%s', async (headline, records) => {
    expect(await headlines(records)).toEqual([expect.stringContaining(headline)]);
  });
});

describe.concurrent('two problems', () => {
  test.each([
    ['ports', thrown('connect ECONNREFUSED 10.0.0.5:5432', 'connect ECONNREFUSED 10.0.0.5:6379')],
    ['ports in words', thrown('No answer from db:5432', 'No answer from db:6379')],
    ['functions', at('price (/a.js:1:1)', 'tax (/a.js:9:1)')],
    ['anonymous functions', at('/a.js:1:1', '/a.js:9:1', '/a.js:1:1')],
    ['throws', [failure('No such order', {}, '/a.js:1:1'), failure('No such coupon', {}, '/a.js:2:1')]],
    ['log calls', logged('Failed to connect to redis', 'Failed to connect to postgres')],
    ['constraints', thrown('violates unique constraint "users_a1"', 'violates unique constraint "users_a2"')],
    ['columns', fromLibrary('column "address1" does not exist', 'column "address2" does not exist')],
    ['bare columns', thrown('no such column: owner', 'no such column: total')],
    [
      'properties',
      logged("Cannot read properties of null (reading 'a')", "Cannot read properties of null (reading 'b')"),
    ],
    ['statuses', thrown('Stock returned 500', 'Stock returned 503')],
    ['statuses with their text', thrown('GET /a: 404 Not Found', 'GET /a: 410 Not Found')],
    ["a client's statuses", [answered('http://stock/a', 502), answered('http://stock/a', 503)]],
    ['verdicts', thrown('Payment declined', 'Payment expired')],
    ['codes', [failure('refused', { code: '23505' }), failure('refused', { code: '23503' })]],
    ['variables', thrown('Missing DATABASE_URL', 'Missing REDIS_URL')],
  ])('two %s', async (_name, records) => {
    expect(await headlines(records)).toHaveLength(2);
  });
});

describe.concurrent.each([
  ['one throw', (n) => failure(`${word(n)} went ${word(n + 1)}`)],
  ['many files', (n) => failure('no price', {}, `/app/${word(n)}.js:1:1`)],
  ['bare messages', (n) => ({ level: 50, msg: `${word(n)} ${word(n + 1)}` })],
  ['addresses', (n) => failure(`connect ETIMEDOUT ${word(n)}.test:443`)],
])('a flood from %s', (_name, make) => {
  test('crowds out no other cause, and loses no count', async () => {
    const others = [
      { ...failure('The cache is cold', {}, '/app/cache.js:1:1'), level: 40 },
      failure("EACCES: permission denied, open '/a'", {}, '/app/files.js:1:1'),
      { ...make(99_999), level: 60 },
    ];
    const { stdout } = await cli(
      ['--summary'],
      log([...many(3000, make), ...others, ...many(3000, (n) => make(n + 3000))]),
    );
    expect(stdout).toMatch(/^ +1 {2}FATAL .*further problems like this.*The cache is cold.*\n6,003 errors/s);
    expect([stdout.includes('Permission denied'), stdout.split('\n').length < 30]).toEqual([true, true]);
  });
});

test.concurrent('what it shows is masked and escaped', async () => {
  const record = {
    ...failure('Bad login password=hunter22\x1b[2J'),
    hostname: 'a\nb',
    reqId: '\x1b[31m',
    time: NOON,
  };
  const { stdout } = await cli(['--summary'], log([record]));
  expect([stdout.includes('hunter22'), stdout.includes('\x1b'), stdout.includes('on a\\nb')]).toEqual([
    false,
    false,
    true,
  ]);
});
