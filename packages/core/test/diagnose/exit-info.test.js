import { diagnose, dieExitCode, exitCodeOf, reasonOf } from '@cant/core';
import { expect, test } from 'vitest';

const error = (fields, options) => Object.assign(new Error('x', options), fields);

test.each([
  ['errno by name', error({ code: 'EACCES', errno: -4092 }), 13],
  ["libuv's number on Windows", error({ errno: -4058 }), 2],
  ['a bare errno', error({ errno: 2 }), 2],
  ["a database's number", error({ code: 'ER_DUP_ENTRY', errno: 1062 }), 255],
  ["gRPC's number", error({ code: 14 }), 255],
  ["a DOMException's number", new DOMException('x', 'AbortError'), 255],
  ['a resolver code', error({ code: 'ENOTFOUND', errno: -3008 }), 255],
  ['an HTTP status', error({ status: 404 }), 255],
  ['a raw wait status', error({ status: 768 }), 3],
  ["Perl's pair", { errno: 0, status: 512 }, 2],
  ['an errno under a status', error({ status: 768 }, { cause: error({ code: 'ENOSPC' }) }), 28],
  ['an errno in an aggregate', new AggregateError([new Error('a'), error({ code: 'EPERM' })]), 1],
])('%s', (_name, value, code) => {
  expect(exitCodeOf(value)).toBe(code);
});

test('a cycle of causes ends', () => {
  const first = error({ code: 'ENOENT' });
  first.cause = new Error('second', { cause: first });
  expect(exitCodeOf(first.cause)).toBe(2);
});

test("reasonOf is Perl's $!", () => {
  expect(
    [error({ code: 'ENOENT' }), { status: 768 }, new RangeError('far'), undefined].map(reasonOf),
  ).toEqual(['No such file or directory', 'program returned 3', 'RangeError: far', '']);
});

test('a diagnosis is plain data', () => {
  const diagnosis = diagnose(error({ code: 'ENOENT', syscall: 'open', path: '/a' }), {
    message: 'Failed to start',
  });
  expect(structuredClone(diagnosis)).toEqual(diagnosis);
  expect(diagnosis).toMatchObject({
    action: 'start',
    operation: "open '/a'",
    errno: 2,
    code: 'ENOENT',
    exitCode: 2,
  });
  expect(diagnosis.frames[0]).toMatchObject({
    file: 'packages/core/test/diagnose/exit-info.test.js',
    origin: 'application',
  });
});

test("dieExitCode understands libuv's numbers on Windows", () => {
  expect([-4058, -4092, -4078, -2].map((errno) => dieExitCode({ errno }))).toEqual([2, 13, 111, 2]);
});

test.each([
  [
    "a SuppressedError's first failure",
    { error: error({ code: 'EBADF' }), suppressed: error({ code: 'ENOENT' }) },
    2,
  ],
  ['not its later one', { error: error({ code: 'EBADF' }), suppressed: error() }, 255],
  [
    "an ORM's parent",
    { message: 'Connection error', parent: error({ code: 'EACCES', message: 'denied' }) },
    13,
  ],
  [
    "allSettled's results",
    [{ status: 'fulfilled' }, { status: 'rejected', reason: error({ code: 'EPERM' }) }],
    1,
  ],
])('the code is that of %s', (_name, value, code) => {
  expect(exitCodeOf(value)).toBe(code);
});
