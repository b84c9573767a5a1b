// The ending's record names requests and clients. The logger's `redact` paths for `req` apply to those names too.
import { maskText, redactorOf, withoutQuery } from '@cant/core/internal';
import type { Logger } from '../options.js';

const MAX_PATH_LENGTH = 200;

/** Returns a request's method and its redacted path, without the query: `GET /orders/7`. */
export function redactedRoute(
  logger: Logger | undefined,
  { method, url }: { method: string; url: string },
): string {
  const path = withoutQuery(redactedRequestProperty(logger, 'url', url));
  return `${method} ${maskText(path).slice(0, MAX_PATH_LENGTH)}`.trimEnd();
}

/** Returns what `redact` leaves of `value` at the path `req.KEY`, or an empty string if the value is removed. */
export function redactedRequestProperty(logger: Logger | undefined, key: string, value: string): string {
  try {
    const redact = redactorOf(logger);
    return String((redact ? redact(value, ['req', key]) : value) ?? '');
  } catch {
    // The user's censor threw.
    return '';
  }
}
