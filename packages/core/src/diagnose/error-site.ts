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
  /** The frame that `location` came from. Undefined when the error states its own location. */
  frame?: StackFrame;
  /** True when `frame` is the record's `caller` field, because no stack had a frame of the user's. */
  isLogCall?: boolean;
  /** The user's next frame after `frame`, printed as `via=`. It shows who called a shared helper. */
  callerFrame?: StackFrame;
  /** The first frame in a library, printed as `from=`. Set only when no frame is the user's. */
  libraryFrame?: StackFrame;
  /** Whether a frame is in the user's code. */
  isUserCode(frame: StackFrame): boolean;
}

/**
 * Returns the site of the first frame in the user's code. Searches `links` (the error and its causes, outermost first),
 * then any frames in the log message, then the record's `caller` field.
 */
export function findErrorSite(
  links: readonly ChainLink[],
  loggedFrames: string | undefined,
  context: ErrorContext,
): ErrorSite {
  const site = searchFrames(links, loggedFrames, context, isApplication);
  const libraryFrame = site.libraryFrame;
  // An installed command has all its code under `node_modules`, so the main script's package counts as the user's. This
  // is only a fallback, because the main script may belong to a runner such as mocha or Next.js.
  const folder = libraryFrame && mainPackage(context.script?.());
  if (!folder) return site;
  return searchFrames(links, loggedFrames, context, ({ path }) => packageFolder(path) === folder);
}

function searchFrames(
  links: readonly ChainLink[],
  loggedFrames: string | undefined,
  { caller, sources }: ErrorContext,
  isUserCode: ErrorSite['isUserCode'],
): ErrorSite {
  const site: ErrorSite = {
    location: undefined,
    frame: undefined,
    callerFrame: undefined,
    libraryFrame: undefined,
    isUserCode,
  };
  const visit = (frame: StackFrame): boolean => recordFrame(site, sources ? sources.original(frame) : frame);

  for (const { error, parsed, message } of links) {
    if (parsed.location) return { location: mapLocation(parsed.location, error.frames, sources), isUserCode };
    findFrame(error.frames, visit);
    if (!site.frame && message.frames) findFrame(message.frames, visit);
    if (site.frame) break;
  }
  if (!site.frame && loggedFrames) findFrame(loggedFrames, visit);
  const logCall = site.frame ? undefined : logCallFrame(caller);
  if (logCall) visit(logCall);

  const { frame, callerFrame } = site;
  if (!frame) return site;
  // A frame near the start of a minified line has a low column. A caller far to the right in the same file shows that
  // the file is minified all the same.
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
 * Stores the user's first two frames and the first library frame in `site`. Returns true once it has the user's two.
 */
function recordFrame(site: ErrorSite, frame: StackFrame | undefined): boolean {
  if (!frame) return false;
  if (!site.isUserCode(frame)) {
    if (frame.origin === 'library') site.libraryFrame ??= frame;
    return false;
  }
  if (!site.frame) site.frame = frame;
  else if (isElsewhere(frame, site.frame)) site.callerFrame = frame;
  return site.callerFrame !== undefined;
}

function logCallFrame(caller: string | undefined): StackFrame | undefined {
  const frame = caller ? parseFrame(caller) : undefined;
  // `parseFrame` takes a bare `util.js` for a core module, as Node 14 named them. In `caller`, which is relative to the
  // working directory, such a name is the user's own file.
  const looksLikeCoreModule = frame?.origin === 'runtime' && frame.file.endsWith('.js');
  return looksLikeCoreModule ? { ...frame, origin: 'application' } : frame;
}

/** Applies a source map to a location that has no column, by finding the frame that the location came from. */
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
