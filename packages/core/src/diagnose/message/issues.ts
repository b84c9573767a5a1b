// Finds the issues in a validation library's error, such as zod's `[{ path: ['age'], message: 'Too small' }]`, and
// words them as `age: Too small`. An issue needs a message, and usually has a path.
import { getString, isObject, type Properties, safeGet } from '../../property.js';
import { MASK } from '../../secrets/keys.js';
import { joinLines, mentions, trimPunctuation } from '../../text/words.js';
import type { TextRules } from '../text-rules.js';
import type { ParsedMessage } from './message.js';

export interface ValidationIssues {
  list: ValidationIssue[];
  /** The key of the error's property that holds the list. */
  key: string;
  /** Whether an `errors` property on the same error is taken to repeat these issues, and not to list its causes. */
  coversErrorsList: boolean;
}

interface ValidationIssue {
  path: string;
  text: string;
  /** The rejected value, if the path names a secret such as `password`. It is replaced by `***` in every line. */
  secret?: string;
}

// The properties that may list issues, in search order. yup has both `inner` and `errors`, with paths only in `inner`.
const LIST_KEYS = [
  'issues',
  'inner',
  'errors',
  'aggregateErrors',
  'details',
  'validation',
  'validationErrors',
];
const PATH_KEYS = ['path', 'instancePath', 'dataPath', 'property', 'field', 'param', 'loc'];
// Matches a message that says nothing specific, such as `Validation error` or `2 errors occurred`.
const GENERIC_MESSAGE = /^(?:validation (?:error|failed)|\d+ errors? occurred|bad request(?: exception)?)?$/i;
const MAX_ISSUES = 10_000;
// Limits how many issues, and how many secrets, are searched for in each line.
const MAX_SEARCHED = 100;

/** Returns the issues listed in one of the error's properties or in NestJS's `response.message`, or undefined. */
export function findIssues(properties: Properties, rules: TextRules): ValidationIssues | undefined {
  try {
    // class-validator throws the list itself.
    if (Array.isArray(properties)) return issuesInJson(properties, rules);
    const fromNest = toIssues(safeGet(properties.response, 'message'), true, rules);
    return fromNest
      ? { list: fromNest, key: 'response', coversErrorsList: false }
      : issuesUnderListKey(properties, rules);
  } catch {
    // A getter threw, so only the error's message can be used.
    return undefined;
  }
}

/** Returns the issues in JSON that was parsed from a message, as zod's message is, or undefined if there are none. */
export function issuesInJson(json: unknown, rules: TextRules): ValidationIssues | undefined {
  const list = Array.isArray(json) ? toIssues(json, false, rules) : undefined;
  return list
    ? { list, key: 'issues', coversErrorsList: true }
    : issuesUnderListKey(json as Properties, rules);
}

/**
 * Returns a copy of the message with the first issue in its `text` and the others in its `details`. For example,
 * `Validation error` becomes `age: Too small (and 1 more)`, with the detail `name: Required`.
 */
export function withIssues(message: ParsedMessage, { list, key }: ValidationIssues): ParsedMessage {
  const [first, ...others] = list as [ValidationIssue, ...ValidationIssue[]];
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  // Many validators also join their issues into the message, so those lines are dropped.
  const details = message.details.filter(
    (line) => !list.slice(0, MAX_SEARCHED).some(({ text }) => line.includes(text)),
  );
  const secrets = list.flatMap(({ secret }) => secret ?? []).slice(0, MAX_SEARCHED);
  const masked = (line: string): string =>
    secrets.reduce((text, secret) => text.replaceAll(secret, MASK), line);
  return {
    ...message,
    text: masked(withFirstIssue(message.text, first, others.length > 0)) + more,
    details: [...others.map(issueLine), ...details].map(masked),
    // These properties of the error are not to be printed. They hold the issues again, or the rejected input (`value`).
    issueKeys: [key, 'errors', 'validation', 'value'],
    // The text is no longer just the message as it was written.
    isPlain: false,
  };
}

