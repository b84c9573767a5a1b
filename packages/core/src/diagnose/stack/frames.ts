import { workingDirectory } from '../../host.js';
import type { Location } from '../../rules/location.js';

/** One call in a stack trace. */
export interface Frame extends Location {
  /** The function's name, unless it is anonymous. */
  name?: string;
  /** Whose code it is. `library` means under `node_modules`. */
  origin: 'application' | 'library' | 'runtime';
}

// The build gives our files these names, so they are known when linked, and in another machine's logs.
const OWN_FILE = /(?:^|[\\/])cant-(?:core|pino-transport|exit-handler)(?:-\w+)?\.js$/;
const RUNTIME_FILE = /^(?:(?:node|ext|bun|wasm):|internal\/|native$|<anonymous>|eval at |\[\w+\]-wrapper)/;
const LIBRARY_FILE = /(?:^|[\\/])node_modules[\\/]/;

// axios appends its cause, message and all, under `Caused by`.
const FRAME_LINE = /(?:^|\n)[ \t]*(?:at (.*)|Caused by: )/g;
const OUTSIDE_NODE = /(?:^|\n)[ \t]*(?:at (?![^(\n]*\(node:)(.*)|Caused by: )/g;

/** The first frame that `accepts` takes, of those in V8's stack text. Ours are left out. */
export function findFrame(
  text: string,
  accepts: (frame: Frame) => unknown,
  lines: RegExp = OUTSIDE_NODE,
): Frame | undefined {
  lines.lastIndex = 0;
  for (let call = lines.exec(text)?.[1]; call !== undefined; call = lines.exec(text)?.[1]) {
    const frame = parseFrame(call.trimEnd());
    if (frame && accepts(frame)) return frame;
  }
  return undefined;
}

export function parseFrames(text: string): Frame[] {
  const frames: Frame[] = [];
  const keep = (frame: Frame): void => void frames.push({ ...frame, name: functionName(frame.name) });
  findFrame(text, keep, FRAME_LINE);
  return frames;
}

/** Reads `NAME (FILE:LINE:COLUMN)`, where the name and the column are optional. */
export function parseFrame(text: string): Frame | undefined {
  const call = text.startsWith('async ') ? text.slice(6) : text;
  // The first bracket, since a path can hold more: `C:\Program Files (x86)`.
  const bracket = call.endsWith(')') ? call.indexOf(' (') : -1;
  const place = bracket < 0 ? call : call.slice(bracket + 2, -1);
  const position = /:(\d{1,9})(?::\d{1,9})?$/.exec(place);
  if (!position) return undefined;
  const file = displayPath(place.slice(0, position.index));
  if (file.includes('cant-') && OWN_FILE.test(file)) return undefined;
  const name = bracket < 0 ? undefined : call.slice(0, bracket);
  return { file, line: Number(position[1]), name, origin: originOf(file) };
}

export function locationOf(frame: Location | undefined): Location | undefined {
  return frame && { file: frame.file, line: frame.line };
}

function originOf(file: string): Frame['origin'] {
  if (RUNTIME_FILE.test(file)) return 'runtime';
  return file.includes('node_modules') && LIBRARY_FILE.test(file) ? 'library' : 'application';
}

function functionName(text: string | undefined): string | undefined {
  return text?.endsWith('<anonymous>') ? undefined : text?.replace(/^(?:Object|Module)\.| \[as .*/gs, '');
}

function displayPath(file: string): string {
  const path = file.startsWith('file://') ? urlToPath(file.slice(7)) : file;
  const directory = workingDirectory();
  if (!directory || !path.startsWith(directory)) return path;
  const separator = path[directory.length];
  return separator === '/' || separator === '\\' ? path.slice(directory.length + 1) : path;
}

function urlToPath(url: string): string {
  if (!/[%?#:]/.test(url)) return url;
  let path = url.replace(/[?#].*/s, '');
  try {
    path = decodeURIComponent(path);
  } catch {
    // A stray `%` stays as written.
  }
  return /^\/[a-z]:\//i.test(path) ? path.slice(1).replaceAll('/', '\\') : path;
}
