import type { Link } from '../diagnose/chain.js';
import type { Finding } from '../diagnose/examine.js';
import { atLocation } from '../rules/location.js';
import type { Sources } from '../source/sources.js';
import { parseFrames, type StackFrame, shownLocation } from '../stack/frames.js';
import { escapeText } from './escape.js';
import { placeText } from './line.js';

// These stand between a function and the one that awaits it.
const SCHEDULER = /(?:processTicksAndRejections|runMicrotasks|runNextTicks)$/;

/** Whole lines, each indented. `verbose` gives every frame of every error. */
export function renderBacktrace({ chain, place }: Finding, verbose: boolean, sources?: Sources): string {
  if (!chain) return '';
  const links = verbose ? [...chain.links, ...chain.others.flatMap((other) => other.links)] : chain.links;
  const isShown = (frame: StackFrame): boolean => verbose || place.isUsers(frame);
  const earlierPlaces = new Set<string>();
  let text = '';

  for (const link of links) {
    const frames = framesOf(link, verbose, sources);
    const [top, ...callers] = frames.filter(isShown);
    if (!top) continue;
    const isInSentence =
      text === '' && earlierPlaces.size === 0 && atLocation(top) === atLocation(place.location);
    if (!isInSentence)
      text += `\t${link === links[0] ? 'thrown' : `caused by ${link.cause.type}`}${at(top)}\n`;

    const outerFrame = new Map(frames.map((frame, index) => [frame, frames[index + 1]]));
    let callee = top;
    for (const caller of callers) {
      const isDirectCall = outerFrame.get(callee) === caller;
      const name = isDirectCall ? (callee.name ?? caller.calls) : undefined;
      const where = at(caller);
      // A cause mostly shares its outer calls with its wrapper, and recursion repeats its own.
      const isRepeat = earlierPlaces.has(where) || (!name && where === at(callee));
      if (verbose || !isRepeat) text += callLine(name, where);
      earlierPlaces.add(where);
      callee = caller;
    }
  }
  return escapeText(text, '\n\t');
}

function framesOf({ cause, message }: Link, verbose: boolean, sources: Sources | undefined): StackFrame[] {
  const compiled = parseFrames(cause.frames || (message.frames ?? ''));
  const frames = sources ? compiled.flatMap((frame) => sources.original(frame) ?? []) : compiled;
  return verbose ? frames : frames.filter(({ name = '' }) => !SCHEDULER.test(name));
}

/** V8 names the function that a frame is in; Carp names the one that it calls, which may be hidden or anonymous. */
function callLine(callee: string | undefined, place: string): string {
  return callee ? `\t${callee}() called${place}\n` : `\treached from${place.slice(' at'.length)}\n`;
}

function at(frame: StackFrame): string {
  return placeText(shownLocation(frame));
}
