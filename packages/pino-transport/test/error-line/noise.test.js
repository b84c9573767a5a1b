import { prettyFactory } from '@cant/pino-transport';
import { expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';
import { failure, log } from '../../../../test/support/records.js';

const SQL = 'select * from shelves where id = $1';
const fieldsOf = (record, options) =>
  prettyFactory({ colorize: false, header: false, ...options })(JSON.stringify(record))
    .split('\n')[1]
    .trim();

test.each([
  ['empty objects', { labels: {}, meta: { tags: {} }, failed: [] }, 'failed=[]'],
  ['empty objects inside a field', { job: { id: 7, tags: {} } }, 'job={"id":7}'],
  ["a client's options", { gotOptions: { slashes: true }, options: { retries: 2 } }, 'options={"retries":2}'],
  ['a second copy of the SQL', { query: SQL, sql: SQL }, `query="${SQL}"`],
  ['the same SQL on other lines', { query: SQL, sql: SQL.replace(' where', '\n  where') }, `query="${SQL}"`],
  ['a copy of the log message', { msg: 'Lookup', message: 'Lookup' }, ''],
  ["nest-winston's missing stack", { stack: [null] }, ''],
  ["a copy of the error's message", { message: 'No shelf', errorMessage: 'No shelf', msg: 'm' }, ''],
  ["a copy of the error's stack", { stack: failure('No shelf').err.stack }, ''],
])('the fields leave out %s', (_name, fields, expected) => {
  expect(fieldsOf({ ...failure('No shelf'), ...fields })).toBe(expected);
});

test("the error's SQL is shown once, and still once with no facts", () => {
  const record = { ...failure('No shelf', { sql: SQL }), query: SQL };
  expect([fieldsOf(record), fieldsOf(record, { facts: false })]).toEqual([`sql="${SQL}"`, `query="${SQL}"`]);
});

test('an error that was logged as an empty object stays visible', () => {
  expect(fieldsOf({ level: 50, msg: 'm', error: {} })).toBe('error={}');
});

test.each([
  [{ meta: { requestId: 'r-1' } }, {}, 'req.meta.requestId=r-1 '],
  [{ correlationId: 'r-1' }, {}, 'req.correlationId=r-1 '],
  [{ id: 'r-1', context: { requestId: 'r-1' } }, {}, 'reqId=r-1 '],
  [{ meta: { requestId: 'r-1' } }, { requestId: 'r-1' }, 'requestId=r-1 '],
  [{ body: { requestId: 'r-1' } }, {}, ''],
])('the request id in %j beside %j', (inRequest, fields, expected) => {
  const req = { method: 'GET', url: '/a', ...inRequest };
  expect(fieldsOf({ ...failure('No shelf'), ...fields, req })).toBe(`${expected}req="GET /a"`);
});

test('a nested request id is offered by the summary, and selects its record', async () => {
  const input = log([
    { ...failure('No shelf'), req: { method: 'GET', url: '/a', meta: { requestId: 'r-1' } } },
  ]);
  expect((await cli(['--summary'], input)).stdout).toContain('req.meta.requestId=r-1');
  expect((await cli(['--where', 'req.meta.requestId=r-1'], input)).stdout).toContain('No shelf');
});
