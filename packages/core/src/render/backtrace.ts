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
  const calls = new CallLines(verbose);
  let text = '';

  for (const link of links) {
    const frames = framesOf(link, verbose, sources);
    const top = frames.find(isShown);
    if (!top) continue;
    const isInSentence = text === '' && calls.isEmpty && atLocation(top) === atLocation(place.location);
    if (!isInSentence)
      text += `\t${link === links[0] ? 'thrown' : `caused by ${link.cause.type}`}${at(top)}\n`;
    text += calls.render(frames, isShown);
  }
  return escapeText(text, '\n\t');
}

/** Gives a line for each call, and remembers them from one error of a chain to the next. */
class CallLines {
  readonly #keepsRepeats: boolean;
  readonly #earlierPlaces = new Set<string>();

  constructor(keepsRepeats: boolean) {
    this.#keepsRepeats = keepsRepeats;
  }

  get isEmpty(): boolean {
    return this.#earlierPlaces.size === 0;
  }

  render(frames: StackFrame[], isShown: (frame: StackFrame) => boolean): string {
    let text = '';
    let callee: StackFrame | undefined;
    for (const [index, frame] of frames.entries()) {
      if (!isShown(frame)) continue;
      if (callee) text += this.#line(callee, frame, frames[index - 1] === callee);
      callee = frame;
    }
    return text;
  }

  #line(callee: StackFrame, caller: StackFrame, isDirectCall: boolean): string {
    const name = isDirectCall ? (callee.name ?? caller.calls) : undefined;
    const where = at(caller);
    // A cause mostly shares its outer calls with its wrapper, and recursion repeats its own.
    const isRepeat = this.#earlierPlaces.has(where) || (!name && where === at(callee));
    this.#earlierPlaces.add(where);
    return isRepeat && !this.#keepsRepeats ? '' : callLine(name, where);
  }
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
