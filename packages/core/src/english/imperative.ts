import { anyOfList, anyOfPatterns, lazy } from '../text/pattern.js';
import { isStatement, simplifyClause, splitClause } from './clause.js';
import type { ActionPhrase } from './failed-to.js';
import { isNounLike, isVerb } from './verbs.js';

// Each pattern below matches a message whose first word only looks like a verb.
// `import of orders`, `read only mode`
const SECOND_WORDS = 'of, and, or, only, your, in progress';
// `request timeout`, `load balancer unhealthy`
const LAST_WORDS = `errors?, err, failures?, fail, timeout, exception, issue, problem, limit, miss, full, empty,
  missing, pending, complete, ok, success, slow, busy, down, invalid, stale, dead, offline, high, low, conflict,
  mismatch, overflow, attempt, retry, warning, \\w+ing,
  (?:un)?(?:available|successful|reachable|healthy|responsive|ready|stable)`;
// `write error on socket`
const TROUBLE_SOMEWHERE =
  /\b(?:error|failure|timeout|exception) (?:on|in|for|at|from|after|while|with|during)\b/;
// `read econnreset`
const ERRNO_NAME = /\be[a-z]*(?:refused|reset|timedout|pipe|noent)\b/;

const notAnAction = lazy(() =>
  anyOfPatterns([
    `^\\S+ ${anyOfList(SECOND_WORDS)}\\b`,
    `\\s${anyOfList(LAST_WORDS)}$`,
    TROUBLE_SOMEWHERE,
    ERRNO_NAME,
  ]),
);

/**
 * Parses a message that is written as an action, such as `open 'foo'`, and keeps any newlines in it. Returns undefined
 * for any other message.
 */
export function parseImperative(message: string): ActionPhrase | undefined {
  const [, verb = '', next = ''] = /^\n?([a-z-]+)(?:\s+(\S*)|$)/.exec(message) ?? [];
  if (!isVerb(verb)) return undefined;
  if (isNounLike(verb) && !/^(?:(?:the|an?|all|to|up|in|out)$|['"/])/.test(next)) return undefined;
  const [action, rest] = message.includes('\n') ? [message, ''] : splitClause(message);
  const grammar = simplifyClause(action.trim().replace(/\n.*/s, ''));
  return isStatement(grammar) || notAnAction().test(grammar) ? undefined : { action, rest };
}
