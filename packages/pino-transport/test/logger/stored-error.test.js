import { cantLoggerOptions, withCant } from '@cant/pino-transport';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import pino8 from 'pino8';
import pino9 from 'pino9';
import { describe, expect, test } from 'vitest';

const failure = (message, fields, options) => Object.assign(new Error(message, options), fields);
const wrapped = (cause) => new Error('outer', { cause });
const withoutSsn = (error) => ({ ...pino.stdSerializers.err(error), ssn: undefined });

class Hiding extends Error {
  toJSON() {
    return { message: this.message, code: this.code };
  }
}
class Moving extends Error {
  toJSON() {
    return { message: this.message, moved: { ...this } };
  }
}

describe.each([
  ['pino 8', pino8],
  ['pino 9', pino9],
  ['pino 10', pino],
])('with %s', (_name, make) => {
  function logged(options, log, wrap = withCant) {
    let text = '';
    log(make(wrap({ base: null, timestamp: false, ...options }), { write: (line) => (text += line) }));
    return text;
  }
  const ssn = { ssn: 'MARK' };
  const config = {
    method: 'post',
    url: 'http://pay/charge?key=MARK',
    data: 'MARK',
    headers: { Authorization: 'MARK' },
  };

  // biome-ignore format: one case a line
  test.each([
    ["a cause's machinery", {}, (log) => log.error(wrapped(failure('x', { config })))],
    ["a cause's socket, under any name", {}, (log) => log.error(wrapped(failure('x', { conn: { _events: {}, sent: 'MARK' } })))],
    ["a cause's secret key", {}, (log) => log.error(wrapped(failure('x', { meta: { password: 'MARK' } })))],
    ['a wildcard path', { redact: ['*.ssn'] }, (log) => log.error(wrapped(failure('x', ssn)))],
    ["a child's path", {}, (log) => log.child({}, { redact: ['err.ssn'] }).error(wrapped(failure('x', ssn)))],
    ["a child's bindings", {}, (log) => log.child({ err: wrapped(failure('x', ssn)) }, { redact: ['err.ssn'] }).error('x')],
    ["a cause's message", { redact: ['err.message', 'err.stack'] }, (log) => log.error(wrapped(failure('MARK')))],
    ['a cause that is text', { redact: ['err.message'] }, (log) => log.error(wrapped('MARK'))],
    ["a member's path", { redact: ['err.errors[*].ssn'] }, (log) => log.error(wrapped(new AggregateError([failure('x', ssn)])))],
    ['the err serializer under another errorKey', { errorKey: 'error', serializers: { err: withoutSsn } }, (log) => log.error(failure('x', ssn))],
    ['the err serializer, for another key', { serializers: { err: withoutSsn } }, (log) => log.error({ e: failure('x', ssn), error: failure('x', ssn) })],
    ['an err path, for another key', { redact: ['err.ssn'] }, (log) => log.error({ err: 'first' }, 'x', failure('x', ssn))],
    ["a deep key's own path, for a cause", { redact: ['all[*].reason.ssn'] }, (log) => log.error({ all: [{ reason: wrapped(failure('x', ssn)) }] })],
    ['a path through errors', { redact: ['error.errors[*].ssn'] }, (log) => log.error({ error: failure('x', { errors: [{ ...ssn }] }) })],
    ['the same on a plain object', { redact: ['error.errors[*].ssn'] }, (log) => log.error({ error: { message: 'x', errors: [{ ...ssn }] } })],
    ['the path of an argument', { redact: ['error.ssn'] }, (log) => log.error('x %j', { error: failure('x', ssn) })],
    ["a late error in the message's place", { redact: ['err.message', 'err.stack'] }, (log) => log.error({}, failure('MARK'))],
    ['what toJSON hides', {}, (log) => log.error({ error: Object.assign(new Hiding('x'), ssn) }, 'x', Object.assign(new Hiding('x'), ssn))],
    ['what toJSON moves', { redact: ['err.ssn'] }, (log) => log.error(Object.assign(new Moving('x'), ssn))],
    ['the rest of a request', {}, (log) => log.error({ method: 'GET', headers: {}, socket: {}, ...ssn }, 'x', failure('x'))],
  ])('%s is kept out', (_what, options, log) => {
    const text = logged(options, log);
    expect([text.startsWith('{"level":50'), text]).toEqual([true, expect.not.stringContaining('MARK')]);
  });

  test.each([
    ['withCant', withCant],
    ['cantLoggerOptions', (options) => ({ ...options, ...cantLoggerOptions() })],
  ])('%s keeps what people search for, unless it is redacted', (_way, wrap) => {
    const cause = failure('x', { code: '23505', detail: 'Key (id)=(7) exists.', status: 503, config });
    const causeUnder = (options) =>
      JSON.parse(logged(options, (log) => log.error(wrapped(cause)), wrap)).err.cause;
    const { code, detail, status } = cause;
    const request = { method: 'post', url: 'http://pay/charge' };
    expect(causeUnder({})).toEqual({
      type: 'Error',
      message: 'x',
      stack: cause.stack,
      code,
      detail,
      status,
      config: request,
    });
    expect(causeUnder({ redact: ['err.config'] })).toMatchObject({ code, config: '[Redacted]' });
    expect(causeUnder({ redact: { paths: ['err.detail'], remove: true } })).not.toHaveProperty('detail');
  });

  test("with no mixin to name the logger, a cause is flattened as pino's serializer does it", () => {
    const error = wrapped(failure('inner', ssn));
    const { serializers } = cantLoggerOptions();
    const log = (logger) => logger.error(error);
    expect(logged({ serializers }, log, Object)).toBe(logged({}, log, Object));
  });

  const refuse = () => {
    throw new Error('refused');
  };
  const refusing = Object.defineProperty({}, 'a', { enumerable: true, get: refuse });
  const trap = new Proxy({}, { getPrototypeOf: refuse, ownKeys: refuse, has: refuse });

  // biome-ignore format: one case a line
  test.each([
    ['a getter in an argument', {}, (log) => log.info('x', refusing)],
    ['a Proxy in an argument', {}, (log) => log.info('x', trap)],
    ['a getter in a field', {}, (log) => log.info({ field: refusing, error: { inner: refusing } })],
    ['a serializer that refuses a rescued error', { serializers: { err: refuse } }, (log) => log.info({ e: failure('x') }, 'x', failure('x'))],
    ['a censor that refuses a cause', { redact: { paths: ['err.ssn'], censor: (value) => (value ? refuse() : value) } }, (log) => log.info(wrapped(failure('x', ssn)))],
    ['a merge strategy with no mixin', { mixinMergeStrategy: refuse }, (log) => log.info('x')],
  ])('a call does not throw for %s', (_what, options, log) => {
    expect(logged(options, log)).toMatch(/^\{"level":30/);
  });

  test('overlapping paths leave the error that the application holds as it is', () => {
    const error = failure('x', { headers: { authorization: 'MARK' }, config: { data: 'MARK' } });
    const redact = ['err.config.data', '*.headers.authorization'];
    const text = logged({ redact }, (log) => log.error({ error, e: error }));
    expect([text.includes('MARK'), error.headers.authorization, error.config.data]).toEqual([
      false,
      'MARK',
      'MARK',
    ]);
  });

  test('a censor that hashes runs once on a value that pino stores', () => {
    const redact = { paths: ['*.email', 'err.ssn'], censor: (value) => value && `hash(${value})` };
    const { e } = JSON.parse(
      logged({ redact }, (log) => log.error({ e: failure('x', { email: 'a', ssn: 'b' }) })),
    );
    expect(e).toMatchObject({ message: 'x', email: 'hash(a)', ssn: 'hash(b)' });
  });

  test('an error keeps its own type, and the digits of a BigInt', () => {
    const text = logged({}, (log) =>
      log.error({ error: failure('x', { type: 'card_error', id: 2n ** 62n + 1n }) }),
    );
    expect(text).toMatch(/"id":4611686018427387905,"message":"x",.*"type":"card_error"/);
  });

  test("a cause's text is stored as pino has it, and its `raw` is not", () => {
    const message = "Delete from S3 failed: can't reach bucket invoices";
    const { err } = JSON.parse(logged({}, (log) => log.error(wrapped(failure(message, { raw: ssn })))));
    expect(err.cause).toEqual({ type: 'Error', message, stack: expect.stringContaining(message) });
  });

  test('an error after the message survives a formatter that copies the record', () => {
    const formatters = { log: (fields) => structuredClone(fields) };
    const { err } = JSON.parse(logged({ formatters }, (log) => log.error('Failed', wrapped(failure('x')))));
    expect(err).toMatchObject({ type: 'Error', message: 'outer', cause: { message: 'x' } });
  });

  test('a cause is not added to an error that a scrubbing formatter has replaced', () => {
    const scrub = ({ err }) => ({ err: failure(err.message, { ssn: '#' }, { cause: err.cause }) });
    const text = logged({ formatters: { log: scrub } }, (log) => log.error(wrapped(failure('x', ssn))));
    expect([text.includes('outer: x'), text.includes('MARK')]).toEqual([true, false]);
  });

  test('no getter runs that pino would leave alone', () => {
    const reads = [];
    const lazy = (name, more) =>
      Object.defineProperty({ ...more }, 'a', { enumerable: true, get: () => reads.push(name) });
    logged({ serializers: { user: () => 7 } }, (log) =>
      log.info({ user: lazy('user'), view: lazy('view', { toJSON: () => 1 }) }, 'x', lazy('argument')),
    );
    expect(reads).toEqual([]);
  });

  test('a serializer that logs its own failure is not called for that error', () => {
    const text = logged({}, (log) => {
      const child = log.child({}, { serializers: { err: () => child.warn('No', failure('inner')) } });
      child.error(failure('x'));
    });
    expect(text.trimEnd().split('\n')).toHaveLength(2);
  });

  test('options that are wrapped twice give the same record', () => {
    const error = new TypeError('x');
    const log = (logger) => logger.error('Failed', error);
    expect(logged({}, log, (options) => withCant(withCant(options)))).toBe(logged({}, log));
  });
});

test.each([withCant(), cantLoggerOptions()])(
  'as the options of pino-http, the class is kept: %#',
  (options) => {
    let line;
    pinoHttp(options, { write: (text) => (line = text) }).logger.error(new TypeError('x'));
    expect(JSON.parse(line).err.type).toBe('TypeError');
  },
);
