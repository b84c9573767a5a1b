import { anyOfList, anyOfPatterns, lazy } from '../text/pattern.js';
import { isStatement, simplifyClause, splitClause } from './clause.js';
import type { ActionPhrase } from './failed-to.js';
import { isUsuallyNoun, isVerb } from './verbs.js';

// A second word that shows that the first word is not a verb: `import of orders`, `read only mode`.
const NOT_AFTER_VERB = 'of, and, or, only, your, in progress';
// A last word that shows that the message reports a state: `request timeout`, `load balancer unhealthy`.
const STATE_WORDS = `errors?, err, failures?, fail, timeout, exception, issue, problem, limit, miss, full, empty,
  missing, pending, complete, ok, success, slow, busy, down, invalid, stale, dead, offline, high, low, conflict,
  mismatch, overflow, attempt, retry, warning, \\w+ing,
  (?:un)?(?:available|successful|reachable|healthy|responsive|ready|stable)`;
// Matches `error on` in `write error on socket`.
const TROUBLE_SOMEWHERE =
  /\b(?:error|failure|timeout|exception) (?:on|in|for|at|from|after|while|with|during)\b/;
// Matches a lower-case error code, as in `read econnreset`.
const ERRNO_NAME = /\be[a-z]*(?:refused|reset|timedout|pipe|noent)\b/;

// Matches a message whose first word only looks like a verb.
const notACommand = lazy(() =>
  anyOfPatterns([
    `^\\S+ ${anyOfList(NOT_AFTER_VERB)}\\b`,
    `\\s${anyOfList(STATE_WORDS)}$`,
    TROUBLE_SOMEWHERE,
    ERRNO_NAME,
  ]),
);

/**
 * Parses a message that is an English imperative in lower case, and returns undefined for any other.
 * `open 'foo': bad mode` gives the `action` `open 'foo'` and the `rest` `bad mode`. A message that contains a newline
 * becomes the `action` whole, because `unableTo` in rules/cant.ts uses the newlines to lay out the printed error.
 */
export function parseImperative(message: string): ActionPhrase | undefined {
  const [, verb = '', nextWord = ''] = /^\n?([a-z-]+)(?:\s+(\S*)|$)/.exec(message) ?? [];
  if (!isVerb(verb)) return undefined;
  // A word such as `request` counts as a verb only before a word such as `the` or `up`, a quotation or a path.
  if (isUsuallyNoun(verb) && !/^(?:(?:the|an?|all|to|up|in|out)$|['"/])/.test(nextWord)) return undefined;
  const [action, rest] = message.includes('\n') ? [message, ''] : splitClause(message);
  const simplified = simplifyClause(action.trim().replace(/\n.*/s, ''));
  return isStatement(simplified) || notACommand().test(simplified) ? undefined : { action, rest };
}
