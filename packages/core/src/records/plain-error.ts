import { MAX_DEPTH } from '../diagnose/unwrap/sections.js';
import { get, getString, isObject } from '../property.js';

/**
 * An error in the shape that pino's `errWithCause` gives it, with its aggregate members too.
 * pino's serializers tag the error they read, and so throw for a frozen one; they throw for a bad getter too.
 */
export function toPlainError(error: unknown, outer: readonly unknown[] = []): unknown {
  if (!isObject(error) || getString(error, 'message') === undefined) return error;
  if (outer.includes(error) || outer.length > MAX_DEPTH) return undefined;
  // axios keeps its sockets out of a log this way.
  const source = ownJson(error) ?? error;
  const inner = (value: unknown): unknown =>
    get(value, 'stack') ? toPlainError(value, [...outer, error]) : value;
  const className = getString(get(error, 'constructor'), 'name');
  const plain: Record<string, unknown> = {
    type: className === 'Object' ? get(error, 'type') : className,
    message: get(error, 'message'),
    stack: get(error, 'stack'),
  };
  const members = get(error, 'errors');
  if (Array.isArray(members)) plain.aggregateErrors = members.map(inner);
  plain.cause = inner(get(error, 'cause'));
  for (const key in source) {
    if (plain[key] === undefined && !(key === 'errors' && plain.aggregateErrors))
      plain[key] = inner(get(source, key));
  }
  return plain;
}

function ownJson(error: object): object | undefined {
  try {
    const json = (error as { toJSON?(): unknown }).toJSON?.();
    return isObject(json) ? json : undefined;
  } catch {
    return undefined;
  }
}
