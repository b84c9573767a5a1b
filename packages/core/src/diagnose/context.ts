import { mainScript } from '../host.js';
import { asString } from '../property.js';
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

/** The same, with what only our own edges know. */
export interface Context extends DiagnoseContext {
  /** Absent outside a log, where the error is taken to have stopped the program. */
  record?: { name?: string; isFatal: boolean; responseStatus?: number };
  /** The application's main script, where that is known. */
  script?: () => string | undefined;
  /** Absent where no file may be read. */
  sources?: Sources;
}

/** A caller's context, which may come from plain JavaScript. */
export function checkedContext(given: DiagnoseContext | undefined): Context {
  const { message, unableTo, request, caller } = given ?? {};
  return {
    message: asString(message),
    unableTo: asString(unableTo),
    request,
    caller: asString(caller),
    script: mainScript,
  };
}
