import { readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { prettyFactory } from '@cant/pino-transport';
import bunyan from 'bunyan';
import pino from 'pino';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { run } from '../../../../test/support/processes.js';

const { combine, errors, json, logstash, metadata, timestamp } = winston.format;
const format = (line, options) =>
  prettyFactory({ colorize: false, header: false, program: 'app', source: false, ...options })(line);

/** Returns the one line that `write` logs to the stream that it is given. */
function logged(write) {
  let line = '';
  write(
    new Writable({
      write(chunk, _encoding, done) {
        line += chunk;
        done();
      },
    }),
  );
  return line;
}

const fromWinston = (logFormat, level, ...args) =>
  logged((stream) =>
    winston
      .createLogger({ format: logFormat, transports: [new winston.transports.Stream({ stream })] })
      [level](...args),
  );

/** Gives the error a fixed frame in place of the test runner's. */
function thrown(error, properties) {
  Object.assign(error, properties);
  error.stack = `${error.name}${error.message ? `: ${error.message}` : ''}\n    at save (/srv/shelf.js:9:11)`;
  return error;
}

function missingFile() {
  try {
    readFileSync('/no/such/shelf');
  } catch (error) {
    return error;
  }
}

const ERRORS = {
  'a plain error': () => thrown(new Error('Shelf is full')),
  'an error with a name and a code': () =>
    thrown(new Error('Shelf is full'), { name: 'ShelfError', code: 'E7' }),
  'a system error': () => thrown(missingFile()),
  'a message that opens with a newline': () =>
    thrown(new Error('\nInvalid `prisma.shelf.create()` invocation:\n\nArgument `label` is missing.'), {
      name: 'PrismaClientValidationError',
    }),
  'an empty message': () => thrown(new AggregateError([], ''), { code: 'ECONNREFUSED' }),
  'a class in lower case': () =>
    thrown(new Error('relation "shelves" does not exist'), {
      name: 'error',
      code: '42P01',
      severity: 'ERROR',
      file: 'parse_relation.c',
      line: '1392',
      routine: 'parserOpenTable',
    }),
  "a client's error": () =>
    thrown(new Error('Request failed with status code 502'), {
      name: 'AxiosError',
      isAxiosError: true,
      status: 502,
      config: { method: 'get', url: 'http://stock/shelves', headers: { Authorization: 'made-up' } },
      response: { status: 502, data: { message: 'Stock is down' } },
    }),
  "a driver's error": () =>
    thrown(new Error('Duplicate entry'), {
      name: 'QueryFailedError',
      query: 'INSERT INTO shelves VALUES (?)',
      sql: 'INSERT INTO shelves VALUES (?)',
      parameters: ['made-up'],
      driverError: {},
    }),
};

const spread = (error) => ({ ...error, message: error.message, stack: error.stack });
const LOGGERS = {
  'winston with format.json()': (error) => fromWinston(json(), 'error', 'Failed to save:', error),
  'winston with format.errors()': (error) =>
    fromWinston(combine(timestamp(), errors({ stack: true }), json()), 'error', 'Failed to save:', error),
  'winston at warn': (error) =>
    fromWinston(json(), error.message ? 'warn' : 'error', 'Failed to save:', error),
  'winston with format.metadata()': (error) =>
    fromWinston(combine(metadata(), json()), 'error', 'Failed to save:', error),
  'winston with format.logstash()': (error) => fromWinston(logstash(), 'error', 'Failed to save:', error),
  'winston with the error and its stack as fields': (error) =>
    fromWinston(json(), 'error', 'Failed to save', { error: { ...error }, stack: error.stack }),
  bunyan: (error) =>
    logged((stream) => bunyan.createLogger({ name: 'app', stream }).error(spread(error), 'Failed to save')),
  pino: (error) => logged((stream) => pino(stream).error(spread(error), 'Failed to save')),
};

describe.each(Object.entries(ERRORS))('%s', (_name, makeError) => {
  const underErr = (msg) => format(JSON.stringify({ level: 50, msg, err: spread(makeError()) }));

  test.each(Object.entries(LOGGERS))('reads from %s as it does under err', (_logger, log) => {
    expect(format(log(makeError()), { ignore: 'name' })).toBe(underErr('Failed to save'));
  });

  test('and so it does when winston is given only the error', () => {
    const line = fromWinston(combine(errors({ stack: true }), json()), 'error', makeError());
    expect(format(line)).toBe(underErr(undefined));
  });
});

test("a cause beside the stack is the error's cause", () => {
  const error = thrown(new Error('Shelf is gone', { cause: missingFile() }));
  expect(format(fromWinston(json(), 'error', 'Failed to save:', error))).toBe(
    "app: Unable to save: Shelf is gone: open '/no/such/shelf': No such file or directory at /srv/shelf.js line 9\n",
  );
});

test('a system error that winston wrote with no stack or message keeps its reason', () => {
  expect(format(fromWinston(json(), 'error', missingFile()))).toBe(
    "app: Unable to open '/no/such/shelf': No such file or directory\n",
  );
});

test("an error's name is not the program's", () => {
  const line = LOGGERS['winston with format.json()'](ERRORS['an error with a name and a code']());
  expect(format(line, { program: undefined, header: true })).not.toMatch(/ShelfError.*ShelfError/);
});

test("winston's record of an uncaught exception shows no stack", async () => {
  const { stdout } = await run(`
    import winston from 'winston';
    winston.createLogger({ exitOnError: false, transports: [new winston.transports.Console({ handleExceptions: true })] });
    setTimeout(function save() { throw new Error('Shelf is full'); });`);
  const text = format(stdout);
  expect(text.match(/Shelf is full/g)).toHaveLength(1);
  expect(text).toMatch(/^app: .*Shelf is full at \S*app\.js line 3\n/);
  expect(text).not.toMatch(/stack=|trace=|=\{\}/);
});

describe("the record's own fields", () => {
  const { stack } = ERRORS['a plain error']();
  const record = {
    level: 'error',
    message: 'Shelf is full',
    stack,
    code: 'E7',
    method: 'GET',
    path: '/a',
    port: 80,
  };
  const LINE = 'app: Shelf is full at /srv/shelf.js line 9\n';

  test.each([
    [{}, `${LINE}    code=E7 method=GET path=/a port=80\n`],
    [{ ignore: 'code,port' }, `${LINE}    method=GET path=/a\n`],
    [{ include: 'path', backtrace: 'always' }, `${LINE}    path=/a\n`],
  ])('stay fields under %j', (options, expected) => {
    expect(format(JSON.stringify(record), options)).toBe(expected);
  });

  test("keep an `error` property that is not the error's message", () => {
    const line = JSON.stringify({ level: 'error', message: 'Shelf is full', error: 'no_room', stack });
    expect(format(line)).toBe(`${LINE}    error=no_room\n`);
  });

  test("show an ORM's statement once", () => {
    const sql = 'INSERT INTO shelves VALUES ($1)';
    const parent = { code: '23505', sql, parameters: ['made-up'] };
    const line = JSON.stringify({
      level: 'error',
      message: 'Shelf is full',
      stack,
      sql,
      parent,
      original: parent,
    });
    expect(
      format(line)
        .match(/23505|INSERT|made-up/g)
        .sort(),
    ).toEqual(['23505', 'INSERT']);
  });

  test('may hold the stack and the message under any name', () => {
    const line = JSON.stringify({ level: 50, errorMessage: 'Shelf is full', errorStack: stack });
    expect(format(line)).toBe(LINE);
  });

  test("keep a message that is not the error's", () => {
    const line = JSON.stringify({ level: 50, msg: 'Shelf is full', message: 'Hello there', stack });
    expect(format(line)).toBe(`${LINE}    message="Hello there"\n`);
  });
});

describe('a message that is an object', () => {
  test.each([
    [
      { event: 'invite.failed', error: { name: 'MailError', message: 'No host' } },
      'invite.failed: MailError: No host\n',
    ],
    [{ title: 'Failed to invite', user: 7 }, 'Unable to invite\n    user=7\n'],
    [{ user: 7, error: 'No host' }, 'No host\n    user=7\n'],
    [spread(ERRORS['a plain error']()), 'Shelf is full at /srv/shelf.js line 9\n'],
    [['name is empty', 'age is negative'], 'name is empty; age is negative\n'],
  ])('%j', (message, expected) => {
    expect(format(JSON.stringify({ level: 'error', message }))).toBe(`app: ${expected}`);
  });

  test('is shown as JSON if it has no text, without its secrets and ignored keys', () => {
    const line = fromWinston(json(), 'error', { user: 7, plan: 'gold', password: 'made-up' });
    expect(format(line)).toMatch(/^app: .*"plan":"gold"/);
    expect(format(line)).not.toContain('made-up');
    expect(format(line, { ignore: 'message.plan' })).not.toContain('gold');
  });
});
