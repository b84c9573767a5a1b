import type { ErrorAnalysis } from '../diagnose/analyze.js';
import type { ChainLink } from '../diagnose/chain.js';
import type { Location } from '../rules/location.js';
import type { Sources } from '../source/sources.js';
import { parseFrames, type StackFrame, shownLocation } from '../stack/frames.js';
import { escapeText } from './escape.js';
import { type Excerpt, excerptOf } from './excerpt.js';
import { fileAndLine } from './line.js';
import { paletteOf, type RenderStyle } from './style.js';

interface BacktraceLine {
  /** Such as `total() called at`. An empty label leaves out the location too, so that only the snippet is printed. */
  label: string;
  location: Location;
  /** The line of source and its caret, to print beneath. */
  snippet?: string;
}

type FrameTest = (frame: StackFrame) => boolean;

// Matches the names of Node's frames between an async function and the one that awaits it.
const SCHEDULER = /(?:processTicksAndRejections|runMicrotasks|runNextTicks)$/;

/**
 * Returns indented lines for the error and each of its causes: where it was thrown, and the calls that led there. Only
 * the application's frames are shown, unless `style.verbose`. `sources` supplies source maps, and the line of source
 * that is shown for a bug such as a TypeError. Returns an empty string for a log message with no error (no `chain`).
 */
export function renderBacktrace(
  { chain, site, isBug }: ErrorAnalysis,
  style: RenderStyle,
  sources?: Sources,
): string {
  if (!chain) return '';
  const { verbose = false } = style;
  // One link is one error: the thrown error, then its causes and, when verbose, an AggregateError's other errors.
  const links = verbose
    ? [...chain.links, ...chain.otherBranches.flatMap((other) => other.links)]
    : chain.links;
  const isShown = verbose ? () => true : site.isUserCode;
  const shownCallers = verbose ? undefined : new Set<string>();
  let text = '';

  for (const link of links) {
    const frames = framesOf(link, verbose, sources);
    const excerpt = excerptOf(
      link,
      isBug && link === chain.rootCause ? frames.find(site.isUserCode) : undefined,
      sources,
    );
    const label = link === links[0] ? 'thrown at' : `caused by ${link.error.type} at`;
    const printedLocation = text === '' ? site.location : undefined;
    const firstLines = originLines(label, excerpt, frames.find(isShown), printedLocation);
    for (const line of [...firstLines, ...callLines(frames, isShown, shownCallers)])
      text += renderBacktraceLine(line, style);
  }
  return text;
}

function renderBacktraceLine({ label, location, snippet = '' }: BacktraceLine, style: RenderStyle): string {
  if (!label) return snippet;
  const line = escapeText(`${label} ${fileAndLine(location)}`);
  return `${paletteOf(style).dim(`\t${line}`)}\n${snippet}`;
}

/**
 * Returns the lines that say where an error began: its line of source, and its top frame if that is on another line.
 * For example, a syntax error's source is in the broken file, and its top frame is the `require` of that file.
 * `printedLocation` has already been printed above the backtrace, so it is not repeated.
 */
function originLines(
  label: string,
  excerpt: Excerpt | undefined,
  topFrame: StackFrame | undefined,
  printedLocation: Location | undefined,
): BacktraceLine[] {
  const lines: BacktraceLine[] = [];
  if (excerpt) lines.push({ ...excerpt, label: isSameLine(excerpt.location, printedLocation) ? '' : label });
  if (topFrame && !isSameLine(topFrame, excerpt?.location ?? printedLocation))
    lines.push({ label, location: shownLocation(topFrame) });
  return lines;
}

/**
 * Returns a line for each call between the frames that pass `isShown`. If `shownCallers` is given, a caller in that
 * set is skipped, and any other is added. This avoids repeats from recursion, and from a cause that has the same outer
 * calls as the error that wraps it.
 */
function callLines(frames: StackFrame[], isShown: FrameTest, shownCallers?: Set<string>): BacktraceLine[] {
  const lines: BacktraceLine[] = [];
  let previous: StackFrame | undefined;
  for (const [index, caller] of frames.entries()) {
    if (!isShown(caller)) continue;
    const callee = previous;
    previous = caller;
    if (!callee) continue;
    // As in Perl's Carp, each line names the function that was called. The name is omitted if frames were skipped.
    const name = frames[index - 1] === callee ? (callee.name ?? caller.calleeName) : undefined;
    const key = keyOf(caller);
    const isRepeat = shownCallers && (shownCallers.has(key) || (!name && key === keyOf(callee)));
    shownCallers?.add(key);
    const label = name ? `${name}() called at` : 'reached from';
    if (!isRepeat) lines.push({ label, location: shownLocation(caller) });
  }
  return lines;
}

/** Returns an error's frames with source maps applied. If its stack has none, those in its message are used. */
function framesOf(
  { error, message }: ChainLink,
  verbose: boolean,
  sources: Sources | undefined,
): StackFrame[] {
  const compiled = parseFrames(error.frames || (message.frames ?? ''));
  const frames = sources ? compiled.flatMap((frame) => sources.original(frame) ?? []) : compiled;
  return verbose ? frames : frames.filter(({ name = '' }) => !SCHEDULER.test(name));
}

function isSameLine(location: Location, other: Location | undefined): boolean {
  return location.file === other?.file && location.line === other.line;
}

/** Returns a key that is equal for frames that would print the same location. */
function keyOf(frame: StackFrame): string {
  const { file, line, column } = shownLocation(frame);
  return `${line}:${column}:${file}`;
}
