import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases, incidentLines } from '../../../../test/support/cases.js';
import { failure, NOON, word } from '../../../../test/support/records.js';
import { linesOf, SECOND_INCIDENT, summarize, summarizeFiles } from './in-process.js';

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
const countsOf = ({ problems }) => problems.map(({ id, count }) => [id, count]);

describe('one problem', () => {
  test.each([
    ['api: No price for product … at', thrown('No price for product mug', 'No price for product oak desk')],
    ['api: No event named … at', thrown('No event named old-gala', 'No event named old-fair')],
    ["api: Bad file '/srv/…' at", thrown("Bad file '/srv/a.csv'", "Bad file '/srv/b.csv'")],
    ['No answer from …', logged('No answer from https://a.test/7?q=1', 'No answer from http://b.test/x')],
    ['Mail to … bounced', logged('Mail to ann@a.test bounced', 'Mail to Bo.Lee@b.test bounced')],
    [
      'No customer …',
      logged('No customer cus_NffrFeUfNVxHib', 'No customer 3f2504e0-4f89-11d3-9a0c-0305e82c3301'),
    ],
    ['Order … is late', logged('Order 404 is late', 'Order 7 is late')],
    ['Lost …', logged('Lost 1 item', 'Lost 20 items')],
    ['Reset by …', logged('Reset by 10.0.0.5:54321', 'Reset by 10.0.0.6:40112')],
    [
      'Bad cart {"owner":…,"paid":…}',
      logged('Bad cart {"owner":"ann","paid":true}', 'Bad cart {"owner":"bo","paid":null}'),
    ],
    [
      "Duplicate entry '…' for key 'name'",
      fromLibrary("Duplicate entry 'ann' for key 'name'", "Duplicate entry 'N6' for key 'name'"),
    ],
    [
      'for type uuid: "…"',
      fromLibrary('invalid input syntax for type uuid: "me"', 'invalid input syntax for type uuid: "7"'),
    ],
    [
      'no price at /srv/releases/20270105/a.js line 40',
      at('f (/srv/releases/20261221/a.js:12:3)', 'f (/srv/releases/20270105/a.js:40:1)'),
    ],
    ['api: no price at /a.js line 14', at('/a.js:12:3', '/a.js:12:3', '/a.js:14:3')],
    ['no price at /main.7c1d2e9f.js', at('Qn (/main.3f2a9c1b.js:1:4001)', 'Zt (/main.7c1d2e9f.js:1:5012)')],
    [
      'api, jobs: Unable to connect to 127.0.0.1:5432: Connection refused',
      [
        ...thrown('connect ECONNREFUSED 127.0.0.1:5432'),
        { level: 50, name: 'jobs', msg: 'Pool error: connect ECONNREFUSED 127.0.0.1:5432' },
      ],
    ],
    [
      'api: http://stock answered 503 Service Unavailable',
      [answered('http://stock/a', 503), answered('http://stock/b/c', 503)],
    ],
    [
      'failed: HTTP 502 Bad Gateway or HTTP 503',
      [answered('http://stock/a', 502), answered('http://stock/a', 503)],
    ],
    [
      'api: No space left on device',
      [
        failure("ENOSPC: no space left on device, open '/a'", {}, 'f (/a.js:1:1)'),
        failure('ENOSPC: no space left on device, write'),
      ],
    ],
    [
      'SyntaxError: ',
      ['{', 'nope', '{"a" 1}'].map((json) => {
        try {
          return JSON.parse(json);
        } catch ({ message }) {
          return failure(message, { type: 'SyntaxError' });
        }
      }),
    ],
    [
      'Too long',
      logged(...[7, 7000].map((id) => `Too long ${`field ${id} is bad, `.repeat(500)}so it was refused`)),
    ],
  ])('%s', (headline, records) => {
    const { problems, rows } = summarize(records);
    expect([problems.length, rows[0]]).toEqual([1, expect.stringContaining(headline)]);
  });

  test("the errors of one ctx.throw, though Koa's frame comes first", () => {
    const frames =
      'Object.throw (/app/node_modules/koa/lib/context.js:96:11)\n    at show (/app/src/events.js:8:5)';
    const records = ['gala', 'fair'].map((name) =>
      failure(`No such event as ${name}`, { expose: true }, frames),
    );
    expect(summarize(records).problems).toHaveLength(1);
  });
});

