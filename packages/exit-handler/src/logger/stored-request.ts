// At shutdown, the exit handler reports the URLs of unfinished requests and the addresses of connected clients.
// These functions apply the logger's `redact` paths, such as `req.url`, before those values are reported.
import { maskText, redactorOf, withoutQuery } from '@cant/core/internal';
import type { Logger } from '../options.js';
import { unwrapPino } from './unwrap.js';

const MAX_PATH_LENGTH = 200;

/**
 * Returns a request's method and path, such as `GET /orders/7`. Applies `redact` to the URL, and drops the query. Also
 * puts `***` in place of anything that looks like a secret, as in `/login;password=***`, and cuts a long path short.
 */
export function redactedRoute(
  logger: Logger | undefined,
  { method, url }: { method: string; url: string },
): string {
  const path = withoutQuery(redactedRequestProperty(logger, 'url', url));
  return `${method} ${maskText(path).slice(0, MAX_PATH_LENGTH)}`.trimEnd();
}

/** Returns what `redact` leaves of `value` as the property `key` of `req`, or an empty string if it is removed. */
export function redactedRequestProperty(logger: Logger | undefined, key: string, value: string): string {
  try {
    const redact = redactorOf(logger && unwrapPino(logger));
    return String((redact ? redact(value, ['req', key]) : value) ?? '');
  } catch {
    // The user's `redact.censor` function threw.
    return '';
  }
}
