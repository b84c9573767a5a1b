import { ask, builtin } from '../host.js';
import type { Location } from '../rules/location.js';
import type { Sources } from '../source/sources.js';
import { findFrame, MINIFIED_COLUMN, parseFrame, type StackFrame, shownLocation } from '../stack/frames.js';
import { packageFolder } from '../stack/paths.js';
import type { Link } from './chain.js';
import type { Context } from './context.js';

/** Where an error happened. */
export interface Place {
  /** In the user's code. */
  location?: Location;
  /** The frame behind `location`, unless the error gave its own. */
  frame?: StackFrame;
  /** Set when that frame is only the record's `caller`. */
  isLogCall?: boolean;
  /** The user's next frame, since a shared helper hides its caller. */
  via?: StackFrame;
  /** The first library frame, where the user has none. */
  from?: StackFrame;
  /** Tells the user's frames from the others. */
  isUsers(frame: StackFrame): boolean;
}

/** The user's first frame, outermost error first; else in the log message's frames; else the record's caller. */
export function locate(links: readonly Link[], loggedFrames: string | undefined, context: Context): Place {
  const place = search(links, loggedFrames, context, isApplication);
  // An installed command has all its code under `node_modules`. This is only the second choice, since the main
  // script can also be a runner's, such as mocha's or Next's.
  const folder = place.from && mainPackage(context.script?.());
  if (!folder) return place;
  return search(links, loggedFrames, context, ({ path }) => packageFolder(path) === folder);
}

function search(
  links: readonly Link[],
  loggedFrames: string | undefined,
  { caller, sources }: Context,
  isUsers: Place['isUsers'],
): Place {
  const place: Place = { location: undefined, frame: undefined, via: undefined, from: undefined, isUsers };
  const visit = (frame: StackFrame): boolean => takeFrame(place, sources ? sources.original(frame) : frame);

  for (const { cause, reading, message } of links) {
    if (reading.location) return { location: mapLocation(reading.location, cause.frames, sources), isUsers };
    findFrame(cause.frames, visit);
    if (!place.frame && message.frames) findFrame(message.frames, visit);
    if (place.frame) break;
  }
  if (!place.frame && loggedFrames) findFrame(loggedFrames, visit);
  const logCall = place.frame ? undefined : callerFrame(caller);
  if (logCall) visit(logCall);

  const { frame, via } = place;
  if (!frame) return place;
  const isMinified = via?.path === frame.path && via.column > MINIFIED_COLUMN;
  return {
    location: shownLocation(frame, isMinified),
    frame,
    via,
    from: undefined,
    isUsers,
    isLogCall: !!logCall,
  };
}

/** Puts the frame where it belongs in `place`. True once no later frame could matter. */
function takeFrame(place: Place, frame: StackFrame | undefined): boolean {
  if (!frame) return false;
  if (!place.isUsers(frame)) {
    if (frame.origin === 'library') place.from ??= frame;
    return false;
  }
  if (!place.frame) place.frame = frame;
  else if (isElsewhere(frame, place.frame)) place.via = frame;
  return place.via !== undefined;
}

function callerFrame(caller: string | undefined): StackFrame | undefined {
  const frame = caller ? parseFrame(caller) : undefined;
  // A caller's path is relative, so its `util.js` is the user's file and not old Node's module.
  const looksLikeNodes = frame?.origin === 'runtime' && frame.file.endsWith('.js');
  return looksLikeNodes ? { ...frame, origin: 'application' } : frame;
}

/** A source map needs a column. A verb's location has none, but the frame that it came from has. */
function mapLocation(location: Location, frames: string, sources: Sources | undefined): Location {
  if (!sources) return location;
  const compiled = findFrame(
    frames,
    ({ path, line }) => line === location.line && path.endsWith(location.file),
  );
  const original = compiled && sources.original(compiled);
  return original && original !== compiled ? shownLocation(original) : location;
}

function isElsewhere(frame: StackFrame, other: StackFrame): boolean {
  return frame.line !== other.line || frame.path !== other.path || frame.column > MINIFIED_COLUMN;
}

export function isApplication({ origin }: StackFrame): boolean {
  return origin === 'application';
}

let lastScript: { script: string; folder?: string } | undefined;

/** The installed package that holds the main script. A command is mostly started by a link to its script. */
function mainPackage(script: string | undefined): string | undefined {
  if (!script) return undefined;
  if (lastScript?.script !== script) {
    const realPath = ask(() => builtin('fs')?.realpathSync(script)) ?? script;
    lastScript = { script, folder: packageFolder(realPath) };
  }
  return lastScript.folder;
}
