// Finds the pino logger inside a framework's own logger object. AdonisJS keeps it in `wrapper.pino`, and nestjs-pino in
// `wrapper.logger`. The exit handler logs through the wrapper, but needs pino for its streams and `redact` settings.
import { safeGet } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { isPino } from './stored-error.js';

// The properties in which a wrapper may keep pino or another wrapper.
const LOGGER_KEYS = ['pino', 'logger'];
const MAX_DEPTH = 2;
// Matches the source of a function with an empty body, such as `function noop() {}`.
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

/** Returns the first object that `matches`: `wrapper`, or an object in its properties, at most `depth` levels down. */
function findLogger(
  wrapper: unknown,
  matches: (logger: Logger) => boolean,
  depth: number,
): Logger | undefined {
  if (!couldBeLogger(wrapper)) return undefined;
  try {
    if (matches(wrapper)) return wrapper;
    if (depth === 0) return undefined;
    const nested = LOGGER_KEYS.map((key) => findLogger(safeGet(wrapper, key), matches, depth - 1)).find(
      Boolean,
    );
    // Also try the properties outside LOGGER_KEYS. Read their descriptors, so that their getters do not run.
    const values = Object.values(Object.getOwnPropertyDescriptors(wrapper)).map(
      ({ value }) => value as unknown,
    );
    return nested ?? values.filter(couldBeLogger).find(matches);
  } catch {
    // One of the objects is a Proxy that throws.
    return undefined;
  }
}

function couldBeLogger(value: unknown): value is Logger {
  return Object(value) === value;
}