/** Returns `text` with the issue and its path in it: `Bad user` becomes `Bad user: age: Too small`. */
function withFirstIssue(text: string, first: ValidationIssue, hasOthers: boolean): string {
  const start = text.indexOf(first.text);
  if (start < 0) {
    const prefix = trimPunctuation(text);
    return GENERIC_MESSAGE.test(prefix) ? issueLine(first) : `${prefix}: ${issueLine(first)}`;
  }
  // The message already quotes the first issue. Any later ones are cut off, because the details list them.
  const kept = hasOthers ? text.slice(0, start + first.text.length) : text;
  return mentionsPath(kept, first.path) ? kept : `${text.slice(0, start)}${first.path}: ${kept.slice(start)}`;
}

function issueLine({ path, text }: ValidationIssue): string {
  // The path is not added to a text that starts with it, such as `email must be unique` or `"sku" is required`.
  return !path || text.replace(/^["'`]/, '').startsWith(path) ? text : `${path}: ${text}`;
}

function mentionsPath(text: string, path: string): boolean {
  return !path || mentions(text.replaceAll('/', ' '), path.replaceAll('.', ' ')) || mentions(text, path);
}

function issuesUnderListKey(owner: Properties, rules: TextRules): ValidationIssues | undefined {
  for (const key of LIST_KEYS) {
    const list = toIssues(owner[key], false, rules);
    if (list) return { list, key, coversErrorsList: true };
  }
  return undefined;
}

/** Returns undefined unless every item is an issue. `listed` may be an object keyed by path, as mongoose's is. */
function toIssues(listed: unknown, allowsStrings: boolean, rules: TextRules): ValidationIssue[] | undefined {
  if (!isObject(listed)) return undefined;
  const items = (Array.isArray(listed) ? listed : Object.values(listed)).slice(0, MAX_ISSUES);
  const issues = items.map((item) => toIssue(item, allowsStrings, rules));
  if (issues.length === 0 || !issues.every((issue) => issue !== undefined)) return undefined;
  // An array of items with no stack always counts. Any other list needs an item with a path, because it could be an
  // AggregateError's errors, or an object that is unrelated to validation.
  const isArrayWithoutStacks = Array.isArray(listed) && items.every((item) => !safeGet(item, 'stack'));
  return isArrayWithoutStacks || issues.some((issue) => issue.path) ? issues : undefined;
}

function toIssue(item: unknown, allowsStrings: boolean, rules: TextRules): ValidationIssue | undefined {
  if (typeof item === 'string') return allowsStrings ? { path: '', text: oneLine(item, rules) } : undefined;
  // A system error is not an issue, though it has a message and a `path`.
  if (!isObject(item) || item.syscall) return undefined;
  const constraints = isObject(item.constraints) ? Object.values(item.constraints).join('; ') : undefined;
  const text = getString(item, 'message') ?? getString(item, 'msg') ?? constraints;
  const path = pathText(PATH_KEYS.map((key) => item[key]).find(Boolean));
  const rejectedValue = item.value ?? item.input ?? safeGet(item.context, 'value');
  const secret =
    rules.isSecretKey(path) && typeof rejectedValue === 'string' && rejectedValue.length > 2
      ? rejectedValue
      : undefined;
  return text ? { path, text: oneLine(text, rules), secret } : undefined;
}

/** Returns an issue's text on one line. Secrets become `***` first, because a line break marks the end of some. */
function oneLine(text: string, rules: TextRules): string {
  return joinLines(rules.maskMultilineSecrets(text));
}

/** Returns `address.zip` for `['address', 'zip']`, `[{ key: 'address' }, { key: 'zip' }]` or `/address/zip`. */
function pathText(path: unknown): string {
  if (Array.isArray(path)) return path.map((step) => String(isObject(step) ? step.key : step)).join('.');
  return typeof path === 'string' ? path.replace(/^[/.]/, '').replaceAll('/', '.') : '';
}
