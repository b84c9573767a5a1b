import { prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caseLines, cases, incidentLines } from '../../../../test/support/cases.js';
import { failure } from '../../../../test/support/records.js';

const asJson = prettyFactory({ format: 'json' });
const fingerprint = (record) =>
  JSON.parse(asJson(JSON.stringify(typeof record === 'string' ? failure(record) : record))).cant.fingerprint;

describe('a kind', () => {
  test.each([
    ['User ann@example.com is gone', 'User bo.b@mail.example.org is gone'],
    ['No charge ch_3MmlLrLkdIwHu7ix0snN0B15', 'No charge ch_NffrFeUfNVxHibQa'],
    ['Timed out after 5s', 'Timed out after 1500.5ms'],
    ['1 item is missing', '12 items is missing'],
    ['Expired on Mon, 21 Dec 2026 09:14:02 GMT', 'Expired on Fri, 01 Jan 2027 10:00:00 GMT'],
    ['connect ECONNREFUSED ::1:5432', 'connect ECONNREFUSED 10.0.0.5:6432'],
    ['The query returned 12 rows', 'The query returned 7 rows'],
    [
      failure('x', {}, '/srv/releases/20261221/db.js:12:3'),
      failure('x', {}, '/srv/releases/20270105/db.js:40:1'),
    ],
    [failure('x', {}, '/app/main.3f2a9c1b.js:1:900'), failure('x', {}, '/app/main.77aa01fe.js:1:800')],
  ])('has both %j and %j', (one, other) => {
    expect(fingerprint(one)).toBe(fingerprint(other));
  });

  test.each([
    ['Request failed with status code 502', 'Request failed with status code 503'],
    [
      "Cannot read properties of null (reading 'getUserByName')",
      "Cannot read properties of null (reading 'getOrderByName')",
    ],
    ['connect ECONNREFUSED 10.0.0.5:5432', 'connect ETIMEDOUT 10.0.0.5:5432'],
    [failure('x', { code: '23505' }), failure('x', { code: '23503' })],
    [failure('x', { code: 14 }), failure('x', { code: 4 })],
    [failure('x', { response: { status: 404 } }), failure('x', { response: { status: 500 } })],
    [
      { ...failure('x'), res: { statusCode: 500 } },
      { ...failure('x'), res: { statusCode: 503 } },
    ],
    [failure('x', {}, '/app/v1/users.js:1:1'), failure('x', {}, '/app/v2/users.js:1:1')],
  ])('parts %j from %j', (one, other) => {
    expect(fingerprint(one)).not.toBe(fingerprint(other));
  });

  test('is the same for any id, number, address or time', () => {
    const particular = fc.oneof(
      fc.uuid(),
      fc.ulid(),
      fc.integer(),
      fc.ipV4(),
      fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }).map((date) => date.toJSON()),
    );
    fc.assert(
      fc.property(
        particular,
        (value) => fingerprint(`Job ${value} is locked`) === fingerprint('Job 1 is locked'),
      ),
    );
  });

  test('keeps its stored fingerprint', () => {
    expect(fingerprint(failure('connect ECONNREFUSED 10.0.0.1:5432'))).toBe('5431a3c779cad18a');
  });
});

// That release misread each one's reason, request or file. docs/stored-fields.md lists these sorts of error.
const MISREAD =
  `proxy-said-no probot-yaml-code-frame probot-502-html object-without-message router-relative-url
  renamed-request bun-frame template-code-frame dump-before-the-point errors-in-an-array`.split(/\s+/);

test('the fingerprints that a release has stored keep their values', () => {
  const lines = new Map(incidentLines().map((line, index) => [`incident ${index}`, line]));
  for (const file of ['records', 'real-errors', 'library-errors', 'plain-lines'])
    for (const { id, record } of cases(`${file}.jsonl`)) lines.set(`${file} ${id}`, JSON.stringify(record));
  const changed = caseLines('fingerprints.tsv')
    .map((row) => row.split('\t'))
    .filter(
      ([file, id, stored]) => JSON.parse(asJson(lines.get(`${file} ${id}`))).cant.fingerprint !== stored,
    )
    .map(([, id]) => id);
  expect(changed).toEqual(MISREAD);
});
