import { prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import pinoPretty from 'pino-pretty';
import { expect, test } from 'vitest';

const anything = fc.jsonValue({ maxDepth: 2 });
// We differ from pino-pretty on purpose for epoch seconds and nanoseconds, and for an empty time.
const isMilliseconds = (time) => !/^(?:\d{10}|\d{16}|\d{19})(?:\.|$)/.test(String(time));
const record = fc.record(
  {
    level: fc.constantFrom(10, 20, 30, 35, 'info', 'DEBUG'),
    time: fc
      .oneof(
        fc.nat({ max: 4e12 }),
        fc.integer(),
        fc.double(),
        fc.constantFrom('2026-01-02T03:04:05Z', '17', 'soon', 1e17),
      )
      .filter(isMilliseconds),
    timestamp: fc.nat(1e9 - 1),
    type: fc.constantFrom('Error', 'order'),
    pid: fc.nat(1e9 - 1),
    hostname: anything,
    name: fc.string(),
    caller: fc.string(),
    msg: fc.oneof(fc.string({ unit: 'binary' }), anything),
    req: fc.record({ id: anything, headers: anything }),
    err: fc.record({ message: fc.string(), stack: fc.string() }),
    'a.b': anything,
    ['__proto__']: anything,
    constructor: fc.constant({ prototype: 1 }),
  },
  { requiredKeys: ['level'] },
);
const keys = fc
  .subarray(['pid', 'hostname', 'time', 'level', 'name', 'msg', 'req', 'req.headers', 'a\\.b', 'err'])
  .map(String);
const options = fc.record(
  {
    colorize: fc.boolean(),
    colorizeObjects: fc.boolean(),
    crlf: fc.boolean(),
    hideObject: fc.constantFrom(true, false, 'true'),
    levelFirst: fc.boolean(),
    singleLine: fc.boolean(),
    useOnlyCustomProps: fc.boolean(),
    ignore: fc.oneof(keys, fc.constant(undefined)),
    include: fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, keys),
    translateTime: fc.constantFrom(true, false, undefined, 'SYS:standard', 'yyyy-mm-dd'),
    messageKey: fc.constantFrom('msg', 'name', 'time'),
    timestampKey: fc.constantFrom('time', 'timestamp', 'pid'),
    messageFormat: fc.constantFrom(false, false, false, '{levelLabel} {hostname} {time} {msg}', (log) =>
      String(log.time),
    ),
    customPrettifiers: fc.constantFrom(
      {},
      { time: (time) => `<${time}>`, req: (_req, _key, log) => `${log.time}` },
    ),
    customLevels: fc.constantFrom(undefined, 'notice:35,info:30', { notice: 35 }),
    customColors: fc.constantFrom(undefined, 'info:blue'),
  },
  { requiredKeys: [] },
);

function prettyOrRaw(given, line) {
  try {
    return pinoPretty.prettyFactory(given)(line);
  } catch {
    return line + (given.crlf ? '\r\n' : '\n');
  }
}

test('a record that is not an error comes out byte for byte as from pino-pretty', () => {
  fc.assert(
    fc.property(record, options, (fields, given) => {
      const line = JSON.stringify(fields);
      expect(prettyFactory(given)(line)).toBe(prettyOrRaw(given, line));
    }),
    { numRuns: 3000 },
  );
});

// pino-pretty treats some of these specially, and prints the others as they are.
const leaf = fc.oneof(
  fc.constantFrom(
    '',
    'Error',
    'info',
    '30',
    'ends:',
    '$&',
    'a\u2028b',
    '\u202e',
    '\x85',
    'é',
    '😀',
    'a\nb',
    '"',
  ),
  fc.constantFrom(0, 30, 31, -1.5, 1e21, true, false, null),
  fc.string(),
);
const HOLE = '?';
const shape = fc.record(
  {
    level: fc.constantFrom(30, 'debug'),
    pid: fc.constant(HOLE),
    name: fc.constantFrom(HOLE, [HOLE, HOLE]),
    hostname: fc.constant(HOLE),
    caller: fc.constant(HOLE),
    msg: fc.constantFrom(HOLE, { text: HOLE }),
    req: fc.constantFrom(HOLE, [HOLE, { level: HOLE }], { id: HOLE, headers: {} }),
    err: fc.constant({ stack: HOLE }),
    type: fc.constant(HOLE),
    stack: fc.constant(HOLE),
  },
  { requiredKeys: ['level'] },
);

