import { mainScript } from '../host.js';
import { getString, safeGet } from '../property.js';
import type { Sources } from '../source/sources.js';

/** What is known about a failure apart from the error, such as the other fields of its log record. */
export interface DiagnoseContext {
  /** The log message. */
  message?: string;
  /** What could not be done, such as `load the config`. It follows "Unable to", exactly as written. */
  unableTo?: string;
  /** The request that was being served. */
  request?: { method: string; url: string };
  /** Where the error was logged, as `FILE:LINE[:COLUMN]`. */
  caller?: string;
}

/** A `DiagnoseContext`, plus the members that are not public and that only the `@cant/*` packages set. */
export interface ErrorContext extends DiagnoseContext {
  /** Describes the log record that holds the error. Without one, the error is assumed to have stopped the program. */
  record?: { name?: string; isFatal: boolean; responseStatus?: number };
  /** Returns the path of the application's main script, or undefined if it is unknown. */
  script?: () => string | undefined;
  /** Gives source maps and lines of source. Undefined when no file may be read. */
  sources?: Sources;
}

/** Returns a copy of `given` without any values of the wrong type, and with `script` set for this process. */
export function checkedContext(given: DiagnoseContext | undefined): ErrorContext {
  return {
    message: getString(given, 'message'),
    unableTo: getString(given, 'unableTo'),
    request: checkedRequest(safeGet(given, 'request')),
    caller: getString(given, 'caller'),
    script: mainScript,
  };
}

/** Returns undefined unless the request has a method and a URL, which may be a string or a `URL` object. */
function checkedRequest(request: unknown): DiagnoseContext['request'] {
  const method = getString(request, 'method');
  const url = getString(request, 'url') ?? getString(safeGet(request, 'url'), 'href');
  return method === undefined || url === undefined ? undefined : { method, url };
}
