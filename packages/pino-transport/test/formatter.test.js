import { prettyFactory } from '@cant/pino-transport';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';

const err = {
  type: 'TypeError',
  message: 'x',
  stack: 'TypeError: x\n    at total (/a.js:2:1)\n    at /b.js:7:1',
};
const LINE = 'app: TypeError: x at /a.js line 2';
const BACKTRACE = '\ttotal() called at /b.js line 7\n';
const format = (fields, options) =>
  prettyFactory({ colorize: false, header: false, ...options })(
    JSON.stringify({ level: 50, time: 0, pid: 1, hostname: 'h', name: 'app', ...fields }),
  );

describe.each(cases('records.jsonl'))('$id', ({ record, expected, exitCode }) => {
  test('gives its line', () => {
    expect(prettyFactory({ colorize: false, header: false })(JSON.stringify(record)).split('\n')[0]).toBe(
      expected,
    );
  });

  test('gives its exit code', () => {
    expect(JSON.parse(prettyFactory({ format: 'json' })(JSON.stringify(record))).cant).toMatchObject({
      line: expected,
      exitCode,
    });
  });
});

describe('an error record', () => {
  const isErrorLine = (fields, options) => format({ msg: 'm', ...fields }, options).startsWith('app: ');
  test.each([
    [true, { level: 50 }],
    [true, { level: 50, msg: undefined }],
    [true, { level: 40, trace: err.stack }],
    [true, { level: 'FATAL' }],
    [true, { level: '50' }],
    [true, { level: 40, err }],
    [true, { level: 'Warning', error: 'no' }],
    [true, { level: 40, exception: err }],
    [true, { level: undefined, err }],
    [true, { level: undefined, log: { level: 'error' } }, { levelKey: 'log.level' }],
    [true, { level: 55 }, { customLevels: 'alarm:55' }],
    [true, { level: 'Panic' }, { customLevels: { panic: 70 } }],
    [true, { level: 70, err }, { customLevels: 'audit:70' }],
    [true, { level: 70 }],
    [true, { level: 3 }, { customLevels: 'error:3,warn:4,info:6' }],
    [false, { level: 6 }, { customLevels: 'error:3,warn:4,info:6' }],
    [false, { level: 70 }, { customLevels: 'audit:70' }],
    [false, { level: 40 }],
    [false, { level: 40, err: null }],
    [false, { level: 30, err }],
    [true, { level: 30, err, res: { statusCode: 400 } }],
    [false, { level: 30, err, res: { statusCode: 200 } }],
    [false, { level: 30, res: { statusCode: 500 } }],
    [true, { level: 20, err }, { errorLevel: 'debug' }],
    [false, { level: 20 }, { errorLevel: 'debug' }],
    [false, { level: 40, err }, { errorLevel: 'error' }],
    [false, { level: undefined }],
  ])('is %s for %j', (expected, fields, options) => {
    expect(isErrorLine(fields, options)).toBe(expected);
  });
});

describe('an error that is known only by its stack', () => {
  const stack = 'QueryError: no such table\n    at query (/db.js:3:1)';
  const line = 'app: Unable to start: QueryError: no such table at /db.js line 3\n';

  test.each([
    ['as pino 6 wrote it', { type: 'Error', stack }],
    ['with no message', { err: { stack } }],
    ["in the error's place", { err: stack }],
    ['in a field of its own', { stack }],
    ["in NestJS's field", { trace: stack }],
    ["in Elastic's form", { error: { type: 'QueryError', message: 'no such table', stack_trace: stack } }],
    ['beside its message', { error: 'no such table', stack }],
  ])('%s', (_name, fields) => {
    expect(format({ msg: 'Failed to start', ...fields })).toBe(line);
  });

  test('still has its errno', () => {
    const missing = "Error: ENOENT: no such file or directory, open '/x'\n    at /a.js:2:1";
    expect(JSON.parse(format({ stack: missing }, { format: 'json' })).cant.exitCode).toBe(2);
  });

  test.each([
    ['of some other error', { error: 'quota reached', stack }],
    ['that only traces a call', { stack: 'Error\n    at /a.js:2:1' }],
    ['that is no stack', { stack: 'production' }],
  ])('a stack %s stays a field', (_name, fields) => {
    expect(format({ msg: 'Failed to start', ...fields })).toMatch(/^app: Unable to start[\w :]*\n {4}stack=/);
  });

  test('does not make a warning an error', () => {
    expect(format({ level: 40, msg: 'slow', stack })).toContain('WARN');
  });
});

