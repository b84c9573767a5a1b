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

/** Calls `visit` with each frame of V8's stack text, ours left out, until it returns true. */
export function visitFrames(text: string, visit: (frame: Frame) => unknown, skipNode: boolean = false): void {
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const line = text.slice(start, end).trim();
    // axios appends its cause, message and all.
    if (line.startsWith('Caused by: ')) return;
    if (!line.startsWith('at ') || (skipNode && line.includes('(node:'))) continue;
    const frame = parseFrame(line.slice(3));
    if (frame && visit(frame)) return;
  }
}

export function parseFrames(text: string): Frame[] {
  const frames: Frame[] = [];
  visitFrames(text, (frame) => void frames.push(frame));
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
  if (OWN_FILE.test(file)) return undefined;
  const name = bracket < 0 ? undefined : functionName(call.slice(0, bracket));
  return { file, line: Number(position[1]), name, origin: originOf(file) };
}

export function locationOf(frame: Location | undefined): Location | undefined {
  return frame && { file: frame.file, line: frame.line };
}

function originOf(file: string): Frame['origin'] {
  if (RUNTIME_FILE.test(file)) return 'runtime';
  return LIBRARY_FILE.test(file) ? 'library' : 'application';
}

function functionName(text: string): string | undefined {
  return text.endsWith('<anonymous>') ? undefined : text.replace(/^(?:Object|Module)\.| \[as .*/gs, '');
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