function expectSameFromOneFormatter(given, lines) {
  const ours = prettyFactory(given);
  expect(lines.map((line) => ours(line))).toEqual(lines.map((line) => prettyOrRaw(given, line)));
}

test('later records of the same shape match pino-pretty too', () => {
  const leaves = fc.array(leaf, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(shape, fc.array(leaves, { minLength: 8 }), options, (fields, rows, given) => {
      const lines = rows.map((values, row) => {
        let index = 0;
        const fill = (_key, value) => (value === HOLE ? values[index++ % values.length] : value);
        return JSON.stringify({ time: 1e12 + row, ...fields }, fill);
      });
      // These would send every record straight to pino-pretty.
      const { include, messageFormat, customPrettifiers, translateTime, ...layoutOptions } = given;
      const hasTime = (line) => String(JSON.parse(line).pid ?? '').trim() !== '';
      expectSameFromOneFormatter(
        layoutOptions,
        lines.filter((line) => given.timestampKey !== 'pid' || hasTime(line)),
      );
    }),
    { numRuns: 1000 },
  );
});

test('a common line, which is formatted without parsing, matches pino-pretty too', () => {
  const written = fc.oneof(
    leaf.map((value) => JSON.stringify(value)),
    fc.constantFrom('1.50', '0.10', '-0', '0.0', '1e2', '0.0000001', '12345678901234567890', '"a\tb"', '01'),
  );
  const usual = fc.array(fc.constantFrom('"a"', '7'), { minLength: 1, maxLength: 3 });
  const changes = fc.array(fc.tuple(fc.nat(), written), { minLength: 20 });
  fc.assert(
    fc.property(shape, usual, changes, options, (fields, values, changed, given) => {
      const [first, ...pieces] = JSON.stringify({ time: HOLE, ...fields }).split(`"${HOLE}"`);
      const usualAt = (index) => (index === 0 ? '1766318400000' : values[index % values.length]);
      const lineWith = ([at, value] = []) =>
        first +
        pieces
          .map((piece, index) => (index === at % pieces.length ? value : usualAt(index)) + piece)
          .join('');
      const { include, messageFormat, customPrettifiers, translateTime, ...layoutOptions } = given;
      const lines = [...Array(5).fill(lineWith()), ...changed.map(lineWith)];
      const ours = prettyFactory(layoutOptions);
      // A new formatter has learnt no shapes, so it parses the line.
      expect(lines.map((line) => ours(line))).toEqual(
        lines.map((line) => prettyFactory(layoutOptions)(line)),
      );
    }),
    { numRuns: 300 },
  );
});

test('a known shape is an error record once its status says so', () => {
  const format = prettyFactory({ header: false, program: 'node' });
  const line = (statusCode) =>
    JSON.stringify({
      level: 30,
      time: 1e12,
      res: { statusCode },
      err: { message: 'No such order' },
      msg: 'done',
    });
  for (let count = 0; count < 20; count++) format(line(200));
  expect(format(line(404))).toBe('node: done: No such order\n    res=404\n');
});

test.each([
  ['a level that pino-pretty reads from an array', [{ level: [31] }, { level: [30] }]],
  ['a stack with a line separator', ['ab', 'a\u2028b'].map((stack) => ({ level: 30, err: { stack } }))],
  ['ids as keys', Array.from({ length: 6000 }, (_, id) => ({ level: 30, [`user${id}`]: id }))],
  [
    'thousands of values',
    [1, 2].map((step) => ({ level: 30, ids: Array.from({ length: 1500 }, (_, id) => id * step) })),
  ],
])('so do records with %s', (_name, records) => {
  expectSameFromOneFormatter(
    {},
    records.map((fields) => JSON.stringify({ time: 1e12, ...fields })),
  );
});

test('no line makes it throw or print nothing', () => {
  const errorRecord = fc.dictionary(
    fc.constantFrom('err', 'error', 'msg', 'req', 'res', 'name', 'caller', 'unableTo', 'cant'),
    anything,
  );
  const line = fc.oneof(
    fc.string(),
    errorRecord.map((fields) => JSON.stringify({ level: 50, ...fields })),
  );
  fc.assert(
    fc.property(line, (text) => prettyFactory()(text).endsWith('\n')),
    { numRuns: 2000 },
  );
});