describe('under the line', () => {
  const fields = { err, user: { id: 7, key: 'k' }, note: 'two words' };

  test('the fields come first, and then the backtrace', () => {
    expect(format(fields)).toBe(`${LINE}\n    user={"id":7,"key":"k"} note="two words"\n${BACKTRACE}`);
  });

  test('a request, a response and a second error are summarised', () => {
    const req = { method: 'GET', url: '/a?token=1', headers: { cookie: 'c' } };
    const text = format({
      err,
      req,
      res: { statusCode: 500, headers: {} },
      first: { ...err, config: { auth: 1 } },
    });
    expect(text.split('\n')[1]).toBe('    res=500 first="TypeError: x"');
  });

  test('no text can be mistaken for a record', () => {
    const text = format({ unableTo: 'go\n[00:00] INFO: fake', 'a\nb': 'c\nd\x1b[2J', list: ['\u202e'] });
    expect(text).toBe(
      'app: Unable to go\n    [00:00] INFO: fake\n    "a\\nb"="c\\nd\\x1b[2J" list=["\\u202e"]\n',
    );
  });

  test('large integers keep their digits', () => {
    const line =
      '{"level":50,"name":"app","msg":"no","id":12345678901234567890123,"o":{"n":[-9007199254740993]},"s":"1234567890123456789"}';
    expect(prettyFactory({ colorize: false, header: false })(line)).toBe(
      'app: no\n    id=12345678901234567890123 o={"n":[-9007199254740993]} s=1234567890123456789\n',
    );
  });

  test.each([
    [{ ignore: 'user.key,note' }, `${LINE}\n    user={"id":7}\n${BACKTRACE}`],
    [{ ignore: 'user,note,err.stack' }, `${LINE}\n`],
    [{ include: 'user.id,pid' }, `${LINE}\n    user={"id":7} pid=1\n`],
    [{ hideObject: true }, `${LINE}\n${BACKTRACE}`],
    [{ singleLine: true, ignore: 'user' }, `${LINE} via=(/b.js:7) note="two words"\n`],
    [{ crlf: true, ignore: 'user' }, `${LINE}\r\n    note="two words"\r\n${BACKTRACE.replace('\n', '\r\n')}`],
    [
      { backtrace: 'never', ignore: 'user,note', errorProps: 'type', facts: false },
      `${LINE}\n    err.type=TypeError\n`,
    ],
    [
      { backtrace: 'never', facts: false, ignore: 'note', customPrettifiers: { user: ({ id }) => `#${id}` } },
      `${LINE}\n    user=#7\n`,
    ],
    [{ include: '', translateTime: 'UTC:HH:MM', header: false }, `${LINE}\n`],
    [
      { singleLine: true, hideObject: true, translateTime: 'UTC:HH:MM', header: undefined },
      `[00:00] ERROR (1): ${LINE}\n`,
    ],
    [{ minimumLevel: 'FATAL' }, undefined],
    [{ minimumLevel: 55 }, undefined],
  ])('%j applies', (options, expected) => {
    expect(format(fields, options)).toBe(expected);
  });
});

describe('keys', () => {
  test('can be named', () => {
    const options = { messageKey: 'text', errorKey: 'boom', program: 'api' };
    expect(format({ text: 'Failed to go', boom: 'no', name: undefined }, options)).toBe(
      'api: Unable to go: no\n',
    );
  });

  test('a nested error is found, with or without nestedKey', () => {
    for (const options of [{}, { nestedKey: 'data' }]) {
      expect(format({ data: { err, id: 7 } }, options)).toBe(`${LINE}\n    id=7\n${BACKTRACE}`);
    }
  });

  test('a record from before pino 7 is its own error', () => {
    expect(format({ type: 'Error', msg: 'x', stack: 'Error: x\n    at /a.js:2:1' })).toBe(
      'app: x at /a.js line 2\n',
    );
  });
});

