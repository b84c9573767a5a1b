// What a property's name says about its worth.
import { saysNothing } from '../../english/stock-words.js';
import { anyOf, lazy } from '../../text/pattern.js';

/** A lower rank comes first. */
export const RANK = {
  code: 0,
  status: 1,
  requestId: 2,
  explanation: 3,
  sql: 4,
  type: 5,
  value: 6,
  nested: 7,
  flag: 8,
} as const;

/** `unwrap` has read these. */
const READ = 'type, name, message, stack, stack_trace, cause, aggregateErrors';

const read = lazy(() => new RegExp(`^${anyOf(READ)}$`));

const HTTP_STATUS = /^(?:http_?)?status(?:_?code)?$/i;
const REQUEST_ID = /^(?:x-(?:\w+-)?)?(?:request|trace|correlation)[-_]?id$/i;
const EXPLANATION = /^(?:details?|hint|reason|explanation|description|\w+_(?:code|description))$/i;

const ZERO_IS_NONE = /^(?:code|errno|status(?:Code)?)$/;
const WORDS_KEY = /^(?:message|error|statusText|statusMessage)$/;
// The status beside it says the same.
const STATUS_TEXT =
  /^(?:Bad (?:Request|Gateway)|Unauthorized|Forbidden|Not Found|Conflict|Service Unavailable)$/;

/** Whether a value would tell the reader nothing: `code=0`, or the stock words of a response's payload. */
export function isEmptyFact(key: string, value: unknown): boolean {
  if (value === 0) return ZERO_IS_NONE.test(key);
  if (typeof value !== 'string') return false;
  // Node's assert notes how it drew the difference.
  if (key === 'diff') return value === 'simple' || value === 'full';
  return WORDS_KEY.test(key) && (saysNothing(value) || STATUS_TEXT.test(value));
}

export function isRead(key: string): boolean {
  return read().test(key);
}

/** The rank of what people search for, wherever in an error it stands. */
export function searchRank(key: string, value: unknown): number | undefined {
  if (key === 'code' || key === 'Code') return RANK.code;
  if (HTTP_STATUS.test(key) && typeof value === 'number' && value >= 100 && value < 600) return RANK.status;
  if (REQUEST_ID.test(key)) return RANK.requestId;
  return EXPLANATION.test(key) ? RANK.explanation : undefined;
}
