import { safeGet } from '../../property.js';
import type { ErrorNode } from '../causes/error-tree.js';
import { beforePage } from '../message/html.js';
import type { ParsedError } from './parsed-error.js';

/**
 * For an error that has an HTTP status and an HTML page in its message, returns the text before the page, and a reason
 * such as `server returned 502`. Returns undefined for any other error.
 */
export function readErrorPage({ properties, message }: ErrorNode): ParsedError | undefined {
  const textBeforePage = beforePage(message);
  // HTML that follows a quote or a `|` is being quoted by a JSON parser or a template engine, and is not a response.
  if (textBeforePage === undefined || /["'|] *$/.test(textBeforePage.slice(-20))) return undefined;
  const statuses = [properties, properties.response].flatMap((owner) => [
    safeGet(owner, 'status'),
    safeGet(owner, 'statusCode'),
  ]);
  const status = statuses.find((value) => typeof value === 'number' && value >= 300 && value < 600);
  return status ? { remainingMessage: textBeforePage, reason: `server returned ${status}` } : undefined;
}
