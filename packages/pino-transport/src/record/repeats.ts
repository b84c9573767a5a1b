// In an outage a log holds one error thousands of times. Only its time and the fields around it differ.
import {
  type Context,
  examine,
  type Fact,
  type Finding,
  type Layout,
  workingDirectory,
} from '@cant/core/internal';
import type { FoundError } from './find-error.js';
import type { LogRecord } from './record.js';

/** What has been worked out about an error. Its repeats share this object. */
export interface Examined {
  finding: Finding;
  layout?: Layout;
  facts?: Fact[];
  fingerprint?: string;
}

/** All that a record gives to an `Examined`. */
export interface Subject {
  found: FoundError | undefined;
  context: Context;
  /** The record's own. */
  name: unknown;
}

interface Remembered extends Subject {
  directory: string | undefined;
  examined: Examined;
}

const MAX_KEYS = 256;
// Errors that have one message and one stack, and differ in a property or a request
const MAX_ALIKE = 4;
const MAX_DEPTH = 16;

export function examineOnce({ found, context }: Subject): Examined {
  return {
    finding: examine(found?.error, context),
    layout: undefined,
    facts: undefined,
    fingerprint: undefined,
  };
}

/** Makes a function like `examineOnce` that remembers. It keeps what it is given, so nothing may change that later. */
export function createExaminer(): (subject: Subject) => Examined {
  const recent = new Map<string, Remembered[]>();
  return (subject) => {
    const key = keyOf(subject);
    const alike = recent.get(key);
    const directory = workingDirectory();
    const known = alike?.find((other) => other.directory === directory && isSameSubject(other, subject));
    if (known) return known.examined;
    const examined = examineOnce(subject);
    if (recent.size >= MAX_KEYS) recent.clear();
    // At first sight only the key is kept: much of what is seen once is never seen again.
    if (!alike) recent.set(key, []);
    else if (alike.unshift({ ...subject, directory, examined }) > MAX_ALIKE) alike.pop();
    return examined;
  };
}

function keyOf({ found, context: { message = '' } }: Subject): string {
  const { stack = found?.error } = Object(found?.error);
  return typeof stack === 'string' ? message + stack : message;
}

function isSameSubject(one: Subject, other: Subject): boolean {
  return (
    one.name === other.name &&
    one.context.sources === other.context.sources &&
    isSameData(one.context, other.context, 0) &&
    isSameData(one.found, other.found, 0)
  );
}

/** `util.isDeepStrictEqual` takes about as long as examining, and overlooks the order of keys, which shows. */
function isSameData(one: unknown, other: unknown, depth: number): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (depth > MAX_DEPTH || Array.isArray(one) !== Array.isArray(other)) return false;
  const [keys, otherKeys] = [Object.keys(one), Object.keys(other)];
  return (
    keys.length === otherKeys.length &&
    keys.every(
      (key, index) =>
        key === otherKeys[index] && isSameData((one as LogRecord)[key], (other as LogRecord)[key], depth + 1),
    )
  );
}
