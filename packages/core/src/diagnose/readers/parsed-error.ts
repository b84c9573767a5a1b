import type { Errno } from '../../rules/errno.js';
import type { Location } from '../../rules/location.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { TextRules } from '../text-rules.js';

/** What a reader has found in one error, in the same form whichever library threw it. */
export interface ParsedError {
  /** The error's message, without the parts that the other members now hold. */
  restOfMessage: string;
  /** The operation that failed, worded to follow "Unable to": `open '/a'`. */
  operation?: string;
  /** The file, address, URL or command in the operation: `/a`. */
  target?: string;
  /** The service that could not be reached: `10.0.0.5:5432`, or a name that did not resolve. */
  unreachableAddress?: string;
  errno?: Errno;
  /** A child process's raw wait status, such as 768 for exit code 3. */
  waitStatus?: number;
  /** Why the operation failed. It takes precedence over the description of `errno` or `waitStatus`. */
  reason?: string;
  /** True when a client's own timeout has set the errno. `restOfMessage` is then the reason, not the errno's description. */
  isClientTimeout?: boolean;
  /** True when `reason` only lists the values of a thrown object that has no message. */
  reasonListsProperties?: boolean;
  /** A failed child process's stderr, or the end of it. */
  stderr?: string;
  /** A code to show as a fact, such as `ENOTFOUND`, because the reason gives only its description. */
  code?: string;
  /** The keys of the properties that need not be shown as facts. */
  redundantKeys?: readonly string[];
  /** A location that the error states itself. It takes precedence over the stack. */
  location?: Location;
  /** True when this result also describes the error's aggregate members, so that they are not read separately. */
  describesAggregateMembers?: boolean;
  /** Set when the error is a CantError. */
  cantData?: CantErrorData;
}

/** The `cant` property of an error from `cant`, `die` and the like. It is stored in logs: see docs/stored-fields.md. */
export interface CantErrorData {
  /** A `cant` text is printed after the program's name. A `die` text is printed alone. */
  style: 'cant' | 'die';
  /** The whole text to print, with its location and its final newline. */
  text: string;
  errno?: string;
  status?: number;
  location?: Location;
}

/** Parses one kind of error, and returns undefined for every other kind. */
export type ErrorReader = (node: ErrorNode, rules: TextRules) => ParsedError | undefined;
