// What we say of a request is what the logger's `redact` would leave of it under `req`.
import { maskText, redactionOf, withoutQuery } from '@cant/core/internal';
import type { Logger } from '../options.js';

const MAX_PATH_LENGTH = 200;

/** `GET /orders/7` */
export function storedRoute(
  logger: Logger | undefined,
  { method, url }: { method: string; url: string },
): string {
  const path = withoutQuery(storedProperty(logger, 'url', url));
  return `${method} ${maskText(path).slice(0, MAX_PATH_LENGTH)}`.trimEnd();
}

/** Empty if it would be removed. */
export function storedProperty(logger: Logger | undefined, key: string, value: string): string {
  try {
    const redact = redactionOf(logger);
    return String((redact ? redact(value, ['req', key]) : value) ?? '');
  } catch {
    // The user's censor threw.
    return '';
  }
}
