// Parses the frames in V8's stack text. Frames in the @cant packages themselves are always left out.
import type { Location } from '../rules/location.js';
import { displayPath, type FrameOrigin, frameOriginOf, isCantBundle, toPath } from './paths.js';

/** One call in a stack trace. */
export interface StackFrame extends Location {
  /** The function's name, unless it is anonymous. */
  name?: string;
  /** Whose code it is: the `application`, a third-party `library`, or the `runtime` (Node or a module loader). */
  origin: FrameOrigin;
  /** The file's path as the stack has it, whereas `file` may be relative to the working directory. */
  path: string;
  /** Counted from 1, or 0 if the stack has no column. */
  column: number;
  /** The original name of the function that this frame calls, if a source map has it. */
  calleeName?: string;
}

/** A frame with a higher column than this is taken to be in minified code. */
export const MINIFIED_COLUMN = 300;

// Captures the text after `at `. `Caused by: ` matches with no capture, which ends the search, because axios appends
// its cause's stack under those words.
const FRAME_LINE = /(?:^|\n)[ \t]*(?:at (.*)|Caused by: )/g;
// Like FRAME_LINE, but skips frames of the form `at NAME (node:…)`, to save parsing them.
const NON_NODE_FRAME_LINE = /(?:^|\n)[ \t]*(?:at (?![^(\n]*\(node:)(.*)|Caused by: )/g;
// Matches `:LINE:COLUMN` or `:LINE` at the end of a text.
const POSITION = /:(\d{1,9})(?::(\d{1,9}))?$/;
const MAX_POSITION_LENGTH = 20;

/**
 * Returns the first frame in the stack `text` for which `accepts` is truthy, or undefined. `linePattern` finds the
 * frames. The default skips those of the form `at NAME (node:…)`, and FRAME_LINE finds them all.
 */
export function findFrame(
  text: string,
  accepts: (frame: StackFrame) => unknown,
  linePattern: RegExp = NON_NODE_FRAME_LINE,
): StackFrame | undefined {
  let position = 0;
  for (;;) {
    // Set on each pass, because `accepts` may use the same global regex.
    linePattern.lastIndex = position;
    const call = linePattern.exec(text)?.[1];
    if (call === undefined) return undefined;
    position = linePattern.lastIndex;
    const frame = parseFrame(call.trimEnd());
    if (frame && accepts(frame)) return frame;
  }
}

/** Returns the frames in V8's stack text, including Node's own. */
export function parseFrames(text: string): StackFrame[] {
  const frames: StackFrame[] = [];
  // The callback accepts no frame, so `findFrame` visits them all.
  findFrame(text, (frame) => void frames.push(frame), FRAME_LINE);
  return frames;
}

/** Parses `NAME (FILE:LINE:COLUMN)`, where name and column are optional. Returns undefined for any other text. */
export function parseFrame(text: string): StackFrame | undefined {
  const call = text.startsWith('async ') ? text.slice('async '.length) : text;
  // The name ends at the first parenthesis, because the path may contain others: `C:\Program Files (x86)`.
  const parenthesisIndex = call.endsWith(')') ? call.indexOf(' (') : -1;
  const fileAndPosition = parenthesisIndex < 0 ? call : call.slice(parenthesisIndex + 2, -1);
  const position = POSITION.exec(fileAndPosition.slice(-MAX_POSITION_LENGTH));
  if (!position) return undefined;
  const fileOrUrl = fileAndPosition.slice(0, -position[0].length);
  const name = parenthesisIndex < 0 ? undefined : functionName(call.slice(0, parenthesisIndex));
  return frameAt(fileOrUrl, Number(position[1]), Number(position[2] ?? 0), name);
}

/** Returns a frame for a file name or URL as a stack has it, or undefined if the file is in a @cant package. */
export function frameAt(
  fileOrUrl: string,
  line: number,
  column: number,
  name?: string,
): StackFrame | undefined {
  const path = toPath(fileOrUrl);
  if (isCantBundle(path)) return undefined;
  const file = displayPath(path);
  return { file, line, name, origin: frameOriginOf(fileOrUrl, file), path, column };
}

/** Returns only the file and line of a frame. */
export function locationOf(frame: Location | undefined): Location | undefined {
  return frame && { file: frame.file, line: frame.line };
}

/** Returns a frame's location. The column is kept only if it is above MINIFIED_COLUMN, or if `isMinified`. */
export function shownLocation({ file, line, column }: StackFrame, isMinified: boolean = false): Location {
  const showsColumn = column > MINIFIED_COLUMN || (isMinified && column > 0);
  return showsColumn ? { file, line, column } : { file, line };
}

/** Returns `save` for `Object.save [as handler]`, and undefined for an anonymous function. */
function functionName(text: string): string | undefined {
  if (text.endsWith('<anonymous>')) return undefined;
  if (!text.includes('.') && !text.includes('[')) return text;
  return text.replace(/^(?:Object|Module)\.| \[as .*/gs, '');
}
