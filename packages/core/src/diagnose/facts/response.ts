// Turns the HTTP response on an error into facts: the `key=value` pairs that are printed under the error.
import { isObject, type Properties, safeGet } from '../../property.js';
import { withoutHtml } from '../message/html.js';
import { findJson, messageIn } from '../message/json.js';
import type { FactCollector } from './collector.js';
import { RANK } from './keys.js';
import { addScalar, addUsefulHeaders, addValue } from './value.js';

const BODY_KEYS = ['data', 'body', '_data', 'text'];

/** Adds the facts of an error's `response` property, which is an HTTP client's response object or only a body. */
export function addResponse(collector: FactCollector, response: Properties): void {
  const bodies = BODY_KEYS.map((key) => safeGet(response, key)).filter(
    (body) => body && typeof body !== 'function',
  );
  const isResponseObject = ['headers', 'header', 'req', 'request'].some((key) => safeGet(response, key));
  if (!isResponseObject && bodies.length === 0) {
    addValue(collector, 'response', response, RANK.explanation);
    return;
  }
  addScalar(collector, 'status', safeGet(response, 'status') ?? safeGet(response, 'statusCode'));
  addUsefulHeaders(collector, response, 'headers');
  addBody(
    collector,
    bodies.find((body) => !isObject(body) || Object.keys(body).length > 0),
  );
  addValue(collector, 'errors', safeGet(response, 'errors'), RANK.nested);
}

/** Adds a response's body. `{ message: 'Too many calls', limit: 5 }` gives `body=Too many calls` and `data.limit=5`. */
export function addBody(collector: FactCollector, body: unknown): void {
  if (collector.equalsErrorMessage(body)) return;
  const json = typeof body === 'string' ? findJson(body) : undefined;
  const value = json && !json.before.trim() ? json.value : body;
  if (typeof value === 'string') {
    addValue(collector, 'body', withoutHtml(value), RANK.explanation);
    return;
  }
  const message = messageIn(value);
  addValue(collector, 'body', message, RANK.explanation);
  // The message is not repeated here, because `addValue` skips text that an earlier fact shows.
  addValue(collector, message ? 'data' : 'body', value, RANK.nested);
}
