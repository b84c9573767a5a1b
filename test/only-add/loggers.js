// Random pino options, and the comparison of our record with plain pino's.
import { cantLoggerOptions, withCant } from '@cant/pino-transport';
import fc from 'fast-check';
import pino10 from 'pino';
import pino8 from 'pino8';
import pino9 from 'pino9';

export const PINOS = { 'pino 8': pino8, 'pino 9': pino9, 'pino 10': pino10 };

// The paths below an error that keep each kind of mark out
const PATHS = {
  ssn: ['ssn'],
  email: ['email'],
  value: ['errors[*].value'],
  data: ['config.data'],
  authorization: ['headers.authorization', 'config.headers.authorization'],
  message: ['message', 'stack'],
  accountEmail: ['account.email'],
};
// Paths that overlap with those, or that reach a cause
const OTHER_PATHS = ['*.*.headers.authorization', '*.*.ssn', 'err.cause.email', 'e', 'error.*.accept'];

const CENSORS = {
  default: {},
  remove: { remove: true },
  hash: { censor: (value) => (typeof value === 'string' ? `#${value.length}.${value.charCodeAt(1)}` : '#') },
  throwing: { censor: (value) => (value === undefined ? undefined : `#${value.at(1).toUpperCase()}`) },
};

// The keys whose values pino's standard serializer drops or rewrites
const REWRITTEN = ['raw', 'cause', 'message', 'stack', 'moved'];

const SERIALIZERS = {
  none: {},
  standard: { drops: REWRITTEN, err: pino10.stdSerializers.err },
  narrow: { dropsAll: true, err: ({ message }) => ({ message }) },
  // As many do, it edits the live objects that pino's serializer shares with the error.
  editing: {
    drops: [...REWRITTEN, 'headers'],
    err(error) {
      const serialized = pino10.stdSerializers.err(error);
      Reflect.deleteProperty(Object(serialized?.headers), 'authorization');
      return serialized;
    },
  },
};

function scrub(value, depth = 0) {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > 4) return '[deep]';
  const entries = Object.entries(value).map(([key, inner]) => [
    key,
    key === 'ssn' ? '#' : scrub(inner, depth + 1),
  ]);
  return Object.fromEntries(entries);
}

const EXTRAS = {
  nothing: {},
  scrubber: { formatters: { log: (fields) => scrub(fields) } },
  cloner: { formatters: { log: (fields) => structuredClone(fields) } },
  tagger: { formatters: { log: (fields) => ({ ...fields, tag: 1 }) } },
  mixin: { mixin: (_fields, level, logger) => ({ level2: level, caller: Object.hasOwn(logger, 'isReal') }) },
  errorMixin: { mixin: () => ({ error: 'from the mixin' }) },
  hook: {
    hooks: {
      logMethod(args, method) {
        method.apply(this, typeof args[0] === 'string' ? [{ hooked: true }, ...args] : args);
      },
    },
  },
  nested: { nestedKey: 'payload' },
  prefix: { msgPrefix: 'app: ' },
};

export const WRAPPERS = {
  plain: (options) => options,
  withCant,
  cantLoggerOptions(options) {
    const ours = cantLoggerOptions(options);
    return { ...ours, ...options, serializers: { ...ours.serializers, ...options.serializers } };
  },
};

export const settings = fc.record({
  errorKey: fc.constantFrom('err', 'err', 'error', 'boom'),
  redacted: fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(PATHS)), fc.boolean()), { maxLength: 3 }),
  otherPaths: fc.subarray(OTHER_PATHS, { maxLength: 1 }),
  censor: fc.constantFrom(...Object.keys(CENSORS)),
  serializer: fc.constantFrom('none', 'none', 'none', ...Object.keys(SERIALIZERS)),
  extra: fc.constantFrom('nothing', 'nothing', ...Object.keys(EXTRAS)),
  bindings: fc.constantFrom(undefined, undefined, {}, { caller: 'bound' }, { err: 'bound' }),
});

