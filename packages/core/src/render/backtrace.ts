import type { Finding } from '../diagnose/diagnose.js';
import { type Frame, parseFrames } from '../diagnose/stack/frames.js';
import { calledAt } from '../rules/die.js';
import { atLocation } from '../rules/location.js';
import { escapeText } from './escape.js';

/** When a backtrace is shown. `bugs` are TypeErrors and the like that have no system cause. */
export type BacktraceMode = 'bugs' | 'always' | 'never';

const MAX_EXCERPT_WIDTH = 200;

/** Whole lines, each indented. `verbose` gives every frame, whatever the mode. */
export function renderBacktrace(
  finding: Finding,
  mode: BacktraceMode = 'bugs',
  verbose: boolean = false,
): string {
  const wanted = verbose || mode === 'always' || (mode === 'bugs' && finding.bug && !finding.verb);
  if (!wanted || !finding.chain) return '';
  const { links, others } = finding.chain;
  const place = atLocation(finding.location);
  const isShown = (frame: Frame): boolean => verbose || frame.origin === 'application';
  const earlier = new Set<string>();
  let text = '';
  for (const link of verbose ? [...links, ...others.flatMap((other) => other.links)] : links) {
    const { type, excerpt, frames: stack } = link.cause;
    for (const line of excerpt?.split('\n') ?? []) text += `\t${line.slice(0, MAX_EXCERPT_WIDTH)}\n`;
    const frames = parseFrames(stack);
    const first = frames.findIndex(isShown);
    if (first < 0) continue;
    const origin = atLocation(frames[first]);
    if (link !== links[0]) text += `\tcaused by ${type}${origin}\n`;
    else if (origin !== place) text += `\tthrown${origin}\n`;
    // V8 names the function that a frame is in; Carp names the one that it calls.
    const calls = frames.flatMap((frame, index) =>
      index > first && isShown(frame) ? calledAt(frames[index - 1]?.name, frame) : [],
    );
    // A cause mostly shares its outer calls with its wrapper.
    text += calls.filter((call) => verbose || !earlier.has(call)).join('');
    for (const call of calls) earlier.add(call);
  }
  return escapeText(text, '\n\t');
}
