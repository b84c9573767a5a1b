// Adds data, such as an error's causes, to one field of a log record. pino's own functions turn the field into JSON,
// and we work on a copy parsed from that JSON. So whatever plain pino stores is kept, and the application's objects
// cannot be changed, either by us or by the censor (the user's `redact.censor` function).
import { isObject, pinoSetting, redactorOf, safeGet } from '@cant/core/internal';
import { hasMarkedIntegers, markLargeIntegers, parseWithBigInts } from '../record/large-integers.js';

/** The signature of pino's internal `stringify`, and of the functions that replace it for a redacted field. */
type Stringify = (value: unknown, stringifySafe: unknown) => string;

/**
 * Returns the value for a serializer to give pino for the field `key`. `original` is what plain pino would write, and
 * `add` extends a copy of it. The result is that copy, redacted. It is `original` itself if `redact` covers the whole
 * field, or if the copy holds a BigInt and is deeper than pino's `depthLimit`.
 */
export function withAdditions(
  original: unknown,
  key: string,
  logger: unknown,
  add: (copy: unknown) => unknown,
): unknown {
  const redact = redactorOf(logger);
  // A dummy value shows whether the whole field is redacted. If so, the censor must get `original`, as in plain pino.
  if (redact && redact('?', [key]) !== '?') return original;
  const json = stringifyAsPino(logger, original);
  let result = add(JSON.parse(json));
  // Our copy was made after any `toJSON` method had run, which may have moved a secret away from its `redact` path.
  // pino redacts before it calls `toJSON`. So redact the copy, and also censor every value that pino would censor.
  if (redact)
    result = keepCensored(
      redact(result, [key]),
      JSON.parse(stringifyAsPino(logger, original, key)),
      JSON.parse(json),
    );
  // `stringifyAsPino` turned any very large integers into marked strings. Turn those into BigInts.
  if (hasMarkedIntegers(json)) {
    result = parseWithBigInts(JSON.stringify(result));
    // For a value that holds a BigInt, pino falls back on a stringifier that writes "[Object]" for anything deeper
    // than its `depthLimit`. Give up our additions if that would happen.
    if (stringifyAsPino(logger, result).includes('"[Object]"')) return original;
  }
  // pino cannot redact what a `toJSON` returns. Use that to avoid a second redaction, which might hash a value twice.
  return redact ? Object.create(Object.defineProperty({}, 'toJSON', { value: () => result })) : result;
}

/**
 * Returns the JSON that pino writes for a value, except that an integer which `JSON.parse` would round is "marked": it
 * becomes a string with a prefix, for `parseWithBigInts`. With a `key`, the `redact` paths for that field apply.
 */
export function stringifyAsPino(logger: unknown, value: unknown, key?: string): string {
  const redactors = pinoSetting(logger, 'stringifiers');
  // pino has a stringifier for each redacted key. Another, named `wildcardFirst`, applies paths that start with `*`.
  const redactor = key && (safeGet(redactors, key) ?? pinoSetting(redactors, 'wildcardFirst'));
  const stringify = (redactor || pinoSetting(logger, 'stringify')) as Stringify;
  return markLargeIntegers(stringify(value, pinoSetting(logger, 'stringifySafe')));
}

/**
 * Merges objects key by key. For each key that any source has, `merge` gets every source's value, and returns the value
 * to keep. The result is an array if the first source is an array, and otherwise an object.
 */
export function mergeByKey(sources: object[], merge: (...values: unknown[]) => unknown): unknown {
  const entries = [...new Set(sources.flatMap(Object.keys))].map((key) => {
    const values = sources.map((source) => (Object.hasOwn(source, key) ? safeGet(source, key) : undefined));
    return [key, merge(...values)] as const;
  });
  return Array.isArray(sources[0]) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** Returns `ours`, but with pino's value wherever `redactedByPino` differs from `unredacted`. */
function keepCensored(ours: unknown, redactedByPino: unknown, unredacted: unknown): unknown {
  if (!isObject(redactedByPino) || !isObject(unredacted))
    return redactedByPino === unredacted ? ours : redactedByPino;
  return isObject(ours) ? mergeByKey([ours, redactedByPino, unredacted], keepCensored) : ours;
}
