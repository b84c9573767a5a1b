import type { Errno } from '../../rules/errno.js';
import type { Location } from '../../rules/location.js';
import type { ErrorNode } from '../causes/error-tree.js';
import type { TextRules } from '../text-rules.js';

/**
 * The useful parts of one error, in the same form whichever library threw it. Each file in this folder extracts them
 * from one kind of error.
 */
export interface ParsedError {
  /** What is left of the message after parsing: `Bad config:` for `Bad config: ENOENT: no such file, open '/a'`. */
  remainingMessage: string;
  /** The operation that failed, worded to follow "Unable to": `open '/a'`. */
  operation?: string;
  /** The file, address, URL or command in the operation: `/a`. */
  operationTarget?: string;
  /** The service that could not be reached: `10.0.0.5:5432`, or a name that did not resolve. */
  unreachableAddress?: string;
  errno?: Errno;
  /** How a child process ended: its exit code times 256, or the number of the signal that killed it. */
  waitStatus?: number;
  /** Why the operation failed. It takes precedence over the description of `errno` or `waitStatus`. */
  reason?: string;
  /** True when a library such as axios set the errno on its own timeout. Its message is then printed as the reason. */
  isClientTimeout?: boolean;
  /** True when `reason` only lists the properties of a thrown object that has no message: `used=7, limit=5`. */
  reasonListsProperties?: boolean;
  /** A failed child process's stderr, or the end of it. */
  stderr?: string;
  /** A code to print under the error, as in `code=ENOTFOUND`. */
  code?: string;
  /** The error's properties that are not worth printing as `key=value`, mostly because other members repeat them. */
  propertiesNotToPrint?: readonly string[];
  /** A location that the error states itself. It takes precedence over the stack. */
  location?: Location;
  /** True when this result also covers the errors inside an AggregateError, so that they are not parsed separately. */
  describesAggregateMembers?: boolean;
  cantData?: CantErrorData;
}

/** The `cant` property of this package's own error class, CantError. Logs store it: see docs/stored-fields.md. */
export interface CantErrorData {
  /** A text in the `cant` style is printed after the program's name. A text in the `die` style is printed alone. */
  style: 'cant' | 'die';
  /** The text to print, with its location and its final newline, but without the program's name. */
  text: string;
  /** The errno's name, such as `ENOENT`. */
  errno?: string;
  /** How a child process ended, in the same form as `ParsedError.waitStatus`. */
  status?: number;
  location?: Location;
}

/** Parses one kind of error, and returns undefined for every other kind. */
export type ErrorReader = (error: ErrorNode, rules: TextRules) => ParsedError | undefined;