describe('two problems', () => {
  test.each([
    ['ports', thrown('connect ECONNREFUSED 10.0.0.5:5432', 'connect ECONNREFUSED 10.0.0.5:6379')],
    ['web servers', thrown('connect ECONNREFUSED 10.0.0.5:8080', 'connect ECONNREFUSED 10.0.0.6:8080')],
    ['ports in words', thrown('No answer at all from db.local:5432', 'No answer at all from db.local:6379')],
    ['functions', at('price (/a.js:1:1)', 'tax (/a.js:9:1)')],
    ['throws', thrown('No such order', 'No such coupon')],
    [
      'throws with one lead-in',
      thrown('Failed to connect to the mailer', 'Failed to connect to the database'),
    ],
    [
      'reasons',
      thrown('The provider refused this charge: no funds', 'The provider refused this charge: bad key'),
    ],
    ['quoted reasons', logged('Provider said "insufficient funds"', 'Provider said "invalid key"')],
    ['reasons in JSON', logged('Refused: {"error":"rate limited"}', 'Refused: {"error":"bad key"}')],
    ['log calls', logged('Failed to connect to redis', 'Failed to connect to postgres')],
    [
      'constraints',
      thrown(...['a1', 'a2'].map((name) => `duplicate key value violates unique constraint "users_${name}"`)),
    ],
    ['columns', fromLibrary('column "address1" does not exist', 'column "address2" does not exist')],
    ['bare columns', thrown('no such column: owner', 'no such column: total')],
    ['modules', fromLibrary("Cannot find module './a.js'", "Cannot find module './b.js'")],
    [
      'folders',
      thrown(
        ...['/etc/app/a.json', '/srv/uploads/7.png'].map(
          (path) => `ENOENT: no such file or directory, open '${path}'`,
        ),
      ),
    ],
    [
      'properties',
      logged("Cannot read properties of null (reading 'a')", "Cannot read properties of null (reading 'b')"),
    ],
    ['statuses', thrown('Stock returned 500', 'Stock returned 503')],
    ['statuses with their text', thrown('GET /a: 404 Not Found', 'GET /a: 410 Not Found')],
    ["a client's statuses", [answered('http://stock/a', 429), answered('http://stock/a', 503)]],
    ['APIs', [answered('http://stock/a', 401), answered('http://tax/a', 401)]],
    ['endings of one sentence', thrown('Order 7 has no shipping address', 'Order 8 has no shipping method')],
    ['routes in log calls', logged('[POST /api/orders] error', '[POST /api/users] error')],
    ["a vendor's codes", logged('ORA-00942 in statement 1', 'ORA-01017 in statement 2')],
    [
      'failures of one command',
      ['disk quota exceeded', 'bad password'].map((why) =>
        failure(
          `Command failed: sh a.sh\n${why}\n`,
          { code: 1, cmd: 'sh a.sh', killed: false, signal: null, stderr: `${why}\n` },
          'node:child_process:1:1',
        ),
      ),
    ],
    ...['TypeError', 'TimeoutError'].map((type) => [
      `anonymous handlers with one ${type}`,
      ['/orders/1', '/users/1'].map((url) => ({
        ...failure('timeout is not a function', { type }),
        req: { method: 'GET', url },
      })),
    ]),
    ['verdicts', thrown('Payment declined', 'Payment expired')],
    ['codes', [failure('refused', { code: '23505' }), failure('refused', { code: '23503' })]],
    ['variables', thrown('Missing DATABASE_URL', 'Missing REDIS_URL')],
    [
      'calls with one bare reason',
      ['Failed to load the avatar', 'Failed to charge the card'].map((msg) => ({
        level: 50,
        msg,
        error: 'Forbidden',
      })),
    ],
  ])('two %s', (_name, records) => {
    expect(summarize(records).problems).toHaveLength(2);
  });
});

test.each(cases('problems.jsonl'))('$id: $why', ({ records, problems, shows }) => {
  const summary = summarize(records);
  expect([summary.problems.length, shows.filter((text) => !summary.text.includes(text))]).toEqual([
    problems,
    [],
  ]);
});

