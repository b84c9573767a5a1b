import { builtinModule, tryOrUndefined } from '../host.js';
import type { Location } from '../rules/location.js';
import type { Sources } from '../source/sources.js';
import { findFrame, MINIFIED_COLUMN, parseFrame, type StackFrame, shownLocation } from '../stack/frames.js';
import { packageFolder } from '../stack/paths.js';
import type { ChainLink } from './chain.js';
import type { ErrorContext } from './context.js';

/** Where an error happened. */
export interface ErrorSite {
  /** The location to print, in the user's code. */
  location?: Location;
  /** The frame that `location` came from. Undefined when the error states its own location, as a syntax error does. */
  frame?: StackFrame;
  /** True when `frame` is the place where the error was logged, because no stack had a frame in the user's code. */
  isLogCall?: boolean;
  /** The next frame in the user's code that is not at the same place as `frame`. Shows who called a shared helper. */
  callerFrame?: StackFrame;
  /** The first frame in a library. Set only when no frame is in the user's code. */
  libraryFrame?: StackFrame;
  /** Whether a frame is in the user's code. */
  isUserCode(frame: StackFrame): boolean;
}

/**
 * Returns the site of the first frame in the user's code. Searches `links` (the error and its causes, outermost first),
 * then `loggedFrames` (a stack in the log message), then `context.caller` (where the error was logged). If an error
 * states its own location, as a syntax error does, that location is used in place of its frames.
 */
export function findErrorSite(
  links: readonly ChainLink[],
  loggedFrames: string | undefined,
  context: ErrorContext,
): ErrorSite {
  const site = searchFrames(links, loggedFrames, context, isApplication);
  const libraryFrame = site.libraryFrame;
  // If only library frames were found, search again with the main script's package counted as the user's code, because
  // an installed command has all its code under `node_modules`. This is not tried first, since the main script may
  // belong to a runner such as mocha or Next.js.
  const folder = libraryFrame && mainPackage(context.script?.());
  if (!folder) return site;
  return searchFrames(links, loggedFrames, context, ({ path }) => packageFolder(path) === folder);
}

function searchFrames(
  links: readonly ChainLink[],
  loggedFrames: string | undefined,
  { caller: loggedAt, sources }: ErrorContext,
  isUserCode: ErrorSite['isUserCode'],
): ErrorSite {
  const site: ErrorSite = {
    location: undefined,
    frame: undefined,
    callerFrame: undefined,
    libraryFrame: undefined,
    isUserCode,
  };
  const visit = (frame: StackFrame): boolean => storeFrame(site, sources ? sources.original(frame) : frame);

  for (const { error, parsed, message } of links) {
    if (parsed.location) return { location: mapLocation(parsed.location, error.frames, sources), isUserCode };
    findFrame(error.frames, visit);
    if (!site.frame && message.frames) findFrame(message.frames, visit);
    if (site.frame) break;
  }
  if (!site.frame && loggedFrames) findFrame(loggedFrames, visit);
  const logCall = site.frame ? undefined : logCallFrame(loggedAt);
  if (logCall) visit(logCall);

  const { frame, callerFrame } = site;
  if (!frame) return site;
  // `shownLocation` keeps the column only in minified code, which it recognises by a high column. That would miss a
  // frame near the start of a minified line, so `callerFrame.column` is checked too, if it is in the same file.
  const isMinified = callerFrame?.path === frame.path && callerFrame.column > MINIFIED_COLUMN;
  return {
    location: shownLocation(frame, isMinified),
    frame,
    callerFrame,
    libraryFrame: undefined,
    isUserCode,
    isLogCall: !!logCall,
  };
}

/**
 * Stores `frame` as `site.frame`, `site.callerFrame` or `site.libraryFrame`, if it is the first that qualifies. Returns
 * true to stop the search, once `site.callerFrame` is found.
 */
function storeFrame(site: ErrorSite, frame: StackFrame | undefined): boolean {
  if (!frame) return false;
  if (!site.isUserCode(frame)) {
    if (frame.origin === 'library') site.libraryFrame ??= frame;
    return false;
  }
  if (!site.frame) site.frame = frame;
  else if (isElsewhere(frame, site.frame)) site.callerFrame = frame;
  return site.callerFrame !== undefined;
}

function logCallFrame(loggedAt: string | undefined): StackFrame | undefined {
  const frame = loggedAt ? parseFrame(loggedAt) : undefined;
  // `parseFrame` assumes that a bare name like `util.js` is a core module, as it was in Node 14's stacks. `loggedAt` is
  // relative to the working directory, so there such a name is the user's own file.
  const looksLikeCoreModule = frame?.origin === 'runtime' && frame.file.endsWith('.js');
  return looksLikeCoreModule ? { ...frame, origin: 'application' } : frame;
}

/** Applies a source map to `location`. That needs a column, which is taken from the frame at the same line. */
function mapLocation(location: Location, frames: string, sources: Sources | undefined): Location {
  if (!sources) return location;
  const compiled = findFrame(
    frames,
    ({ path, line }) => line === location.line && path.endsWith(location.file),
  );
  const original = compiled && sources.original(compiled);
  return original && original !== compiled ? shownLocation(original) : location;
}

/**
 * Whether `frame` is worth showing beside `other`. Frames on the same line, as in recursion, are not, except in
 * minified code, where one line holds many functions.
 */
function isElsewhere(frame: StackFrame, other: StackFrame): boolean {
  return frame.line !== other.line || frame.path !== other.path || frame.column > MINIFIED_COLUMN;
}

/** Whether the frame is in the application's code, and not in a library or in Node itself. */
export function isApplication({ origin }: StackFrame): boolean {
  return origin === 'application';
}

let cachedScript: { script: string; folder?: string } | undefined;

/** Returns the folder of the installed package that holds the script, following symlinks, or undefined. */
function mainPackage(script: string | undefined): string | undefined {
  if (!script) return undefined;
  if (cachedScript?.script !== script) {
    const realPath = tryOrUndefined(() => builtinModule('fs')?.realpathSync(script)) ?? script;
    cachedScript = { script, folder: packageFolder(realPath) };
  }
  return cachedScript.folder;
}
