// Adds to one field of a record safely. pino's own functions turn the field into JSON, and we work on a copy parsed
// from that JSON. So whatever pino stores is kept, and neither we nor the user's censor can change the application's
// objects.
import { isObject, pinoSetting, redactorOf, safeGet } from '@cant/core/internal';
import { hasMarkedIntegers, markLargeIntegers, parseWithBigInts } from '../record/large-integers.js';

/** The signature of pino's internal `stringify`, and of the functions that replace it for a redacted field. */
type Stringify = (value: unknown, stringifySafe: unknown) => string;

/**
 * Returns what a serializer should return for the field `key`. `original` is the value that plain pino would write.
 * `add` gets a private copy of that value, and returns it with our additions.
 */
export function withAdditions(
  original: unknown,
  key: string,
  logger: unknown,
  add: (copy: unknown) => unknown,
): unknown {
  const redact = redactorOf(logger);
  // A dummy value shows whether the whole field is redacted. If so, the censor must get what plain pino gives it.
  if (redact && redact('?', [key]) !== '?') return original;
  const json = stringifyAsPino(logger, original);
  let result = add(JSON.parse(json));
  // Keep whatever pino itself would censor. It redacts before `toJSON` runs, so its paths can miss in our copy.
  if (redact)
    result = keepCensored(
      redact(result, [key]),
      JSON.parse(stringifyAsPino(logger, original, key)),
      JSON.parse(json),
    );
  if (hasMarkedIntegers(json)) {
    result = parseWithBigInts(JSON.stringify(result));
    // Give up our additions if they would be cut off: a BigInt makes pino apply its `depthLimit`.
    if (stringifyAsPino(logger, result).includes('"[Object]"')) return original;
  }
  // pino redacts our result again. Hiding it behind `toJSON` keeps a censor that hashes from running twice.
  return redact ? Object.create(Object.defineProperty({}, 'toJSON', { value: () => result })) : result;
}

/** Returns the JSON that pino writes for a value. With a `key`, the `redact` paths for that field apply. */
export function stringifyAsPino(logger: unknown, value: unknown, key?: string): string {
  const redactors = pinoSetting(logger, 'stringifiers');
  const redactor = key && (safeGet(redactors, key) ?? pinoSetting(redactors, 'wildcardFirst'));
  const stringify = (redactor || pinoSetting(logger, 'stringify')) as Stringify;
  return markLargeIntegers(stringify(value, pinoSetting(logger, 'stringifySafe')));
}

/**
 * Returns an object, or an array if the first tree is one, with every key that any of the trees has. Each key's value
 * is the result of calling `merge` with each tree's value for that key.
 */
export function mergeMembers(trees: object[], merge: (...values: unknown[]) => unknown): unknown {
  const entries = [...new Set(trees.flatMap(Object.keys))].map((key) => {
    const values = trees.map((tree) => (Object.hasOwn(tree, key) ? safeGet(tree, key) : undefined));
    return [key, merge(...values)] as const;
  });
  return Array.isArray(trees[0]) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** Returns `ours`, but with pino's value wherever `redactedByPino` differs from `unredacted`. */
function keepCensored(ours: unknown, redactedByPino: unknown, unredacted: unknown): unknown {
  if (!isObject(redactedByPino) || !isObject(unredacted))
    return redactedByPino === unredacted ? ours : redactedByPino;
  return isObject(ours) ? mergeMembers([ours, redactedByPino, unredacted], keepCensored) : ours;
}
