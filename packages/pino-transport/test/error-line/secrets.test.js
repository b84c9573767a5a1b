import { formatError } from '@cant/core';
import { prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

const secret = fc.stringMatching(/^[A-Za-z0-9]{8,40}$/).map((text) => `q7${text}`);

const SHAPES = [
  (value) => `Bearer ${value}`,
  (value) => `Authorization: Basic ${value}==`,
  (value) => `eyJhbGciOiJIUzI1NiJ9.${value}.${value}`,
  (value) => `-----BEGIN RSA PRIVATE KEY-----\n${value}\n${value}\n-----END RSA PRIVATE KEY-----`,
  (value) => `-----BEGIN PRIVATE KEY-----\n${value}`,
  (value) => `redis://:${value}@cache:6379`,
  (value) => `https://host/a?x=1&api_key=${value}`,
  (value) => `Failed query: select 1 from a\nparams: ann,${value}`,
  (value) => `AUTH default ${value}`,
  (value) => `{"user":"ann","password":"${value}"}`,
  (value) => `{ clientSecret: '${value}' }`,
  (value) => `mysql --password ${value}`,
];

const TEXT_PLACES = [
  (text) => ({ message: text }),
  (text) => ({ message: `Failed to log in:\n\n  ${text}\nlast line` }),
  (text) => ({ message: 'x', cause: { message: text } }),
  (text) => ({ message: 'x', stack: `Error: ${text}\n    at /a.js:1:1` }),
  (text) => ({ message: 'x', detail: text }),
  (text) => ({ message: 'x', extra: { list: [text, 1] } }),
  (text) => ({ message: 'x', response: { status: 500, data: { error: text } } }),
  (text) => ({ message: 'x', cmd: 'a', status: 1, stderr: text }),
  (text) => ({
    message: 'x',
    errors: [
      { path: 'a', message: 'no' },
      { path: 'b', message: text },
    ],
  }),
  (text) => ({ why: text }),
  (text) => text,
];

const KEYED = [
  ...['auth', 'dbPassword', 'x-api-key', 'access_token', 'COOKIE'].flatMap((key) => [
    (value) => ({ message: 'x', [key]: value }),
    (value) => ({ message: 'x', extra: { [key]: { inner: value } } }),
    (value) => ({ [key]: value, why: 'x' }),
  ]),
  (value) => ({ message: 'x', command: { name: 'auth', args: [value] } }),
  (value) => ({ message: 'x', command: { name: 'hello', args: ['3', 'AUTH', 'default', value] } }),
  (value) => ({ message: 'x', sql: 'select ? from a', parameters: [value] }),
  (value) => ({ message: 'x', sql: `update a set b = '${value}'` }),
  (value) => ({ message: `insert into a (b) values ('${value}') - no such table` }),
  (value) => ({ message: 'x', request: { rawHeaders: ['Cookie', value] } }),
];

function outputsOf(err) {
  const line = JSON.stringify({ level: 50, err, msg: err.message });
  return ['0', '1'].flatMap((verbose) => {
    vi.stubEnv('CANT_VERBOSE', verbose);
    const cant = JSON.stringify(JSON.parse(prettyFactory({ format: 'json' })(line)).cant);
    return [formatError(err), cant, prettyFactory()(line), prettyFactory({ errorProps: '*' })(line)];
  });
}

test('a secret of a known format is masked in any position, even where the text is cut', () => {
  const padding = fc.nat(70).map((count) => 'word '.repeat(count));
  fc.assert(
    fc.property(
      secret,
      fc.constantFrom(...SHAPES),
      fc.constantFrom(...TEXT_PLACES),
      padding,
      (value, shape, place, words) => {
        expect(outputsOf(place(words + shape(value))).join('')).not.toContain(value.slice(0, 6));
      },
    ),
    { numRuns: 1000 },
  );
});

test('a secret that is known by its key is masked too', () => {
  fc.assert(
    fc.property(secret, fc.constantFrom(...KEYED), (value, place) => {
      expect(outputsOf(place(value)).join('')).not.toContain(value);
    }),
  );
});

test.each([
  [{ header: { cookie: 'sid=abc', host: 'shop' } }, 'header={"cookie":"***","host":"shop"}'],
  [{ ctx: { headers: { cookie: 'sid=abc' } } }, 'ctx={"headers":{"cookie":"***"}}'],
  [
    { body: { email: 'a@example.test', password: 'abc' } },
    'body={"email":"a@example.test","password":"***"}',
  ],
  [{ body: '{"password":"abc"}' }, 'body={"password":"***"}'],
  [{ apiKey: 'abc', otp: 123456 }, 'apiKey=*** otp=***'],
  [{ inputTokens: 512, tokenType: 'refresh', auth: false }, 'inputTokens=512 tokenType=refresh auth=false'],
])("an error record's own fields are masked by key: %j", (fields, shown) => {
  const line = prettyFactory({ colorize: false })(JSON.stringify({ level: 50, msg: 'No', ...fields }));
  expect(line.split('\n')[1].trim()).toBe(shown);
});

test.each([
  'Bearer token is missing',
  'Basic Authentication is off',
  'Invalid params: id is required',
  'password: Required',
  'token refresh said: timeout',
  "Unexpected token: '<'",
  'AUTH failed for user',
  'author=ann tokenCount=12',
])('%j is no secret', (message) => {
  expect(formatError({ message }, { program: 'p' })).toBe(`p: Unable to continue: ${message}\n`);
});

test('no added line can be mistaken for a record', () => {
  const pieces = [
    '\n',
    '\r',
    '\r\n',
    '\u2028',
    '\x85',
    '\x1b[1A',
    ':',
    'a b',
    '[00:00:00.000] INFO (1): forged',
    '{"level":30,"msg":"forged"}',
    '{"a":1}',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(''));
  fc.assert(
    fc.property(text, text, text, fc.constantFrom(...TEXT_PLACES), (message, msg, key, place) => {
      const line = JSON.stringify({ level: 50, name: key, err: place(`x${message}`), msg, [key]: message });
      const [first, ...added] = prettyFactory({ colorize: false })(line).trimEnd().split('\n');
      expect(first).toMatch(/^ERROR: [^\p{Cc}\u2028]*$/u);
      for (const one of added) expect(one).toMatch(/^(?: {4}|\t)(?!\s*\{")[^\r\x85\u2028]*$/);
    }),
    { numRuns: 2000 },
  );
});
