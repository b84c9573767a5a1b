import { ask, builtin } from '../host.js';
import type { Location } from '../rules/location.js';
import { findFrame, parseFrame, type Site } from '../stack/frames.js';
import { packageFolder } from '../stack/paths.js';
import type { Link } from './chain.js';
import type { Context } from './context.js';

/** Where an error happened. */
export interface Place {
  /** In the user's code. */
  location?: Location;
  /** The frame behind `location`, unless the error gave its own. */
  site?: Site;
  /** The user's next frame, since a shared helper hides its caller. */
  via?: Site;
  /** The first library frame, where the user has none. */
  from?: Site;
  isUsers(frame: Site): boolean;
}

// No person writes a line this long.
export const MINIFIED_COLUMN = 300;

/** The user's first frame, outermost error first; else the caller. `logged` holds a log message's frames. */
export function locate(links: readonly Link[], logged: string | undefined, context: Context): Place {
  const place = search(links, logged, context, isApplication);
  const folder = place.from && mainPackage(context.script?.());
  if (!folder) return place;
  // Only now, since the main script can also be a runner's, such as mocha's or Next's.
  return search(links, logged, context, ({ path }) => packageFolder(path) === folder);
}

/** With its column if the code is minified, since no source map applies without that. */
export function shownLocation({ file, line, column }: Site, isMinified: boolean = false): Location {
  return column > MINIFIED_COLUMN || (isMinified && column) ? { file, line, column } : { file, line };
}

function search(
  links: readonly Link[],
  logged: string | undefined,
  { caller, sources }: Context,
  isUsers: Place['isUsers'],
): Place {
  let site: Site | undefined;
  let via: Site | undefined;
  let from: Site | undefined;
  const visit = (compiled: Site): boolean => {
    const frame = sources ? sources.original(compiled) : compiled;
    if (!frame) return false;
    if (!isUsers(frame)) from ??= frame.origin === 'library' ? frame : undefined;
    else if (!site) site = frame;
    else if (isElsewhere(frame, site)) via = frame;
    return via !== undefined;
  };
  for (const { cause, reading, message } of links) {
    if (reading.location) return { location: ownLocation(reading.location, cause.frames, sources), isUsers };
    findFrame(cause.frames, visit);
    if (!site && message.frames) findFrame(message.frames, visit);
    if (site) break;
  }
  if (!site && logged) findFrame(logged, visit);
  const call = site || !caller ? undefined : parseFrame(caller);
  // A caller is relative, so `util.js` is not old Node's.
  if (call)
    visit(call.origin === 'runtime' && call.file.endsWith('.js') ? { ...call, origin: 'application' } : call);
  if (!site) return { from, isUsers };
  const isMinified = via?.path === site.path && via.column > MINIFIED_COLUMN;
  return { location: shownLocation(site, isMinified), site, via, isUsers };
}

/** A verb's location has no column, but the frame that it came from has. */
function ownLocation(location: Location, frames: string, sources: Context['sources']): Location {
  const isSame = ({ path, line }: Site): boolean => line === location.line && path.endsWith(location.file);
  const compiled = sources && findFrame(frames, isSame);
  const original = compiled && sources.original(compiled);
  return original && original !== compiled ? shownLocation(original) : location;
}

function isElsewhere(frame: Site, site: Site): boolean {
  return frame.line !== site.line || frame.path !== site.path || frame.column > MINIFIED_COLUMN;
}

function isApplication({ origin }: Site): boolean {
  return origin === 'application';
}

let known: { script: string; folder?: string } | undefined;

/** A command is mostly started by a link to its script. */
function mainPackage(script: string | undefined): string | undefined {
  if (!script) return undefined;
  if (known?.script !== script)
    known = { script, folder: packageFolder(ask(() => builtin('fs')?.realpathSync(script)) ?? script) };
  return known.folder;
}