describe('the second incident', () => {
  const files = SECOND_INCIDENT.map(linesOf);
  const truth = JSON.parse(
    readFileSync(new URL('../../../../test/cases/incident-2/truth.json', import.meta.url)),
  );

  test('has one problem for each cause, with its count', () => {
    const expected = truth.causes.slice(0, 19).flatMap(({ regex, count }) => {
      const lines = files.flat().filter((line) => new RegExp(regex).test(line));
      return summarize(lines).problems.map(({ id }) => [id, count]);
    });
    expect(new Set(expected.map(([id]) => id)).size).toBe(19);
    expect(countsOf(summarizeFiles(files)).sort()).toEqual(expected.sort());
  });

  test.each([80, 100, 120])('fits %i columns, with every id and location whole', (width) => {
    const [{ rows, text }, piped] = [summarizeFiles(files, { width }), summarizeFiles(files).text];
    expect(rows.filter((row) => row.length > width)).toEqual([]);
    expect(rows.length).toBeLessThan(80);
    const whole = /\b(?:req|job)Id=\S+|\bat \S+ line \d+/g;
    expect(text.match(/Id=| at \S+\.js/g)).toHaveLength(text.match(whole).length);
    expect(piped.match(whole)).toEqual(expect.arrayContaining(text.match(whole)));
  });

  test('says which problems had stopped, and leaves out its only host', () => {
    const { text } = summarizeFiles(files);
    expect(text).toMatch(/ShippingClient.*\n.*, stopped/);
    expect(text).toMatch(/gift_note.*\n.*, still going/);
    expect(text).not.toMatch(/\bvm\b|job failed/);
  });
});

test('the problems do not depend on the order of the records or of the files', () => {
  const incidents = [...incidentLines(), ...SECOND_INCIDENT.flatMap(linesOf)];
  const lines = [
    ...incidents.filter((line) => line.includes('"err"')),
    ...cases('problems.jsonl').flatMap(({ records }) => records),
  ];
  const expected = countsOf(summarize(lines));
  const shuffled = fc.shuffledSubarray(lines, { minLength: lines.length });
  fc.assert(
    fc.property(shuffled, fc.nat(lines.length), (order, split) => {
      expect(countsOf(summarizeFiles([order.slice(split), order.slice(0, split)]))).toEqual(expected);
    }),
    { numRuns: 5, seed: 29, endOnFailure: true },
  );
});

describe('a record that gives only a status', () => {
  const request = (id) => ({ pid: 1, time: NOON, req: { id, method: 'GET', url: '/a' } });
  const real = (id) => ({ ...failure('no price'), ...request(id) });
  const statusOnly = (id) => ({
    ...failure('failed with status code 500', {}, LIBRARY),
    ...request(id),
    level: 30,
    res: { statusCode: 500 },
  });

  test.each([
    ['is not counted after its real error', [real(1), statusOnly(1)], [1]],
    ['nor before it', [statusOnly(1), real(1)], [1]],
    ['is counted for another request', [real(1), statusOnly(2)], [1, 1]],
    ['for another process', [real(1), { ...statusOnly(1), pid: 2 }], [1, 1]],
    ['for a reused id', [real(1), { ...statusOnly(1), time: NOON + 3_600_000 }], [1, 1]],
    ['when the request logged only a warning', [{ ...real(1), level: 40 }, statusOnly(1)], [1, 1]],
    ['however many are waiting', [...many(12_000, statusOnly), statusOnly(1)], [12_001]],
  ])('%s', (_name, records, counts) => {
    expect(summarize(records).problems.map(({ count }) => count)).toEqual(counts);
  });

  test('is told of when it has no error object and its request logged no error', () => {
    const response = (id) => ({ ...request(id), level: 30, res: { statusCode: 503 } });
    expect(summarize([response(1), response(2)]).text).toMatch(
      /^Nothing was counted.*\nNot counted: 2 responses of 500 or more with no error attached$/,
    );
    expect(summarize([response(1), real(1)]).text).not.toContain('Not counted');
  });

  test('goes with its real error under --not-problem', () => {
    const without = summarize([real(1)]).problems.map(({ id }) => id);
    expect(summarize([statusOnly(1), real(1), real(2), statusOnly(2)], { without }).problems).toEqual([]);
  });
});

