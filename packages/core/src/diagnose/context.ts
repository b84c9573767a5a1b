import { mainScript } from '../host.js';
import { get, getString } from '../property.js';
import type { Sources } from '../source/sources.js';

/** What a log record says beside its error. */
export interface DiagnoseContext {
  /** The log message. */
  message?: string;
  /** The action, used as written. */
  unableTo?: string;
  /** The request that was being served. */
  request?: { method: string; url: string };
  /** Where the error was logged, as `FILE:LINE[:COLUMN]`. */
  caller?: string;
}

/** A `DiagnoseContext`, plus what only the transport and the exit handler know. */
export interface Context extends DiagnoseContext {
  /** Absent outside a log, where the error is taken to have stopped the program. */
  record?: { name?: string; isFatal: boolean; responseStatus?: number };
  /** The application's main script, where that is known. */
  script?: () => string | undefined;
  /** Absent where no file may be read. */
  sources?: Sources;
}

/** Copies the valid members of a caller's context, which may come from plain JavaScript. Never throws. */
export function checkedContext(given: DiagnoseContext | undefined): Context {
  return {
    message: getString(given, 'message'),
    unableTo: getString(given, 'unableTo'),
    request: checkedRequest(get(given, 'request')),
    caller: getString(given, 'caller'),
    script: mainScript,
  };
}

/** Returns undefined unless the request has a method and a URL, which may be a string or a `URL` object. */
function checkedRequest(request: unknown): DiagnoseContext['request'] {
  const method = getString(request, 'method');
  const url = getString(request, 'url') ?? getString(get(request, 'url'), 'href');
  return method === undefined || url === undefined ? undefined : { method, url };
}
