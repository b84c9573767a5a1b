import type { Errno } from '../../rules/errno.js';
import type { Location } from '../../rules/location.js';
import type { Cause } from '../causes/causes.js';
import type { TextRules } from '../text-rules.js';

/** What one error says, in plain terms. */
export interface Reading {
  /** What is left of its message once the fields below have had their share. */
  words: string;
  /** What was tried, as it would follow "Unable to": `open '/a'`. */
  operation?: string;
  /** What it was tried on: `/a`. */
  subject?: string;
  /** The service that could not be reached: `10.0.0.5:5432`, or a name that did not resolve. */
  peer?: string;
  errno?: Errno;
  /** A wait status. */
  status?: number;
  /** Why it failed, where neither errno nor status says that. */
  reason?: string;
  /** Set when the errno was borrowed for a client's own timeout, so that the words are the reason. */
  isOwnTimeout?: boolean;
  /** Set when the reason only lists the values of an object that has no words. */
  isOnlyCodes?: boolean;
  /** A failed child's stderr, or its end. */
  stderr?: string;
  /** A code that the reason has put into words, but that people search for. */
  code?: string;
  /** The properties that this reading has used, or that only describe the call. */
  usedKeys?: readonly string[];
  /** Where it happened, if the error knows better than its stack. */
  location?: Location;
  /** Set when the reading speaks for the error's aggregate members too. */
  coversMembers?: boolean;
  verb?: VerbRecord;
}

/** What a verb leaves under `cant` on its error. It is stored in logs: see docs/stored-fields.md. */
export interface VerbRecord {
  /** A `cant` text is printed after the program's name, a `die` text as it is. */
  style: 'cant' | 'die';
  text: string;
  errno?: string;
  status?: number;
  location?: Location;
}

/** Reads one kind of error. Returns undefined for every other kind. */
export type Reader = (cause: Cause, rules: TextRules) => Reading | undefined;
