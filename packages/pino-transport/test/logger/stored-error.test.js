import { cantLoggerOptions, withCant } from '@cant/pino-transport';
import fc from 'fast-check';
import pino from 'pino';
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

  describe('for random errors, options and calls', () => {
    const PROPERTIES = ['ssn', 'email', 'password', 'config', 'errors'];
    const { shape } = fc.letrec((tie) => ({
      inner: fc.option(tie('shape'), { nil: undefined, maxDepth: 3, freq: 2 }),
      shape: fc.record({
        Class: fc.constantFrom(Error, TypeError, Hiding, Moving),
        properties: fc.subarray(PROPERTIES),
        cause: tie('inner'),
        member: tie('inner'),
        original: tie('inner'),
      }),
    }));

    /** Each mark is unique, and names its kind: `<ssn7>`. */
    function build({ Class, properties, cause, member, original }, counter = { next: 0 }) {
      const mark = (kind) => `<${kind}${counter.next++}>`;
      const error = new Class(mark('message'), cause && { cause: build(cause, counter) });
      const unlessHidden = (kind) => mark('toJSON' in error ? 'hidden' : kind);
      const values = {
        ssn: unlessHidden('ssn'),
        email: unlessHidden('email'),
        password: mark('password'),
        config: { headers: { cookie: mark('config') }, data: mark('config') },
        errors: [{ value: mark('value') }],
      };
      for (const key of properties) error[key] = values[key];
      if (member)
        Object.defineProperty(error, 'errors', { value: [build(member, counter)], enumerable: false });
      if (original) error.original = build(original, counter);
      return error;
    }

    // What each setting is meant to keep out of any error.
    const PATHS = {
      ssn: ['.ssn'],
      email: ['.email'],
      value: ['.errors[*].value'],
      message: ['.message', '.stack'],
    };
    const SERIALIZERS = [
      [[], undefined],
      [['ssn', 'email', 'value'], ({ message }) => ({ message })],
      [Object.keys(PATHS), ({ name }) => name],
    ];
    const CALLS = [
      (error) => [error, 'x'],
      (error, key) => [{ [key]: error }, 'x'],
      (error) => [{ error }, 'x'],
      (error) => [{ e: error }, 'x'],
      (error) => [{ all: [{ reason: error }] }, 'x'],
      (error) => ['x', error],
      (error) => ['x %j', { error }],
      (error) => [{ id: 1 }, error],
      (error, key) => [{ [key]: 'first' }, 'x', error],
    ];
    const setting = fc.record({
      errorKey: fc.constantFrom('err', 'error', 'boom'),
      kinds: fc.subarray(Object.keys(PATHS)),
      isWildcard: fc.boolean(),
      remove: fc.boolean(),
      serializer: fc.constantFrom(...SERIALIZERS),
      isChild: fc.boolean(),
      wrap: fc.constantFrom(withCant, (options) => {
        const ours = cantLoggerOptions(options);
        return { ...options, ...ours, serializers: { ...ours.serializers, ...options.serializers } };
      }),
    });

    function marksOf(errorShape, { errorKey, kinds, isWildcard, remove, serializer, isChild }, call, wrap) {
      const paths = kinds.flatMap((kind) => PATHS[kind].map((path) => (isWildcard ? '*' : errorKey) + path));
      const own = {
        ...(paths.length > 0 && { redact: { paths, remove } }),
        ...(serializer[1] && { serializers: { err: serializer[1] } }),
      };
      const log = (logger) =>
        (isChild ? logger.child({}, own) : logger).error(...call(build(errorShape), errorKey));
      return new Set(logged({ errorKey, ...(!isChild && own) }, log, wrap).match(/<[a-z]+\d+>/g));
    }

    test('no mark is stored beyond plain pino that a path, a serializer, a key or a toJSON would keep out', () => {
      let addedCount = 0;
      fc.assert(
        fc.property(shape, setting, fc.constantFrom(...CALLS), (errorShape, given, call) => {
          const plain = marksOf(errorShape, given, call, Object);
          const added = [...marksOf(errorShape, given, call, given.wrap)].filter((mark) => !plain.has(mark));
          const keptOut = ['password', 'config', 'hidden', ...given.kinds, ...given.serializer[0]];
          const leaks = (mark) => keptOut.includes(/[a-z]+/.exec(mark)[0]);
          expect(added.filter(leaks)).toEqual([]);
          addedCount += added.length;
        }),
        { numRuns: 3000 },
      );
      expect(addedCount).toBeGreaterThan(500);
    });
  });
});
