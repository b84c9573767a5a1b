import { frameAt, MINIFIED_COLUMN, type StackFrame } from '../stack/frames.js';
import type { FrameOrigin } from '../stack/paths.js';
import { type CachedFile, FileCache } from './cache.js';
import { SOURCE_FILE } from './files.js';
import { createMapFinder } from './map-finder.js';
import type { MappedSource, Mapping } from './source-map.js';

// Matches a source that a bundler made up: `webpack/bootstrap`, `external "fs"`, or a plugin's `virtual:x` or `<x>`.
const VIRTUAL_SOURCE = /(?:^|[\\/])(?:webpack[\\/][^.]*|[^\\/.]*[:<"\0][^\\/.]*|external .*)$/;

/** Access to the source files and source maps that a stack refers to. */
export interface Sources {
  /**
   * Returns the frame at its position in the original source, or the same frame if no source map covers it. Returns
   * undefined if the map leads into one of the @cant packages, whose frames are never shown.
   */
  original(frame: StackFrame): StackFrame | undefined;
  /** Returns the frame's line of source, or undefined if it is unavailable or minified, or lacks the frame's column. */
  lineAt(frame: StackFrame): string | undefined;
}

interface MappedFrame extends StackFrame {
  /** The original file that the source map gave, and when the compiled file was written. */
  mappedTo?: { source: MappedSource; builtAt: number };
}

const STRING_LITERAL = /(["'`]).*?\1/g;
// Matches punctuation with no space after it, as a minifier writes it: `a=1;b` or `f(a,b)`.
const TIGHT_PUNCTUATION = /[;,={][\w$]/g;
// Matches punctuation with a space after it, as a person writes it: `a = 1; b`.
const SPACED_PUNCTUATION = /[;,=] /;
// V8 counts each of these as the end of a line, even inside a string.
const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

/** Caches the offset of each line of a text, and of its end, because a log can refer to one file many times. */
const lineStarts = new WeakMap<object, number[]>();

/**
 * Returns a function that gives the `Sources` for code that ran at `time`, in epoch milliseconds. Files that have
 * changed since `time` are ignored. With `root`, only files under that folder are read.
 */
export function createSources(root?: string): (time: number) => Sources {
  const files = new FileCache(root);
  const mapOf = createMapFinder(files);

  /** Returns the column, counted from 1, at which a line's code starts, or 0 if the line is blank or minified. */
  function firstColumn(file: CachedFile, lineNumber: number): number {
    const line = lineOf(file, files.textOf(file) ?? '', lineNumber) ?? '';
    return line.length > MINIFIED_COLUMN || isMinifiedLine(line) ? 0 : line.search(/\S/) + 1;
  }

  function originalFrame(frame: StackFrame, time: number): MappedFrame | undefined {
    const file = frame.origin === 'application' ? files.find(frame.path, SOURCE_FILE, time) : undefined;
    const findMapping = file && mapOf(file, time);
    if (!findMapping) return frame;
    // A source map lookup needs a column. A frame made from a log record's `caller` field (`FILE:LINE`) has none.
    const column = frame.column || firstColumn(file, frame.line);
    const mapping = column > 0 ? findMapping(frame.line, column) : undefined;
    return mapping ? mappedFrame(frame, mapping, file.mtimeMs) : frame;
  }

  function readLine({ path, line, mappedTo }: MappedFrame, time: number): string | undefined {
    if (mappedTo?.source.text !== undefined) return lineOf(mappedTo.source, mappedTo.source.text, line);
    const file = files.find(path, SOURCE_FILE, time);
    // A source that was edited after the build is not the code that ran, so it is not shown.
    if (!file || (mappedTo && file.mtimeMs > mappedTo.builtAt)) return undefined;
    return lineOf(file, files.textOf(file) ?? '', line);
  }

  return (time) => ({
    original: (frame) => originalFrame(frame, time),
    lineAt(frame: StackFrame): string | undefined {
      const line = frame.column > 0 ? readLine(frame, time) : undefined;
      return line && frame.column <= line.length && !isMinifiedLine(line) ? line : undefined;
    },
  });
}

/** Returns when this process started, in epoch milliseconds. */
export function processStart(): number {
  return Math.ceil(Date.now() - process.uptime() * 1000);
}

/** Returns the `compiled` frame moved to its original position, or undefined if that is in a @cant package. */
function mappedFrame(compiled: StackFrame, mapping: Mapping, builtAt: number): MappedFrame | undefined {
  const { source, line, name } = mapping;
  const column = compiled.column > 0 ? mapping.column : 0;
  const frame = frameAt(source.path, line, column, unmangledName(compiled));
  if (!frame) return undefined;
  // `Object.assign`, because a spread that adds properties is slow in V8.
  return Object.assign(frame, {
    origin: mappedOrigin(source, frame),
    calleeName: name,
    mappedTo: { source, builtAt },
  });
}

/** Returns whose code an original file is: the application's, a library's, or Node's or a bundler's (`runtime`). */
function mappedOrigin(source: MappedSource, { origin }: StackFrame): FrameOrigin {
  if (VIRTUAL_SOURCE.test(source.path)) return 'runtime';
  if (source.isIgnored) return 'library';
  // `origin` is guessed from the path, so the user's `util.js` can pass for Node's. Node's files are never in a map.
  return origin === 'runtime' ? 'application' : origin;
}

/** Returns the frame's function name, or undefined if it is as short as a minifier's. */
function unmangledName({ name, column }: StackFrame): string | undefined {
  if (!name) return undefined;
  const ownName = name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf(' ')) + 1);
  const longestMangled = column > MINIFIED_COLUMN ? 3 : 2;
  // A mangled class name is dropped: `t.save` becomes `save`.
  return ownName.length > longestMangled ? name.replace(/^[\w$]{1,2}\./, '') : undefined;
}

/** Returns a line of `text`, counted from 1, or undefined if there is no such line. `owner` is the text's cache key. */
function lineOf(owner: object, text: string, lineNumber: number): string | undefined {
  const starts = lineStarts.get(owner) ?? startsOf(text);
  lineStarts.set(owner, starts);
  const [start, end] = [starts[lineNumber - 1], starts[lineNumber]];
  return start === undefined || end === undefined ? undefined : text.slice(start, end).trimEnd();
}

/** Whether the line looks minified: it has no indent, and no spaces after the punctuation outside its strings. */
function isMinifiedLine(line: string): boolean {
  const code = line.slice(0, 1000).replace(STRING_LITERAL, 's');
  return (
    !/^\s/.test(code) && !SPACED_PUNCTUATION.test(code) && (code.match(TIGHT_PUNCTUATION)?.length ?? 0) >= 3
  );
}

function startsOf(text: string): number[] {
  // Node drops a byte order mark before it counts columns.
  const starts = [text.startsWith('\ufeff') ? 1 : 0];
  for (const { index, 0: lineEnd } of text.matchAll(LINE_END)) starts.push(index + lineEnd.length);
  starts.push(text.length);
  return starts;
}
