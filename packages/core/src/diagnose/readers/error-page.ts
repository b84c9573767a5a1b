import { get } from '../../property.js';
import type { Cause } from '../causes/causes.js';
import { beforePage } from '../message/html.js';
import type { Reading } from './reading.js';

/** A client that takes a response's body for its message. A page's title is often a joke, and its status never is. */
export function readErrorPage({ fields, message }: Cause): Reading | undefined {
  const words = beforePage(message);
  // A JSON parser quotes only the start of a page, and a template engine a line of it.
  if (words === undefined || /["'|] *$/.test(words.slice(-20))) return undefined;
  const statuses = [fields, fields.response].flatMap((owner) => [
    get(owner, 'status'),
    get(owner, 'statusCode'),
  ]);
  const status = statuses.find((value) => typeof value === 'number' && value >= 300 && value < 600);
  return status ? { words, reason: `server returned ${status}` } : undefined;
}
