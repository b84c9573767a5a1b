import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { withCant } from '@cant/pino-transport';
import { buildSync } from 'esbuild';
import pino from 'pino';
import pino8 from 'pino8';
import { describe, expect, test } from 'vitest';
import { startCommand } from '../../../../test/support/processes.js';
import { folderWith } from '../../../../test/support/scratch.js';

const error = new Error('disk on fire', { cause: Object.assign(new Error('inner'), { code: 'EIO' }) });
const whole = expect.objectContaining({
  message: 'disk on fire',
  stack: error.stack,
  cause: expect.objectContaining({ code: 'EIO' }),
});

describe.each([
  ['pino 10', pino],
  ['pino 8', pino8],
])('with %s', (_name, make) => {
  function record(log, options, wrap = withCant) {
    let line;
    log(make(wrap({ base: null, timestamp: false, ...options }), { write: (text) => (line = text) }));
    const { level: _level, ...fields } = JSON.parse(line);
    return fields;
  }

  test.each([
    [['Failed to save', error], { err: whole, msg: 'Failed to save' }],
    [['Failed to save %s', 'cart', error], { err: whole, msg: 'Failed to save cart' }],
    [['Failed to save', { error }], { err: whole, msg: 'Failed to save' }],
    [[{ id: 1 }, 'Failed', error], { id: 1, err: whole, msg: 'Failed' }],
    [[{ id: 1 }, error], { id: 1, err: whole, msg: 'disk on fire' }],
    [[null, 'Failed', error], { err: whole, msg: 'Failed' }],
    [[{ err: 'first' }, 'Failed', error], { err: 'first', error: whole, msg: 'Failed' }],
    [[Object.freeze({ e: error }), 'Failed'], { e: whole, msg: 'Failed' }],
    [[{ all: [{ reason: error }] }], { all: [{ reason: whole }] }],
    [[error], { err: whole, msg: 'disk on fire' }],
  ])('the error is kept from call %#', (args, expected) => {
    const { caller: _caller, ...fields } = record((logger) => logger.error(...args));
    expect(fields).toEqual(expected);
  });

  test.each([{}, { retries: 3 }, { details: { id: 7 } }])(
    'a SuppressedError keeps both of its errors beside %j',
    (properties) => {
      // Node 20 has no SuppressedError. Like the real one, this has its errors in properties that are not enumerable.
      const err = Object.defineProperties(Object.assign(new Error('disposal failed'), properties), {
        name: { value: 'SuppressedError' },
        error: { value: new Error('close failed') },
        suppressed: { value: error },
      });
      expect(record((logger) => logger.error({ err })).err).toMatchObject({
        ...properties,
        error: { message: 'close failed' },
        suppressed: whole,
      });
    },
  );

  test.each([
    [['a %d', 1]],
    [[{ list: [1, Number.NaN], at: new Date(0), none: null }, 'b', { c: 1 }]],
    [[undefined, 'c']],
  ])('a call with no error is as in pino: %j', (args) => {
    const log = (logger) => logger.info(...args);
    expect(record(log)).toEqual(record(log, {}, Object));
  });

  test("the user's serializers, mixin, hook, formatters and redaction still work", () => {
    const options = {
      errorKey: 'boom',
      serializers: { mine: (value) => value instanceof Error },
      mixin: (_fields, level) => ({ mixed: level }),
      hooks: {
        logMethod([fields, message, ...rest], method) {
          method.call(this, fields, `${message}!`, ...rest);
        },
      },
      formatters: {
        level: (level) => ({ level }),
        log: (fields) => ({ ...fields, saw: fields.e instanceof Error }),
      },
      redact: ['e.stack'],
    };
    const log = (logger) =>
      logger
        .child({}, { serializers: { childs: (value) => value instanceof Error } })
        .error({ mine: error, childs: error, e: error }, 'Failed', error);
    expect(record(log, options)).toMatchObject({
      mine: true,
      childs: true,
      saw: true,
      mixed: 50,
      e: { message: 'disk on fire', stack: '[Redacted]' },
      boom: whole,
      msg: 'Failed!',
    });
  });
});

test.each([[pino()], [process.stdout], ['app.log']])(
  'an argument that is not an options object is refused: %#',
  (given) => {
    expect(() => withCant(given)).toThrow("withCant takes pino's options");
  },
);

test.each([
  'withCant({ hooks: { logMethod(args, method) { method.apply(this, args); } } })',
  'cantLoggerOptions()',
])('in a bundle, the caller from %s is the log call', async (options) => {
  const cwd = folderWith({
    'app.js': `import pino from 'pino'; import { readFile } from 'node:fs';
        import { withCant, cantLoggerOptions } from '@cant/pino-transport';
        const logger = pino(${options});
        readFile('foo', (err) => logger.error({ err }, 'the very call'));`,
  });
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['app.js'],
    bundle: true,
    platform: 'node',
    outfile: 'out.cjs',
  });
  const { stdout } = await startCommand(process.execPath, ['out.cjs'], { cwd }).done;
  const [file, line] = JSON.parse(stdout).caller.split(':');
  expect((await readFile(join(cwd, file), 'utf8')).split('\n')[line - 1]).toContain('the very call');
});

test.each([
  ['target', (stage) => stage],
  ['targets', (stage) => ({ targets: [{ target: 'pino/file' }, stage] })],
  ['a pipeline', (stage) => ({ targets: [{ pipeline: [stage] }] })],
])('a function for the worker is refused by name, in %s', (_name, transportOf) => {
  const stage = { target: '@cant/pino-transport', options: { customPrettifiers: { req: String } } };
  expect(() => withCant({ transport: transportOf(stage) })).toThrow(
    /'customPrettifiers\.req' option is a function.*in-process: pino\(withCant/,
  );
});
