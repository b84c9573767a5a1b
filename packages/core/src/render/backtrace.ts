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
  /** Such as `total() called at`. Empty when the sentence has shown the location, so that only `source` is printed. */
  label: string;
  location: Location;
  /** The line of source and its caret, to print beneath. */
  source?: string;
}

type FrameTest = (frame: StackFrame) => boolean;

// Node's own frames between an async function and the one that awaits it
const SCHEDULER = /(?:processTicksAndRejections|runMicrotasks|runNextTicks)$/;

/**
 * Returns indented lines for each error of the chain: where it was thrown, a bug's line of source, and the calls
 * that led there. With `style.verbose`, every frame of every error is shown.
 */
export function renderBacktrace(
  { chain, site, isBug }: ErrorAnalysis,
  style: RenderStyle,
  sources?: Sources,
): string {
  if (!chain) return '';
  const { verbose = false } = style;
  // One link is one error: the thrown error, then its causes and, when verbose, an aggregate's other members.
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
    const starts = startLines(label, excerpt, frames.find(isShown), text === '' ? site.location : undefined);
    for (const line of [...starts, ...callLines(frames, isShown, shownCallers)])
      text += renderEntry(line, style);
  }
  return text;
}

function renderEntry({ label, location, source = '' }: BacktraceLine, style: RenderStyle): string {
  if (!label) return source;
  const line = escapeText(`${label} ${fileAndLine(location)}`);
  return `${paletteOf(style).dim(`\t${line}`)}\n${source}`;
}

/**
 * Returns the lines that say where an error began: its line of source, and its first frame if that is elsewhere,
 * as the `require` of a file with a syntax error is. `sentenceLocation` needs no label, having just been shown.
 */
function startLines(
  label: string,
  excerpt: Excerpt | undefined,
  topFrame: StackFrame | undefined,
  sentenceLocation: Location | undefined,
): BacktraceLine[] {
  const lines: BacktraceLine[] = [];
  if (excerpt) lines.push({ ...excerpt, label: isSameLine(excerpt.location, sentenceLocation) ? '' : label });
  if (topFrame && !isSameLine(topFrame, excerpt?.location ?? sentenceLocation))
    lines.push({ label, location: shownLocation(topFrame) });
  return lines;
}

/**
 * Returns a line for each call, skipping callers in `shownCallers` and adding new ones to that set. This avoids repeats
 * from recursion, and from a cause that shares its outer calls with its wrapper.
 */
function callLines(frames: StackFrame[], isShown: FrameTest, shownCallers?: Set<string>): BacktraceLine[] {
  const lines: BacktraceLine[] = [];
  let previous: StackFrame | undefined;
  for (const [index, caller] of frames.entries()) {
    if (!isShown(caller)) continue;
    const callee = previous;
    previous = caller;
    if (!callee) continue;
    // Each line names the function that was called, as in Perl's Carp, so the name comes from the previous frame. There
    // is no name when hidden frames lie between the two.
    const name = frames[index - 1] === callee ? (callee.name ?? caller.calleeName) : undefined;
    const key = keyOf(caller);
    const isRepeat = shownCallers && (shownCallers.has(key) || (!name && key === keyOf(callee)));
    shownCallers?.add(key);
    if (!isRepeat) lines.push({ label: callLabel(name), location: shownLocation(caller) });
  }
  return lines;
}

function callLabel(callee: string | undefined): string {
  return callee ? `${callee}() called at` : 'reached from';
}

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
