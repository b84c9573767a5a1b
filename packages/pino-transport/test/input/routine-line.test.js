import { build, prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  ),
  status.chain((code) =>
    fc.constantFrom(
      `"statusCode":${code}`,
      `"res":{"status":${code}}`,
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

test('and a summary counts the same records and errors', async () => {
  const log = fc.sample(lines, 300).flat();
  // A leading space puts every line in doubt.
  const [sifted, parsed] = await Promise.all(
    ['', ' '].map((lead) => cli(['--summary'], log.map((line) => `${lead}${line}\n`).join(''))),
  );
  expect([sifted.stdout, /^[\d,]+ errors of/m.test(sifted.stdout)]).toEqual([parsed.stdout, true]);
});
