// Decides whether an error's property is worth printing as a fact (a `key=value` pair), and how early.
import { isGenericFailureText } from '../../english/stock-words.js';

/** The order in which facts are shown. A lower rank comes first. */
export const RANK = {
  code: 0,
  status: 1,
  requestId: 2,
  explanation: 3,
  sql: 4,
  type: 5, // The error's class
  value: 6, // Any other string or number
  nested: 7, // Objects and arrays
  minor: 8, // Booleans, zeros, secrets that are shown as `***`, and the like
} as const;

const HTTP_STATUS = /^(?:http_?)?status(?:_?code)?$/i;
const REQUEST_ID = /^(?:x-(?:\w+-)?)?(?:request|trace|correlation)[-_]?id$/i;
const EXPLANATION = /^(?:details?|hint|reason|explanation|description|\w+_(?:code|description))$/i;

const KEY_WHERE_ZERO_MEANS_NONE = /^(?:code|errno|status(?:Code)?)$/;
const MESSAGE_KEY = /^(?:message|error|statusText|statusMessage)$/;
const HTTP_STATUS_TEXT =
  /^(?:Bad (?:Request|Gateway)|Unauthorized|Forbidden|Not Found|Conflict|Service Unavailable)$/;

/** Whether a property would tell the reader nothing, as with `code: 0` or `error: 'Bad Request'`. */
export function isUninformative(key: string, value: unknown): boolean {
  if (value === 0) return KEY_WHERE_ZERO_MEANS_NONE.test(key);
  if (typeof value !== 'string') return false;
  // An AssertionError's `diff` property only names the style of the diff in its message.
  if (key === 'diff') return value === 'simple' || value === 'full';
  return MESSAGE_KEY.test(key) && (isGenericFailureText(value) || HTTP_STATUS_TEXT.test(value));
}

/** Returns the rank of a code, an HTTP status, a request id or an explanation, and undefined for any other property. */
export function rankByKey(key: string, value: unknown): number | undefined {
  if (key === 'code' || key === 'Code') return RANK.code;
  if (HTTP_STATUS.test(key) && typeof value === 'number' && value >= 100 && value < 600) return RANK.status;
  if (REQUEST_ID.test(key)) return RANK.requestId;
  return EXPLANATION.test(key) ? RANK.explanation : undefined;
}
