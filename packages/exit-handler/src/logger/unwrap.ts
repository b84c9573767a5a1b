// Frameworks hand out their own logger objects with pino inside. AdonisJS's keeps it in `pino`, and nestjs-pino's in
// `logger.logger`. Records go through the wrapper, but the streams and the `redact` settings are pino's.
import { safeGet } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { isPino } from './stored-error.js';

// These properties are read even if they are getters, and may lead to another wrapper.
const LOGGER_KEYS = ['pino', 'logger'];
const MAX_DEPTH = 2;
// function noop() {}
const EMPTY_FUNCTION = /^[^{]*\{\s*\}$/;

/** Returns the pino logger inside a wrapper. Returns `logger` itself when it is pino, or has no pino inside. */
export function unwrapPino(logger: Logger): Logger {
  return findLogger(logger, isPino, MAX_DEPTH) ?? logger;
}

/** Whether the logger is a stand-in that writes nothing, as Fastify's and AdonisJS's are when logging is off. */
export function isDisabled(logger: Logger): boolean {
  const hasEmptyFatal = (candidate: Logger): boolean =>
    EMPTY_FUNCTION.test(String(safeGet(candidate, 'fatal')));
  return findLogger(logger, hasEmptyFatal, MAX_DEPTH) !== undefined;
}

/** Returns the first match among `wrapper`, its own properties, and the wrappers under LOGGER_KEYS. */
function findLogger(
  wrapper: unknown,
  matches: (logger: Logger) => boolean,
  depth: number,
): Logger | undefined {
  if (!isObject(wrapper)) return undefined;
  try {
    if (matches(wrapper)) return wrapper;
    if (depth === 0) return undefined;
    const named = LOGGER_KEYS.map((key) => findLogger(safeGet(wrapper, key), matches, depth - 1)).find(
      Boolean,
    );
    // Descriptors are read in place of values, so that no other getter of the wrapper's is called.
    const values = Object.values(Object.getOwnPropertyDescriptors(wrapper)).map(
      ({ value }) => value as unknown,
    );
    return named ?? values.filter(isObject).find(matches);
  } catch {
    // One of the objects is a Proxy that throws.
    return undefined;
  }
}

function isObject(value: unknown): value is Logger {
  return Object(value) === value;
}