describe.each([
  ['one throw', (n) => failure(`${word(n)} went ${word(n + 1)}`)],
  ['many files', (n) => failure('no price', {}, `/app/${word(n)}.js:1:1`)],
  ['bare messages', (n) => ({ level: 50, msg: `${word(n)} ${word(n + 1)}` })],
  ['addresses', (n) => failure(`connect ETIMEDOUT ${word(n)}.test:443`)],
])('a flood from %s', (_name, make) => {
  test('crowds out no other cause, and loses no count', () => {
    const others = [
      { ...failure('The cache is cold', {}, '/app/cache.js:1:1'), level: 40 },
      failure("EACCES: permission denied, open '/a'", {}, '/app/files.js:1:1'),
      failure('connect ECONNREFUSED 10.0.0.5:5432'),
      { ...make(99_999), level: 60 },
    ];
    const { text, rows } = summarize([...many(3000, make), ...others, ...many(3000, (n) => make(n + 3000))]);
    expect(text).toMatch(/^ +1 {2}FATAL .*further problems like this.*The cache is cold.*\n6,004 errors/s);
    expect([text.includes('Permission denied'), text.includes(':5432'), rows.length < 30]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

test('a terminal counts a long tail, and a pipe lists it', () => {
  const records = logged(
    ...many(50, (n) => `The ${word(n)} 日本語のメッセージ ${'is very broken '.repeat(9)}`),
  );
  const { rows } = summarize(records, { width: 80 });
  expect([rows.length, rows[20]]).toEqual([22, expect.stringContaining('30 errors of 30 smaller problems')]);
  expect(rows.filter((row) => row.replace(/[\u3000-\u9fff]/g, '..').length > 80)).toEqual([]);
  expect(summarize(records).rows).toHaveLength(51);
});

test('what it shows is masked and escaped', () => {
  const record = {
    ...failure('Bad login password=hunter22\x1b[2J', { type: 'Odd\x1bError' }, 'f\x1b (/a\x1b.js:1:1)'),
    msg: 'Sent token=hunter22 \x1b[1m twice',
    job: 'a\x1b',
    hostname: 'a\nb',
    reqId: '\x1b[31m',
    time: NOON,
  };
  const { text } = summarize([record, { level: 30, hostname: 'c' }]);
  expect([text.includes('hunter22'), text.includes('\x1b'), text.includes('on a\\nb')]).toEqual([
    false,
    false,
    true,
  ]);
});

test('an error is identified alike whether or not a similar one came before it', () => {
  // The texts have one length, so that these errors compete for the same places in the cache.
  const record = fc
    .record({
      message: fc.constantFrom('no price', 'no stock', 'Timeout!'),
      place: fc.constantFrom(...many(12, (index) => `run (/app/${'abcdefghijkl'[index]}.js:1:1)`), LIBRARY),
      msg: fc.constantFrom('Sync failed', 'Mail failed', undefined),
      name: fc.constantFrom('api', 'web'),
      url: fc.constantFrom('/cart/7', '/user/7'),
    })
    .map(({ message, place, url, ...fields }) =>
      JSON.stringify({
        req: { method: 'GET', url },
        ...fields,
        err: failure(message, {}, place).err,
        level: 50,
      }),
    );
  fc.assert(
    fc.property(fc.array(record, { maxLength: 80, size: 'max' }), (lines) => {
      // With a space before its colon, the cache cannot find the error's key in the line.
      const uncached = lines.map((line) => line.replace('"err":', '"err" :'));
      expect(summarize(lines).text).toBe(summarize(uncached).text);
    }),
    { numRuns: 30 },
  );
});

test('records with no error show their differing reasons', () => {
  const failed = (reason) => ({ level: 50, msg: 'Export failed', reason });
  expect(summarize(['row 7 is bad', 'row 9 is bad', 'access denied'].map(failed)).text).toContain(
    '2 reason: row … is bad   1 reason: access denied',
  );
});
