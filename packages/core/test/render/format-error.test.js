import { diagnose, formatError } from '@cant/core';
import { describe, expect, test } from 'vitest';

const format = (error, options) => formatError(error, { program: 'p', ...options });
const withFrames = (message, ...frames) => ({
  message,
  stack: [`Error: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
});

test("the later lines of an error's message go under the sentence", () => {
  expect(format({ message: 'one\r\n  two\n' })).toBe('p: Unable to continue: one\n      two\n');
});

test('control and bidi characters are shown as escapes', () => {
  expect(format({ message: 'a\x1b[2J\u202eb' }, { message: 'one\btwo' })).toBe(
    'p: Unable to continue: one\\x08two: a\\x1b[2J\\u202eb\n',
  );
});

test('a password in a URL is masked', () => {
  expect(format({ message: 'refused by postgres://app:p@ss@db/main' })).toBe(
    'p: Unable to continue: refused by postgres://app:***@db/main\n',
  );
});

test('replacement patterns are only text', () => {
  expect(format({ message: "$& $1 $' %s" })).toBe("p: Unable to continue: $& $1 $' %s\n");
});

test("frames in a message are frames, and come after the stack's own", () => {
  const error = withFrames('said\n    at fake (/evil.js:1:1)', 'real (/srv/app.js:3:1)');
  expect(format(error)).toBe('p: Unable to continue: said at /srv/app.js line 3\n');
  expect(format({ message: error.message })).toBe('p: Unable to continue: said at /evil.js line 1\n');
});

test("the location is the application's frame, else the caller, else none", () => {
  const library = ['open (node:fs:1:1)', 'query (/srv/node_modules/pg/index.js:9:1)'];
  const at = (error, caller) => format(error, { caller }).split(' at ')[1];
  expect(at(withFrames('x', ...library, 'file:///srv/my%20app/a.js:4:1'), '/srv/b.js:5')).toBe(
    '/srv/my app/a.js line 4\n',
  );
  expect(at(withFrames('x', ...library), '/srv/b.js:5')).toBe('/srv/b.js line 5\n');
  expect(format(withFrames('x', ...library))).toBe('p: Unable to continue: x\n    from=pg/index.js:9\n');
  expect(diagnose(withFrames('x', ...library)).location).toEqual({
    file: '/srv/node_modules/pg/index.js',
    line: 9,
  });
  expect(at(withFrames('x', library[0]))).toBeUndefined();
});

test('only a bug gets a backtrace by default, and it names each call as Carp does', () => {
  const frames = [
    'total (/srv/a.js:2:1)',
    'Array.map (<anonymous>)',
    'bill (/srv/b.js:7:1)',
    '/srv/c.js:9:1',
  ];
  const plain = withFrames('x', ...frames);
  const bug = { ...plain, name: 'TypeError' };
  const backtrace = '\ttotal() called at /srv/b.js line 7\n\tbill() called at /srv/c.js line 9\n';
  expect(format(bug)).toBe(`p: Unable to continue: TypeError: x at /srv/a.js line 2\n${backtrace}`);
  expect(format(bug, { backtrace: 'never' })).not.toContain('called');
  expect(format(plain)).not.toContain('called');
  expect(format(plain, { backtrace: 'always' })).toContain(backtrace);
});

test.each([
  ['text', 'text'],
  [42, '42'],
  [10n, '10'],
  [null, 'null'],
  [undefined, 'undefined'],
  [{ kind: 7, messages: ['The trial has ended'] }, 'The trial has ended\n    kind=7'],
  [{ id: 7, ok: false }, 'id=7, ok=false'],
  [Symbol('stop'), 'Symbol(stop)'],
  [{ reason: 'quota', token: 'secret', headers: { cookie: 'secret' } }, 'reason=quota'],
])('a thrown %s', (value, reason) => {
  expect(format(value)).toBe(`p: Unable to continue: ${reason}\n`);
});

test('a backtrace names no frame that it hides', () => {
  const frames = [
    '/a.js:1:1',
    'run (/node_modules/x/i.js:1:1)',
    'main (/a.js:5:1)',
    'process.processTicksAndRejections (node:internal/q:1:1)',
    'async /a.js:9:1',
  ];
  expect(format(withFrames('x', ...frames), { backtrace: 'always' })).toBe(
    'p: Unable to continue: x at /a.js line 1\n\treached from /a.js line 5\n\tmain() called at /a.js line 9\n',
  );
});

test("a message and a stack that differ are both kept, and the stack's is the reason", () => {
  const error = { message: 'Cart is broken', stack: 'TypeError: no items\n    at /a.js:2:1' };
  expect(format(error)).toBe('p: Unable to continue: Cart is broken: TypeError: no items at /a.js line 2\n');
});

test('a long sentence cuts its wrappers first, and only the remainder goes under it', () => {
  const [note, reason] = ['wrapper', 'reason'].map((word) =>
    Array.from({ length: 14 }, (_, index) => word + index).join(' '),
  );
  const error = { message: note, cause: { message: reason } };
  const [sentence, under] = format(error).split('\n');
  const [, start] = new RegExp(`^p: Unable to continue: (.*)…: ${reason}$`).exec(sentence);
  expect([sentence.length <= 240, `${start} ${under.replace('    …', '')}`, diagnose(error).note]).toEqual([
    true,
    note,
    note,
  ]);
});

test('the middle of a long chain moves under it whole', () => {
  const steps = Array.from({ length: 8 }, (_, index) => `the stage that has the number ${index} broke down`);
  const error = steps.reduceRight((cause, message) => ({ message, cause }), { message: 'no' });
  expect(format(error).trimEnd().split('\n    ')).toEqual([
    `p: Unable to continue: ${steps[0]}: …: ${steps[7]}: no`,
    ...steps.slice(1, -1),
  ]);
});

test('about ten lines are shown, and the others are counted', () => {
  const issues = Array.from({ length: 14 }, (_, index) => ({
    path: ['env', `K${index}`],
    message: 'required',
  }));
  const error = { name: 'ZodError', message: JSON.stringify(issues, null, 2) };
  const lines = format(error).trimEnd().split('\n');
  expect([lines[0], lines[1], lines.length, lines.at(-1)]).toEqual([
    'p: Unable to continue: ZodError: env.K0: required (and 13 more)',
    '    env.K1: required',
    12,
    '    … and 3 more: env.K11, env.K12, env.K13',
  ]);
  expect(diagnose(error).details).toHaveLength(13);
});

describe('facts', () => {
  const error = {
    message: 'no stock for SKU-9',
    sku: 'SKU-9',
    bin: 7,
    statusCode: 409,
    code: 'E_STOCK',
    socket: { fd: 3 },
  };

  test('are what was not said, the most searched for first', () => {
    expect(format(error)).toBe(
      'p: Unable to continue: no stock for SKU-9\n    code=E_STOCK status=409 bin=7\n',
    );
    expect(diagnose(error).facts[0]).toEqual({ key: 'code', value: 'E_STOCK' });
  });

  test('read JSON in a string, and show the short members of a large value', () => {
    const rules = Array.from({ length: 20 }, (_, index) => ({ id: `R${index}`, passed: true }));
    const report = {
      body: 'what a user wrote here',
      rules,
      token: 'hunter2',
      errors: [{ file: 'a.hbs', message: 'No footer' }],
    };
    const [, facts] = format({ message: 'x', report: JSON.stringify(report) }).split('\n');
    expect(facts).toMatch(
      /^ {4}report=\{"rules":\[\{"id":"R0".*,…\],"token":"\*\*\*","errors":\[\{"file":"a.hbs","message":"No footer"\}\],…\}$/,
    );
    expect(facts.length).toBeLessThan(260);
  });

  test.each([
    [{ code: 0, errno: 0 }],
    [{ diff: 'simple' }],
    [
      {
        output: { payload: { error: 'Internal Server Error', message: 'An internal server error occurred' } },
      },
    ],
    [{ stack: 'Error: x\n    at onFinished (/srv/node_modules/pino-http/logger.js:115:39)' }],
  ])('leave out %j, which says nothing', (properties) => {
    expect(format({ message: 'x', ...properties })).toBe('p: Unable to continue: x\n');
  });

  test.each([
    ['/srv/shop/src/db/', '"run (/srv/shop/src/routes/b.js:7)"', '/srv/shop/src/routes/'],
    ['src/', '"run (src/b.js:7)"', 'src/'],
    [`/${'deep/'.repeat(10)}db/`, '"run (…/routes/b.js:7)"', `/${'deep/'.repeat(10)}routes/`],
  ])('beside a location in %s, via is %s', (folder, via, callers) => {
    expect(format(withFrames('x', `${folder}a.js:2:1`, `run (${callers}b.js:7:1)`))).toContain(
      ` via=${via}\n`,
    );
  });

  test('can be turned off', () => {
    expect(format(error, { facts: false })).toBe('p: Unable to continue: no stock for SKU-9\n');
  });

  test('stop at eight, and say so', () => {
    const many = Object.fromEntries([...'abcdefghijk'].map((key) => [key, 1]));
    expect(format({ message: 'x', ...many })).toMatch(/ h=1 moreFacts=3\n$/);
  });
});

test.each([
  [{ status: 502 }, 'server returned 502'],
  [{}, 'Oops & sorry'],
])('an HTML page with %j', (properties, reason) => {
  const message = '<!DOCTYPE html>\n<html><head><title>Oops &amp; sorry</title></head></html>';
  expect(format({ message, ...properties })).toBe(`p: Unable to continue: ${reason}\n`);
});

test('a long message keeps its last lines too', () => {
  const lines = Array.from({ length: 30 }, (_, index) => `step ${index}`);
  expect(
    format({ message: lines.join('\n') })
      .trimEnd()
      .split('\n    ')
      .slice(7),
  ).toEqual(['step 7', '… 19 more lines …', ...lines.slice(-3)]);
});

test('a code frame is not read as JSON or HTML, and what follows it is the reason', () => {
  const frame = [
    '/views/a.ejs:2',
    '   1| <html><title>Hi</title>',
    '>> 2| <%= f({"message": "x"}) %></html>',
  ];
  expect(
    format({ message: `${frame.join('\n')}\n\nf is not defined` })
      .trimEnd()
      .split('\n    '),
  ).toEqual(['p: Unable to continue: /views/a.ejs:2: f is not defined', ...frame.slice(1)]);
});

test.each([
  [{ message: '"user.password" with value "hun"ter2" fails to match the required pattern' }],
  [{ message: 'Cast to Number failed for value "hunter2" (type string) at path "otp"' }],
  [{ message: 'Path `password` (`hunter2`, length 7) is shorter than the minimum allowed length (8).' }],
  [{ message: 'Failed query: select a from b where c = $1', bindings: ['hunter2'] }],
  [{ message: 'too short', path: ['user', 'password'], value: 'hunter2', branch: [{}, 'hunter2'] }],
  [{ message: 'too many connections', params: ['hunter2'] }],
  [{ message: 'x', query: { text: 'select $1' }, values: ['hunter2'] }],
])('the value in %j is kept out', (error) => {
  expect(format(error)).not.toContain('ter2');
});

describe('options from plain JavaScript', () => {
  const bare = { message: 'x' };

  test('a request may have a URL object', () => {
    const request = { method: 'GET', url: new URL('http://shop.test/a?token=1') };
    expect(format(bare, { request })).toBe('p: Unable to serve GET http://shop.test/a: x\n');
  });

  test.each([[{ method: 'GET' }], [{ url: 7, method: Symbol('GET') }], ['GET /'], [true]])(
    'the unusable request %o is ignored',
    (request) => expect(format(bare, { request })).toBe('p: Unable to continue: x\n'),
  );

  test('options that cannot be read are ignored', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const options of [proxy, { program: Object.create(null), request: proxy }])
      expect(formatError(bare, options)).toMatch(/: Unable to continue: x\n$/);
  });

  test('colorize colours the reason', () => {
    expect(format(bare, { colorize: true })).toContain('\x1b[31mx\x1b[39m');
  });
});
