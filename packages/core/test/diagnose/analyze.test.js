import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { cant, diagnose, exitCodeOf, formatError } from '@cant/core';
import fc from 'fast-check';
import pino from 'pino';
import { describe, expect, test } from 'vitest';

function caught(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

const stored = (value) => JSON.parse(JSON.stringify(value));
const outcome = (error, message) => [
  formatError(error, { program: 'p', message, backtrace: 'always' }),
  exitCodeOf(error),
];

describe('a live error and its serialized forms agree', () => {
  class PaymentError extends Error {
    name = 'PaymentError';
  }
  const systemErrors = [
    caught(() => readFileSync("/no/it's: here")),
    caught(() => renameSync('/no/a', '/no/b')),
    caught(() => mkdirSync('/')),
    caught(() => execFileSync('no-such-tool')),
    caught(() => JSON.parse('{')),
    caught(() => null.id),
    caught(() => cant('open the vault', { errno: 13 })),
  ];
  const words = fc.array(
    fc.constantFrom('the', 'cart', 'save', 'failed', 'a:', '(x)', 'é', '\n', 'at', "'q'"),
    { minLength: 1, maxLength: 4 },
  );
  const message = fc.oneof(
    fc.constantFrom('Failed to save the cart', 'Error loading settings', 'checkout failed', "open 'foo'", ''),
    words.map((list) => list.join(' ')),
  );
  const root = fc.oneof(
    fc.constantFrom(...systemErrors),
    message.map((text) => new Error(text)),
  );
  const wrappers = fc.array(fc.tuple(fc.constantFrom(Error, TypeError, RangeError), message), {
    maxLength: 4,
  });
  const chain = fc
    .tuple(root, wrappers)
    .map(([inner, outer]) => outer.reduce((cause, [Type, text]) => new Type(text, { cause }), inner));

  test('flattened', () => {
    fc.assert(
      fc.property(chain, fc.option(message, { nil: undefined }), (error, logged) => {
        expect(outcome(stored(pino.stdSerializers.err(error)), logged)).toEqual(outcome(error, logged));
      }),
    );
  });

  test('errWithCause, which also keeps what a text cannot', () => {
    const child = caught(() => execSync('exit 3'));
    const richer = fc.oneof(
      chain,
      fc.constantFrom(new Error('deploy failed', { cause: child }), new PaymentError('declined')),
    );
    fc.assert(
      fc.property(richer, (error) => {
        expect(outcome(stored(pino.stdSerializers.errWithCause(error)))).toEqual(outcome(error));
      }),
    );
  });
});

describe('nothing makes them throw', () => {
  const KEYS = [
    'message',
    'stack',
    'name',
    'code',
    'errno',
    'status',
    'signal',
    'cause',
    'errors',
    'syscall',
    'path',
    'stderr',
    'cant',
    'config',
    'response',
    'cmd',
  ];
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const refuse = () => {
    throw new Error('refused');
  };
  class Boxed {
    constructor(value) {
      this.open = () => value;
    }
  }
  const unbox = (shape) => {
    if (shape instanceof Boxed) return shape.open();
    if (typeof shape !== 'object' || shape === null) return shape;
    if (Array.isArray(shape)) return shape.map(unbox);
    return Object.freeze(
      Object.fromEntries(Object.entries(shape).map(([key, inner]) => [key, unbox(inner)])),
    );
  };
  const HOSTILE = [
    Symbol('s'),
    revoked.proxy,
    new Proxy({}, { get: refuse, ownKeys: refuse, getPrototypeOf: refuse, has: refuse }),
    Object.defineProperties(
      Object.create(Error.prototype),
      Object.fromEntries(KEYS.map((key) => [key, { get: refuse }])),
    ),
    Object.create(null),
    { toString: refuse },
    runInNewContext('new TypeError("other realm")'),
    {
      get cause() {
        return Object.create(this);
      },
      message: 'endless',
    },
    'ENOENT',
    'SIGKILL',
    { style: 'cant', text: 'x', location: { file: 'a', line: Symbol('l') } },
    768,
  ];
  // Boxed, because fast-check would itself trip over them.
  const hostile = fc.nat(HOSTILE.length - 1).map((index) => new Boxed(HOSTILE[index]));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(hostile, fc.anything({ withBigInt: true, maxDepth: 1 })),
      tie('error'),
      fc.array(tie('value'), { maxLength: 2 }),
    ),
    error: fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 5 }),
  }));

  test('whatever was thrown', () => {
    fc.assert(
      fc.property(value, (shape) => {
        const thrown = unbox(shape);
        expect(formatError(thrown, { program: 'p' })).toMatch(/^[\P{Cc}\n\t]+\n$/u);
        expect(diagnose(thrown).exitCode).toBe(exitCodeOf(thrown));
        expect(exitCodeOf(thrown)).toSatisfy((code) => Number.isInteger(code) && code >= 1 && code <= 255);
      }),
      { numRuns: 2000 },
    );
  });

  test('and they leave it as it was', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.constantFrom(...KEYS), fc.jsonValue()), (fields) => {
        const error = Object.assign(new Error('x'), fields);
        const before = structuredClone(Object.getOwnPropertyDescriptors({ ...error, stack: error.stack }));
        formatError(error);
        diagnose(error);
        expect(Object.getOwnPropertyDescriptors({ ...error, stack: error.stack })).toEqual(before);
      }),
    );
  });
});

// Quadratic time on 10 MB would take days, so finishing is the check.
describe('10 MB is no trouble', () => {
  const units = [
    'a',
    ' ',
    '\n',
    ': ',
    "'",
    '(',
    '.',
    'a://b:',
    'Failed to ',
    'Error ',
    ' failed',
    'ENOENT: x, open ',
    '\n    at f (/a.js:1:1)',
    '\ncaused by: Error',
    ':1',
    '\n    at ',
    '\x1b',
    'node_modules/',
    'password=',
    'token: "',
    'Bearer ',
    'eyJa-',
    '-----BEGIN PRIVATE KEY-----',
    '{"a":',
    '\nparams: ',
    'select a - ',
    '<html><title>',
    'a:\n',
  ];
  test.each(units)('of %j', (unit) => {
    const text = unit.repeat(10_000_000 / unit.length);
    for (const [error, message] of [
      [{ message: `x${text}x`, stack: `Error: x${text}x\n    at /a.js:1:1` }, undefined],
      [{ message: 'x', name: 'TypeError', stack: `TypeError: x\n    at ${text}` }, undefined],
      [{ message: 'x', stack: text }, `Failed to ${text}x`],
      [{ message: 'x', detail: text, cmd: 'a', status: 1, stderr: text }, undefined],
    ]) {
      expect(formatError(error, { program: 'p', message }).slice(0, 13)).toBe('p: Unable to ');
    }
  });
});
