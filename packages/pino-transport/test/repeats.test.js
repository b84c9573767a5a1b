import { prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';

const RECORDS = cases('real-errors.jsonl').map(({ record }) => record);
const change = fc.constantFrom(
  (record) => record,
  (record) => ({ ...record, reqId: 'req-7', time: 1e12 }),
  (record) => ({ ...record, level: 60 }),
  (record) => ({ ...record, name: 'billing' }),
  (record) => ({ ...record, time: undefined, level: undefined, pid: undefined, name: undefined }),
  (record) => ({ ...record, unableTo: 'send the receipt' }),
  (record) => ({ ...record, caller: 'src/mail.js:9' }),
  (record) => ({ ...record, req: { method: 'GET', url: '/orders/7' }, res: { statusCode: 502 } }),
  (record) => ({ ...record, err: undefined, error: record.err }),
  (record) => ({ ...record, err: { ...record.err, extra: { ids: [1, 2] } } }),
  (record) => ({ ...record, err: { ...record.err, extra: { ids: [1, 3] } } }),
  (record) => ({ ...record, err: { ...record.err, one: 'first', two: 'second' } }),
  (record) => ({ ...record, err: { ...record.err, two: 'second', one: 'first' } }),
);
const options = fc.constantFrom({}, { format: 'json' }, { ignore: 'err.stack,err.code' }, { colorize: true });

test('an error that has been seen before gives what it would give at first sight', () => {
  const changes = fc.array(change, { minLength: 20 });
  fc.assert(
    fc.property(fc.constantFrom(...RECORDS), changes, options, (record, changed, given) => {
      const lines = changed.map((apply) => JSON.stringify(apply(record)));
      const format = prettyFactory(given);
      expect(lines.map((line) => format(line))).toEqual(lines.map((line) => prettyFactory(given)(line)));
    }),
    { numRuns: 200 },
  );
});

test('an object that its owner changes is read again', () => {
  const format = prettyFactory({ header: false });
  const record = { level: 50, err: { message: 'Too many requests', limit: 5 } };
  for (let count = 0; count < 3; count++) format(record);
  record.err.limit = 9;
  expect(format(record)).toContain('limit=9');
});
