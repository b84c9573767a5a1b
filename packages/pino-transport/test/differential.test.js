import { prettyFactory } from '@cant/pino-transport';
import fc from 'fast-check';
import pinoPretty from 'pino-pretty';
import { expect, test } from 'vitest';

const anything = fc.jsonValue({ maxDepth: 2 });
const record = fc.record(
  {
    level: fc.constantFrom(10, 20, 30, 35, 'info', 'DEBUG'),
    time: fc.oneof(
      fc.nat({ max: 4e12 }),
      fc.integer(),
      fc.double(),
      fc.constantFrom('2026-01-02T03:04:05Z', '17', 'soon', 1e18, null),
    ),
    timestamp: fc.nat(),
    pid: fc.nat(),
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

test('a record that is no error comes out byte for byte as from pino-pretty', () => {
  fc.assert(
    fc.property(record, options, (fields, given) => {
      const line = JSON.stringify(fields);
      expect(prettyFactory(given)(line)).toBe(prettyOrRaw(given, line));
    }),
    { numRuns: 3000 },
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