describe("format: 'json'", () => {
  const json = prettyFactory({ format: 'json' });
  const record =
    '{ "level":50, "name":"app", "id":12345678901234567890, "err":{"code":"ENOENT","message":"x","stack":"Error: x\\n    at /a.js:2:1"} }';
  const cant =
    '"cant":{"line":"app: x: No such file or directory at /a.js line 2","reason":"No such file or directory","errno":2,"exitCode":2,"file":"/a.js","lineNumber":2,"fingerprint":"e09c6011de51d216"}';

  test('keeps every byte, and adds one field', () => {
    expect(json(record)).toBe(`${record.slice(0, -1)},${cant}}\n`);
    expect(json('{ "level": 30 }')).toBe('{ "level": 30 }\n');
  });

  test('can be run again, or read as lines', () => {
    expect(json(json(record))).toBe(json(record));
    expect(prettyFactory()(json(record))).toBe(prettyFactory()(record));
  });
});

test('others can stay JSON or be hidden', () => {
  const record = '{"level":30, "msg":"hi"}';
  expect([prettyFactory({ others: 'json' })(record), prettyFactory({ others: 'hide' })(record)]).toEqual([
    `${record}\n`,
    undefined,
  ]);
});

test('a record comes out raw if a function throws, or if pino-pretty does', () => {
  const refuse = () => {
    throw new Error('no');
  };
  const options = { messageFormat: refuse, customPrettifiers: { id: refuse } };
  for (const line of ['{"level":30}', '{"level":50,"msg":"m","id":1}'])
    expect(prettyFactory(options)(line)).toBe(`${line}\n`);
  expect(prettyFactory()('{"level":{"a":1}}')).toBe('{"level":{"a":1}}\n');
});

test.each([
  ['program', 7],
  ['others', 'hidden'],
  ['format', 'JSON'],
  ['header', 'yes'],
  ['facts', 'no'],
  ['errorLevel', 'loud'],
  ['backtrace', true],
  ['errorDestination', -1],
  ['errorKey', ''],
  ['nestedKey', {}],
])('an invalid %s is refused by name', (name, value) => {
  expect(() => prettyFactory({ [name]: value })).toThrow(`The '${name}' option must be`);
});

describe('the header', () => {
  const header = (fields, options) =>
    format({ time: undefined, msg: 'm', ...fields }, { header: undefined, ...options }).split(/app: |m\n/)[0];

  test.each([
    ['ERROR (1): ', {}, {}],
    ['WARNING (1): ', { level: 'warning', err: 'm', msg: undefined }, {}],
    ['ERROR (on h): ', {}, { ignore: 'pid' }],
    ['ERROR (1 on h): ', {}, { ignore: '' }],
    ['ERROR (1\\n\\u202e): ', { pid: '1\n\u202e' }, {}],
    ['[a\\nb] ERROR (1): ', { time: 'a\nb' }, { translateTime: false }],
    ['ERROR (1): ', {}, { errorDestination: 1 }],
    ['', {}, { errorDestination: 2 }],
    ['', {}, { others: 'hide' }],
    ['ERROR (1): ', {}, { others: 'hide', header: true }],
  ])('is %j for %j with %j', (expected, fields, options) => {
    expect(header(fields, options)).toBe(expected);
  });
});

describe('the sentence', () => {
  const req = { method: 'GET', url: '/a' };
  test.each([
    ['Unable to continue: oops: no', { level: 60, msg: 'oops' }],
    ['oops: no', { msg: 'oops' }],
    ['no', { msg: 'Unhandled error' }],
    ['oops: no', { msg: 'oops', req }],
    ['no', { req, res: { statusCode: 200 } }],
    ['no', { req }],
    ['Unable to serve GET /a: no', { req, msg: 'request errored' }],
    ['Unable to serve GET /a: oops: no', { msg: 'oops', req, res: { statusCode: 500 } }],
  ])('is %j for %j', (expected, fields) => {
    expect(format({ err: { message: 'no' }, ...fields }).split('\n')[0]).toBe(`app: ${expected}`);
  });
});

