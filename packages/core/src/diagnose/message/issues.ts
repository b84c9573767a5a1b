// A validator's complaints, found by their shape: a list in which each item has a message, and mostly a path.
import { get, getString, isObject, type Properties } from '../../property.js';
import { MASK } from '../../secrets/keys.js';
import { fold, mentions, trimStops } from '../../text/words.js';
import type { TextRules } from '../text-rules.js';
import type { Message } from './message.js';

export interface Issues {
  list: Issue[];
  /** The property that lists them. */
  key: string;
  /** Whether the error's aggregate members are these same complaints. */
  areMembers: boolean;
}

interface Issue {
  path: string;
  text: string;
  /** The value that was refused, if its path names a secret. */
  secret?: string;
}

// yup has paths only under `inner`, so `errors` comes after it.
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
// `Validation error`, `2 errors occurred`, `Bad Request Exception`
const ONLY_ANNOUNCES = /^(?:validation (?:error|failed)|\d+ errors? occurred|bad request(?: exception)?)?$/i;
const MAX_ISSUES = 10_000;

/** Finds a validator's complaints in one of the error's properties, or in NestJS's `response.message`. */
export function findIssues(fields: Properties, rules: TextRules): Issues | undefined {
  try {
    // class-validator throws the list itself.
    if (Array.isArray(fields)) return issuesIn(fields, rules);
    const fromNest = toIssues(get(fields.response, 'message'), true, rules);
    return fromNest ? { list: fromNest, key: 'response', areMembers: false } : listedIn(fields, rules);
  } catch {
    // A getter threw. The message still serves.
    return undefined;
  }
}

/** Finds a validator's complaints in JSON that was parsed from a message, as zod's is. */
export function issuesIn(json: unknown, rules: TextRules): Issues | undefined {
  const list = Array.isArray(json) ? toIssues(json, false, rules) : undefined;
  return list ? { list, key: 'issues', areMembers: true } : listedIn(json as Properties, rules);
}

/** Returns the message with the first complaint in its text, and the others among its details. */
export function withIssues(message: Message, { list, key }: Issues): Message {
  const [first, ...others] = list as [Issue, ...Issue[]];
  const more = others.length > 0 ? ` (and ${others.length} more)` : '';
  // Many validators join their complaints into the message, by lines or by commas.
  const details = message.details.filter(
    (line) => !list.slice(0, 100).some(({ text }) => line.includes(text)),
  );
  const secrets = list.flatMap(({ secret }) => secret ?? []).slice(0, 100);
  const masked = (line: string): string =>
    secrets.reduce((text, secret) => text.replaceAll(secret, MASK), line);
  return {
    ...message,
    text: masked(withFirstIssue(message.text, first, others.length > 0)) + more,
    details: [...others.map(issueLine), ...details].map(masked),
    usedKeys: [key, 'errors', 'validation', 'value'],
    isPlain: false,
  };
}

function withFirstIssue(text: string, first: Issue, hasOthers: boolean): string {
  const start = text.indexOf(first.text);
  if (start < 0) {
    const opening = trimStops(text);
    const addsNothing = ONLY_ANNOUNCES.test(opening) || opening === first.text;
    return addsNothing ? issueLine(first) : `${opening}: ${issueLine(first)}`;
  }
  // The message quotes the complaint, and then any others, which go under it instead.
  const kept = hasOthers ? text.slice(0, start + first.text.length) : text;
  return namesPath(kept, first.path) ? kept : `${text.slice(0, start)}${first.path}: ${kept.slice(start)}`;
}

function issueLine({ path, text }: Issue): string {
  // `email must be unique` and `"sku" is required` open with their path already.
  return !path || text.replace(/^["'`]/, '').startsWith(path) ? text : `${path}: ${text}`;
}

function namesPath(text: string, path: string): boolean {
  return !path || mentions(text.replaceAll('/', ' '), path.replaceAll('.', ' ')) || mentions(text, path);
}

function listedIn(owner: Properties, rules: TextRules): Issues | undefined {
  for (const key of LIST_KEYS) {
    const list = toIssues(owner[key], false, rules);
    if (list) return { list, key, areMembers: true };
  }
  return undefined;
}

/** Returns undefined unless every item is a complaint. The list may be an object keyed by path, as mongoose's is. */
function toIssues(listed: unknown, takesText: boolean, rules: TextRules): Issue[] | undefined {
  if (!isObject(listed)) return undefined;
  const items = (Array.isArray(listed) ? listed : Object.values(listed)).slice(0, MAX_ISSUES);
  const issues = items.map((item) => toIssue(item, takesText, rules));
  if (issues.length === 0 || !issues.every((issue) => issue !== undefined)) return undefined;
  // With no path, a list of real errors is an aggregate's, and an object is only data.
  const isListOfData = Array.isArray(listed) && items.every((item) => !get(item, 'stack'));
  return isListOfData || issues.some((issue) => issue.path) ? issues : undefined;
}

function toIssue(item: unknown, takesText: boolean, rules: TextRules): Issue | undefined {
  if (typeof item === 'string') return takesText ? { path: '', text: oneLine(item, rules) } : undefined;
  // A system error has a `path` too.
  if (!isObject(item) || item.syscall) return undefined;
  const constraints = isObject(item.constraints) ? Object.values(item.constraints).join('; ') : undefined;
  const text = getString(item, 'message') ?? getString(item, 'msg') ?? constraints;
  const path = pathText(PATH_KEYS.map((key) => item[key]).find(Boolean));
  const refused = item.value ?? item.input ?? get(item.context, 'value');
  const secret =
    rules.isSecretKey(path) && typeof refused === 'string' && refused.length > 2 ? refused : undefined;
  return text ? { path, text: oneLine(text, rules), secret } : undefined;
}

/** Folds a complaint onto one line. It is masked first, because a line break is what ends some secrets. */
function oneLine(text: string, rules: TextRules): string {
  return fold(rules.maskBlocks(text));
}

/** `['address', 'zip']`, `[{ key: 'address' }, { key: 'zip' }]` and `/address/zip` are all `address.zip`. */
function pathText(path: unknown): string {
  if (Array.isArray(path)) return path.map((step) => String(isObject(step) ? step.key : step)).join('.');
  return typeof path === 'string' ? path.replace(/^[/.]/, '').replaceAll('/', '.') : '';
}
