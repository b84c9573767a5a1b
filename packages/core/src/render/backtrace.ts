import type { Finding } from '../diagnose/examine.js';
import { atLocation } from '../rules/location.js';
import type { Sources } from '../source/sources.js';
import { parseFrames, type StackFrame, shownLocation } from '../stack/frames.js';
import { escapeText } from './escape.js';
import { placeText } from './line.js';

/** When a backtrace is shown. `bugs` are TypeErrors and the like that have no system cause. */
export type BacktraceMode = 'bugs' | 'always' | 'never';

// These stand between a function and the one that awaits it.
const SCHEDULER = /(?:processTicksAndRejections|runMicrotasks|runNextTicks)$/;

export function wantsBacktrace({ bug, verb }: Finding, mode: BacktraceMode = 'bugs'): boolean {
  return mode === 'always' || (mode === 'bugs' && bug && !verb);
}

/** Whole lines, each indented. `verbose` gives every frame of every error. */
export function renderBacktrace({ chain, place }: Finding, verbose: boolean, sources?: Sources): string {
  if (!chain) return '';
  const { links, others } = chain;
  const isShown = (frame: StackFrame): boolean => verbose || place.isUsers(frame);
  const earlier = new Set<string>();
  let text = '';
  for (const link of verbose ? [...links, ...others.flatMap((other) => other.links)] : links) {
    const frames = parseFrames(link.cause.frames || (link.message.frames ?? ''))
      .flatMap((frame) => (sources ? (sources.original(frame) ?? []) : frame))
      .filter(({ name = '' }) => verbose || !SCHEDULER.test(name));
    const first = frames.findIndex(isShown);
    const top = frames[first];
    if (!top) continue;
    if (atLocation(top) !== atLocation(place.location) || earlier.size > 0 || text)
      text += `\t${link === links[0] ? 'thrown' : `caused by ${link.cause.type}`}${at(top)}\n`;
    let previous = top;
    for (const [index, frame] of frames.entries()) {
      if (index <= first || !isShown(frame)) continue;
      const callee = frames[index - 1] === previous ? (previous.name ?? frame.calls) : undefined;
      const where = at(frame);
      // A cause mostly shares its outer calls with its wrapper, and recursion repeats its own.
      if (verbose || (!earlier.has(where) && (callee || where !== at(previous))))
        text += callLine(callee, where);
      earlier.add(where);
      previous = frame;
    }
  }
  return escapeText(text, '\n\t');
}

/** V8 names the function that a frame is in; Carp names the one that it calls, which may be hidden or anonymous. */
function callLine(callee: string | undefined, place: string): string {
  return callee ? `\t${callee}() called${place}\n` : `\treached from${place.slice(' at'.length)}\n`;
}

function at(frame: StackFrame): string {
  return placeText(shownLocation(frame));
}