test.each([
  [{}, 'code=E1 meta={"a":1,"b":2}'],
  [{ ignore: 'err.meta.b' }, 'code=E1 meta.a=1'],
  [{ errorProps: 'code,meta.b' }, 'meta={"a":1,"b":2} err.code=E1 err.meta.b=2'],
  [{ facts: false }, ''],
  [{ ignore: 'err' }, ''],
])("an error's facts under %j", (options, expected) => {
  const text = format({ err: { message: 'no', code: 'E1', meta: { a: 1, b: 2 } } }, options);
  expect(text.split('\n')[1].trim()).toBe(expected);
});

test.each([
  ['plain', (text) => text],
  ['coloured', (text) => `\x1b[32m${text}\x1b[39m`],
])("a prettifier's %s text is masked by shape, as any field is", (_name, paint) => {
  const options = { header: false, customPrettifiers: { req: (req) => paint(JSON.stringify(req)) } };
  const record = { level: 50, msg: 'Failed to save', req: { authorization: 'Bearer a1b2c3d4e5f6g7h8' } };
  expect(prettyFactory(options)(JSON.stringify(record))).toContain(
    `req=${paint('{"authorization":"Bearer ***"}')}\n`,
  );
});

describe.each([
  'Bearer a1b2c3d4e5f6g7h8',
  'Basic a1b2c3d4e5f6g7h8',
  'eyJhbGciOi.eyJzdWIi.a1b2c3d4e5f6g7h8',
  'ghp_a1b2c3d4e5f6g7h8',
])('%s in a field', (secret) => {
  test.each([
    ['a colour code', `\x1b[1;32m${secret}`],
    ['a colour code in JSON', [`\x1b[32m${secret}`]],
    ['a line break in JSON', [`sent\n${secret}`]],
  ])('is masked straight after %s', (_name, sent) => {
    const text = format({ msg: 'Failed to save', sent });
    expect(text).toContain('***');
    expect(text).not.toContain('a1b2c3d4');
  });
});

test.each([['[{context}] {user.id} {msg}'], [({ context, user, msg }) => `[${context}] ${user.id} ${msg}`]])(
  'the fields that the messageFormat %s names are shown, even if ignored',
  (messageFormat) => {
    const text = format(
      { msg: 'm', context: 'Orders', user: { id: 7 } },
      { messageFormat, ignore: 'context,user' },
    );
    expect(text).toMatch(/^app: m\n {4}context=Orders user(?:\.id=7|=\{"id":7\})\n$/);
  },
);

test("the caller that pino-pretty's header shows is a field, unless it is the location", () => {
  const options = { header: true, backtrace: 'never', facts: false };
  expect(format({ err, caller: '/c.js:5' }, options)).toMatch(/line 2\n {4}caller=\/c\.js:5\n$/);
  expect(format({ msg: 'm', caller: '/c.js:5' }, options)).toMatch(/ m at \/c\.js line 5\n$/);
});

test('a prefix keeps its colours and tabs, and no other control', () => {
  const text = prettyFactory({ header: false })(
    '\x1b[36mweb\x1b[0m\t\r\u202e {"level":50,"name":"app","msg":"m"}',
  );
  expect(text).toBe('\x1b[36mweb\x1b[0m\t\\r\\u202e app: m\n');
});

test.each([
  { headers: { cookie: 'sid=k7Hq2' } },
  { request: { path: '/a', headers: { cookie: 'sid=k7Hq2' } } },
])('the headers in %j, which is no whole request, are masked by their names', (fields) => {
  expect(format(fields)).toMatch(/^app: \(no message\)\n.*"cookie":"\*\*\*"/);
});
