import { build, prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cli } from '../../../../test/support/processes.js';

const ERROR = '{"message":"boom","stack":"Error: boom"}';
const status = fc.constantFrom('200', '399', '400', '500', '5e2', '200e1', '2000', '"500"', '404.0');
const member = fc.oneof(
  fc.constantFrom(
    `"err":${ERROR}`,
    `"e":${ERROR}`,
    '"e":{"syscall":"open","code":"ENOENT"}',
    '"error":"boom"',
    `"all":[{"status":"rejected","reason":${ERROR}}]`,
    '"trace":["Error: boom","at /a.js:1:1"]',
    `"in":{"err":${ERROR}}`,
    `"\\u0065rr":${ERROR}`,
    '"msg":"Failed to save"',
    '"level":50',
    '"level":3',
    '"cantEnding":{"cause":"exit"}',
    '"le\\u0076el":50',
    '"severity":"ERROR"',
    '"pid":7,"hostname":"a"',
    '"pid":8',
    '"reqId":"r-7"',
    '"reqId":"r\\u002d7"',
    '"req":{"id":"r-7"}',
    '"reqId":["r-70","r-7"]',
    '"statusCode":499.99999999999999999',
  ),
  status.chain((code) =>
    fc.constantFrom(
      `"statusCode":${code}`,
      `"res":{"status":${code}}`,
      `"http":{"response":{"status_code":${code}}}`,
      `"http.response.status_code":${code}`,
      `"path":"/a","status":${code}`,
      `"res":{"st\\u0061tusCode":${code}}`,
      `"in":{"res":{"statusCode":${code}}}`,
    ),
  ),
  fc
    .tuple(fc.string(), fc.jsonValue({ maxDepth: 4, stringUnit: 'binary' }))
    .map((pair) => pair.map((part) => JSON.stringify(part)).join(':')),
);
const record = fc
  .tuple(
    fc.constantFrom('10', '30', '30', '300', '30.5', '40', '50', '"info"', '"INFO"', '"error"'),
    fc.constantFrom(
      [],
      ...['1797844442000', '1797844443', '"1797844444000000000"', '{}'].map((time) => [`"time":${time}`]),
    ),
    fc.array(member, { maxLength: 4 }),
  )
  .map(([level, time, members]) => `{${[`"level":${level}`, ...time, ...members].join()}}`);
const spoiled = fc
  .tuple(record, fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\ \t0-.e'))
  .map(([text, at, count, added]) => [...text].toSpliced(at % text.length, count, added).join(''));
const lines = fc.array(fc.oneof(record, spoiled), { maxLength: 30, size: 'max' });
const options = fc.constantFrom(
  {},
  { errorLevel: 'info' },
  { nestedKey: 'in' },
  { customLevels: 'error:30' },
  { format: 'json' },
);

/** `prettyFactory` parses every line. */
const slowWay = (log, given) => log.map(prettyFactory({ others: 'hide', ...given })).join('');

test('hiding the other records gives what parsing each line gives', () => {
  fc.assert(
    fc.property(lines, options, (log, given) => {
      let output = '';
      const stream = build({ others: 'hide', ...given, destination: { write: (text) => (output += text) } });
      stream.write(log.map((line) => `${line}\n`).join(''));
      expect(output).toBe(slowWay(log, given));
    }),
    { numRuns: 1000 },
  );
});

describe.concurrent('the shortcuts change nothing', () => {
  const log = fc.sample(lines, 300).flat();
  // A leading space puts every line in doubt, so that it is parsed.
  const bothWays = (flags, input = log) =>
    Promise.all(['', ' '].map((lead) => cli(flags, input.map((line) => `${lead}${line}\n`).join(''))));

  test.each([
    ['--summary', /^[\d,]+ errors of/m],
    ['--gate 2026-12-21T09:14:03Z', /got worse/],
    ['--summary --where reqId=r-7', /errors of/],
    ['--summary --where reqId=r-7 --since 2026-12-21T09:14:03Z', /errors of/],
    ['--summary --where statusCode=500', /errors of/],
  ])('with %s', async (flags, words) => {
    const [sifted, parsed] = await bothWays(flags.split(' '));
    expect([sifted.stdout, sifted.code]).toEqual([parsed.stdout, parsed.code]);
    expect(sifted.stdout).toMatch(words);
  });

  test('in the notice that --where selected nothing', async () => {
    const [sifted, parsed] = await bothWays(['--where', 'reqId=absent'], fc.sample(record, 500));
    expect([sifted.stderr, sifted.stderr.includes('500 records')]).toEqual([parsed.stderr, true]);
  });
});
