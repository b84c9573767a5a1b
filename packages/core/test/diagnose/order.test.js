// A message is never rearranged, and noise around it goes.
import { formatError } from '@cant/core';
import { describe, expect, test } from 'vitest';

const lines = (error, options) =>
  formatError(error, { program: 'p', ...options })
    .trimEnd()
    .split('\n');
const thrownAt = (message, ...files) => ({
  message,
  stack: [`Error: ${message}`, ...files.map((file) => `    at ${file}:3:1`)].join('\n'),
});

describe('a message', () => {
  const prisma = {
    name: 'PrismaClientInitializationError',
    message:
      "\nInvalid `prisma.user.findMany()` invocation:\n\n\nCan't reach database server at `db.eu-west.internal:5432`",
  };

  test('keeps the line that introduces its reason in front', () => {
    expect(lines(prisma, { message: 'Failed to list' })).toEqual([
      "p: Unable to list: PrismaClientInitializationError: Invalid `prisma.user.findMany()` invocation: Can't reach database server at `db.eu-west.internal:5432`",
    ]);
  });

  test('cuts that line before the route or the host', () => {
    const url = `/${'reports/'.repeat(12)}`;
    const [sentence, ...beneath] = lines(prisma, { request: { method: 'GET', url } });
    expect(sentence).toMatch(new RegExp(`GET ${url}: PrismaClientInitializationError.*internal:5432\`$`));
    expect(beneath).toEqual(['    …`prisma.user.findMany()` invocation']);
  });

  test.each([
    ['The disk is full. Will retry in 5s'],
    ['The disk is full (volume 2)\nfirst'],
    ['The disk is full\nfirst\nsecond'],
  ])('that starts by quoting the error keeps its order: %j', (message) => {
    const [first, ...later] = message.split('\n');
    expect(lines({ message: 'The disk is full' }, { message })).toEqual([
      `p: Unable to continue: ${first}`,
      ...later.map((line) => `    ${line}`),
    ]);
  });

  test('that quotes the error and then a statement has its values masked', () => {
    const message = "The disk is full: insert into t values ('hunter2') - no space";
    expect(lines({ message: 'The disk is full' }, { message }).join()).not.toContain('hunter2');
  });

  test('skips only quoted code for a later line, and never prose', () => {
    expect(lines({ message: 'Script output:\nwarning one\nFatal thing happened\nDone' })).toEqual([
      'p: Unable to continue: Script output: warning one',
      '    Fatal thing happened',
      '    Done',
    ]);
  });

  test('has no class put into its middle', () => {
    expect(lines({ name: 'LookupError', message: 'Could not find a user matching: id 7' })).toEqual([
      'p: Unable to find a user matching: id 7',
      '    type=LookupError',
    ]);
  });

  test("that ends with the error's words says them once", () => {
    expect(lines({ name: 'TypeError', message: 'Invalid URL' }, { message: '[Start] Invalid URL' })).toEqual([
      'p: Unable to continue: [Start] Invalid URL',
      '    type=TypeError',
    ]);
  });

  test.each([
    '❌ Order creation failed',
    '[jobs] export failed',
    '[db] Failed to connect',
    'Billing Invoice export failed',
    'a.b() call failed',
  ])('that is no plain phrase stays as written: %s', (message) =>
    expect(lines({ message: 'x' }, { message })).toEqual([`p: Unable to continue: ${message}: x`]),
  );
});

describe('the location', () => {
  test.each([
    '/app/.pnp.cjs',
    '/app/.pnp.loader.mjs',
    '/app/src/generated/prisma/runtime/library.js',
    'C:\\app\\prisma\\client\\runtime\\client.js',
    '/app/src/db/runtime/library.js',
    '/app/.next/server/webpack-runtime.js',
  ])('is not in %s', (file) => {
    expect(lines(thrownAt('x', file, '/app/a.js'))).toEqual(['p: Unable to continue: x at /app/a.js line 3']);
  });

  test.each(['/app/src/runtime/client.js', '/srv/generated/app.js'])('may be in %s', (file) => {
    expect(lines(thrownAt('x', file))).toEqual([`p: Unable to continue: x at ${file} line 3`]);
  });

  test.each(['/', '\\'])('loses its outer folders before the sentence is cut, with %s', (separator) => {
    const file = ['', ...Array(40).fill('folder'), 'a.js'].join(separator);
    const message = 'word '.repeat(20).trim();
    const [sentence, ...beneath] = lines(thrownAt(message, file));
    const [words, place] = sentence.split(' at …');
    expect([words, beneath]).toEqual([`p: Unable to continue: ${message}`, []]);
    expect([place[0], `${file} line 3`.endsWith(place), sentence.length <= 240]).toEqual([
      separator,
      true,
      true,
    ]);
  });

  test('keeps an ordinary path whole, however long the sentence is', () => {
    expect(lines(thrownAt('word '.repeat(90), 'src/billing/invoices/a.js'))[0]).toMatch(
      / at src\/billing\/invoices\/a.js line 3$/,
    );
  });
});

describe('the facts', () => {
  test("leave out empty objects and a client's options, but not the options that were valid", () => {
    const error = { message: 'x', labels: {}, list: [], gotOptions: { retry: 2 }, validOptions: ['a', 'b'] };
    expect(lines(error)[1]).toBe('    validOptions=["a","b"]');
  });

  test('show a statement once, with placeholders or with values', () => {
    const query = 'update stock set qty = ? where sku = ?';
    const sql = "update stock set qty = 4 where sku = 'A'";
    expect(lines({ message: 'x', query, sql, driverError: { sql } })[1]).toBe(`    query="${query}"`);
    expect(lines({ message: 'x', query, sql: 'select * from stock' })[1]).toContain(
      'sql="select * from stock"',
    );
  });
});