/** Returns a logger that pushes its lines onto `lines`. With `bindings` it is a child, which has the `redact` paths. */
export function createLogger(pino, wrapper, given, lines) {
  const { errorKey, redacted, otherPaths, censor, serializer, extra, bindings } = given;
  const paths = redacted.flatMap(([kind, isWildcard]) =>
    PATHS[kind].map((path) => `${isWildcard ? '*' : errorKey}.${path}`),
  );
  paths.push(...otherPaths);
  const { err } = SERIALIZERS[serializer];
  const own = {
    ...(paths.length > 0 && { redact: { paths, ...CENSORS[censor] } }),
    ...(err && { serializers: { err } }),
  };
  const options = { base: null, timestamp: false, errorKey, ...EXTRAS[extra], ...(!bindings && own) };
  const root = pino(WRAPPERS[wrapper](options), { write: (line) => lines.push(line) });
  return Object.assign(bindings ? root.child(bindings, own) : root, { isReal: true });
}

/** Returns the marks in `text` that `plainText` lacks, and that a key, a `toJSON` or the settings should keep out. */
export function leakedMarks(text, plainText, { redacted, serializer }) {
  // `account.email` is moved by its `toJSON`, so it is never added.
  const kinds = ['password', 'authorization', 'data', 'raw', 'accountEmail'];
  // pino's serializer ignores an error's `toJSON`, and a serializer that the user has set decides what is stored.
  if (serializer === 'none') kinds.push('hidden');
  kinds.push(
    ...redacted.map(([kind]) => kind),
    ...(serializer === 'narrow' ? ['ssn', 'email', 'value'] : []),
  );
  return addedMarks(text, plainText).filter((mark) => kinds.includes(/[a-z]+/i.exec(mark)[0]));
}

export function addedMarks(text, plainText) {
  return (text.match(/<[a-z]+\d+>/gi) ?? []).filter((mark) => !plainText.includes(mark));
}

/** Returns the paths of the values in plain pino's line that our line lacks, less the exceptions in docs/stored-fields.md. */
export function lostPaths(line, plainLine, given) {
  function compare(ours, plain, path) {
    if (typeof plain !== 'object' || plain === null)
      return ours === plain || isExcepted(ours, plain, path, given) ? [] : [path.join('.')];
    return Object.keys(plain).flatMap((key) =>
      isMovedToCause(ours, plain, key, given) ? [] : compare(ours?.[key], plain[key], [...path, key]),
    );
  }
  const parse = (text) => JSON.parse(text.replace(/([^\\]":)(\d{16,})/g, '$1"BigInt $2"'));
  return compare(parse(line), parse(plainLine), []);
}

/** pino joins the messages and the stacks of an error's causes. Ours must give the same text when joined again. */
function isMovedToCause(ours, plain, key, { redacted }) {
  const separator = { message: ': ', stack: '\ncaused by: ' }[key];
  if (!separator || ours?.cause === undefined) return false;
  const parts = [];
  for (let error = ours; typeof error?.message === 'string'; error = error.cause)
    parts.push(error[key] ?? '');
  return parts.join(separator) === plain[key] || redacted.some(([kind]) => kind === 'message');
}

function isExcepted(ours, value, fullPath, { errorKey, redacted, otherPaths, serializer }) {
  const [field, ...path] = fullPath[0] === 'payload' ? fullPath.slice(1) : fullPath;
  // An error that was passed as the message is replaced there by its text.
  if (field === 'msg') return path.length > 0 || value.startsWith('[unable to serialize');
  // These stand for no value.
  if (/^\[(Circular|Object|Array)\]$/.test(value)) return true;
  // A value that pino has censored must not be censored again.
  if (/^(#|\[Redacted)/.test(value) && ours !== undefined) return false;
  // The user's paths and serializer for errors apply to every error.
  const { drops = [], dropsAll } = SERIALIZERS[serializer];
  if (field !== 'err' && (dropsAll || path.some((key) => drops.includes(key)))) return true;
  const covered = [
    ...redacted.flatMap(([kind]) => PATHS[kind]),
    ...otherPaths.map((one) => one.split('.').at(-1)),
  ];
  const below = `.${path.slice(field === 'err' && errorKey === 'err' ? 1 : 0).join('.')}.`.replace(
    /\.\d+\./g,
    '[*].',
  );
  return covered.some((suffix) => below.replaceAll('aggregateErrors', 'errors').includes(`.${suffix}.`));
}
