import { formatError } from '@cant/core';
import { expect, test } from 'vitest';

const format = (error, options) => formatError(error, { program: 'p', ...options });
const withFrames = (message, ...frames) => ({
  message,
  stack: [`Error: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
});

test("line breaks in an error's message fold to a space", () => {
  expect(format({ message: 'one\r\n  two\n' })).toBe('p: Unable to continue: one two\n');
});

test('control and bidi characters are shown as escapes', () => {
  expect(format({ message: 'a\x1b[2J\u202eb' }, { message: 'one\ntwo' })).toBe(
    'p: Unable to continue (one\\ntwo): a\\x1b[2J\\u202eb\n',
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

test('text in a message is never taken for a frame', () => {
  const error = withFrames('said\n    at fake (/evil.js:1:1)', 'real (/srv/app.js:3:1)');
  expect(format(error)).toBe('p: Unable to continue: said at fake (/evil.js:1:1) at /srv/app.js line 3\n');
});

test("the location is the application's frame, else the caller, else a library's", () => {
  const library = ['open (node:fs:1:1)', 'query (/srv/node_modules/pg/index.js:9:1)'];
  const at = (error, caller) => format(error, { caller }).split(' at ')[1];
  expect(at(withFrames('x', ...library, 'file:///srv/my%20app/a.js:4:1'), '/srv/b.js:5')).toBe(
    '/srv/my app/a.js line 4\n',
  );
  expect(at(withFrames('x', ...library), '/srv/b.js:5')).toBe('/srv/b.js line 5\n');
  expect(at(withFrames('x', ...library))).toBe('/srv/node_modules/pg/index.js line 9\n');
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
  [Symbol('stop'), 'Symbol(stop)'],
  [{ reason: 'quota', token: 'secret', headers: { cookie: 'secret' } }, 'reason=quota'],
])('a thrown %s', (value, reason) => {
  expect(format(value)).toBe(`p: Unable to continue: ${reason}\n`);
});
