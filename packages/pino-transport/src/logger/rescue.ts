// The two ways in which pino loses an error.
import { types } from 'node:util';
import { toPlainError } from '@cant/core/internal';

type Fields = Record<string, unknown>;

// `{ results: [{ reason: error }] }`, as from Promise.allSettled. Every record pays for this search.
const MAX_DEPTH = 3;

/** Puts an error that follows the message, as in `logger.error('Failed', error)`, among the fields. */
export function withLateError(args: unknown[], errorKey: string): unknown[] {
  if (args.length < 2) return args;
  const [first, ...rest] = args;
  const error = rest.find(isError) ?? rest.filter(isPlain).flatMap(Object.values).find(isError);
  if (!error) return args;

  const hasFields = typeof first === 'object' || first === undefined;
  const fields = hasFields ? fieldsOf(first, errorKey) : {};
  const key = [errorKey, 'error', 'otherError'].find((name) => (fields[name] ?? error) === error);
  if (!key) return args;
  // It stays among the arguments, for a `%s`. In the message's own place it would be logged as `{}`.
  const words = (hasFields ? rest : args).map((word, index) =>
    index === 0 && word === error ? error.message : word,
  );
  return [{ ...fields, [key]: error }, ...words];
}

/** Serializes each error that no serializer will see, as under `{ e: error }`. The object is not changed. */
export function withStrayErrors(fields: Fields, serializers: object): Fields {
  let copy: Fields | undefined;
  for (const key in fields) {
    const value = fields[key];
    if (typeof value !== 'object' || key in serializers) continue;
    const rescued = rescue(value, 1);
    if (rescued !== value) copy = { ...(copy ?? fields), [key]: rescued };
  }
  return copy ?? fields;
}

function rescue(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isError(value)) return toPlainError(value);
  if (depth >= MAX_DEPTH || !(Array.isArray(value) || isPlain(value)) || 'toJSON' in value) return value;
  let copy: Fields | undefined;
  try {
    for (const [key, inner] of Object.entries(value)) {
      const rescued = rescue(inner, depth + 1);
      if (Object.is(rescued, inner)) continue;
      copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Fields;
      copy[key] = rescued;
    }
  } catch {
    // A getter threw. pino has its own way with that.
  }
  return copy ?? value;
}

/** What pino makes of a first argument. */
function fieldsOf(first: unknown, errorKey: string): Fields {
  const { method, headers, socket, setHeader } = Object(first);
  if (isError(first)) return { [errorKey]: first };
  if (method && headers && socket) return { req: first };
  return typeof setHeader === 'function' ? { res: first } : Object(first);
}

/** Under Jest, Node's own errors come from another realm. */
function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
