// Renders an error's sentence: `PROGRAM: Unable to ACTION (ASIDE): CLAUSE: CLAUSE: REASON at FILE line N`. The message
// `Failed to save, will retry` gives the action `save` and the aside `will retry`. Each cause may add a clause.
import type { ErrorAnalysis } from '../diagnose/analyze.js';
import { unableTo, withProgram } from '../rules/cant.js';
import { atLocation, type Location } from '../rules/location.js';
import { maskText } from '../secrets/mask-text.js';
import { trimPunctuation } from '../text/words.js';
import { escapeText } from './escape.js';
import { fitSentence, type SentenceTexts, shortenFolders, totalLength } from './fit.js';
import { type Palette, paletteOf, type RenderStyle } from './style.js';

export interface RenderedLine {
  /** The sentence, without a final newline. It may contain newlines that the programmer wrote. */
  text: string;
  /** The text that was cut from the sentence, ready to print. */
  overflow: string[];
}

const MAX_LENGTH = 240;
// The room needed for `: Unable to ` and the sentence's parentheses and colons
const PUNCTUATION_LENGTH = 19;

/**
 * Returns the sentence, with secrets masked as `***` and control characters escaped. It is cut to about MAX_LENGTH,
 * unless `style.verbose` is set or the action has newlines. An error that this package threw carries ready-made text in
 * `cantData`, and gets the result of `cantErrorText` instead, which is never cut.
 */
export function renderLine(analysis: ErrorAnalysis, style: RenderStyle): RenderedLine {
  const { program, verbose } = style;
  const palette = paletteOf(style);
  const programLabel = program && palette.bold(escapeText(program));
  if (analysis.cantData) return { text: cantErrorText(analysis, programLabel, palette), overflow: [] };

  const { action, isVerbatim, aside, clauses, reason } = analysis.sentence;
  // `isVerbatim` means that the action is printed exactly as the programmer wrote it, with any newlines.
  const hasNewlines = !!isVerbatim && !!action?.includes('\n');
  const uncut: SentenceTexts = {
    action: maskAndEscape(action, hasNewlines ? '\n' : ''),
    aside: maskAndEscape(aside),
    clauses: clauses.map((clause) => maskAndEscape(clause.text)),
    reason: maskAndEscape(reason),
  };
  const room =
    verbose || hasNewlines ? Number.POSITIVE_INFINITY : MAX_LENGTH - PUNCTUATION_LENGTH - program.length;
  const suffix = fittedLocationText(analysis.site.location, room - totalLength(uncut));
  const { parts, overflow } = fitSentence(uncut, room - suffix.length, clauses.at(-1)?.isIntroduction);
  const why = clausesAndReason(parts, suffix !== '', palette);
  const description = action === undefined ? why.join(': ') : unableToText(parts, why, hasNewlines);
  const text = withOptionalProgram(programLabel, description + (suffix && palette.dim(suffix)));
  return { text, overflow };
}

/** Returns ` at FILE line N`. If that is longer than `room`, the path's outer folders are replaced by `…`. */
function fittedLocationText(location: Location | undefined, room: number): string {
  const fullText = escapeText(locationText(location));
  if (!location || fullText.length <= room) return fullText;
  const file = shortenFolders(location.file, location.file.length - (fullText.length - room));
  return escapeText(locationText({ ...location, file }));
}

/**
 * Returns the clauses and then the reason. The last item is coloured red, and loses its full stop if a location
 * follows. In a sentence with an action but no reason, the clauses are returned unchanged.
 */
function clausesAndReason(
  { action, clauses, reason }: SentenceTexts,
  hasLocation: boolean,
  palette: Palette,
): string[] {
  if (action && !reason) return clauses;
  const texts = reason ? [...clauses, reason] : [...clauses];
  const last = texts.pop();
  if (last !== undefined) texts.push(palette.red(hasLocation ? trimPunctuation(last, '.') : last));
  return texts;
}

/** Returns `Unable to ACTION (ASIDE): CLAUSE: REASON`. `why` holds the clauses and the reason. */
function unableToText({ action, aside }: SentenceTexts, why: string[], hasNewlines: boolean): string {
  // The aside follows a comma if there are parentheses already.
  const hasParentheses = action.includes('(') || aside.includes('(');
  const asideText = aside && (hasParentheses ? `, ${aside}` : ` (${aside})`);
  const whyText = why.map((text) => `: ${text}`).join('');
  // For an action with newlines, `unableTo` follows Perl's Cant module: `whyText` goes at the end of the action's first
  // line, or is left out if the action ends in a newline.
  return hasNewlines ? unableTo(action, whyText, asideText) : `Unable to ${action}${asideText}${whyText}`;
}

/**
 * Returns an error's ready-made text, escaped and coloured. Only the reason is masked, because the programmer wrote the
 * other words. `cantData.style` is `cant` if the text is meant to follow the program's name.
 */
function cantErrorText(
  { cantData, sentence: { reason }, site: { location } }: ErrorAnalysis,
  programLabel: string,
  palette: Palette,
): string {
  let text = cantData?.text.replace(/\n$/, '') ?? '';
  if (reason) text = text.replace(reason, () => maskText(reason));
  text = escapeText(text, '\n\t');
  if (reason) text = text.replace(`: ${reason}`, () => `: ${palette.red(reason)}`);
  if (location && cantData?.location)
    text = text.replace(atLocation(cantData.location), () => palette.dim(escapeText(locationText(location))));
  return cantData?.style === 'cant' ? withOptionalProgram(programLabel, text) : text;
}

/** Returns ` at FILE line N`, or an empty string for no location. */
function locationText(location: Location | undefined): string {
  return location ? ` at ${fileAndLine(location)}` : '';
}

/** Returns `FILE line N`, followed by `, column N` if the location has a column. */
export function fileAndLine({ file, line, column }: Location): string {
  return `${file} line ${line}${column ? `, column ${column}` : ''}`;
}

function withOptionalProgram(programLabel: string, text: string): string {
  return programLabel ? withProgram(programLabel, text) : text;
}

function maskAndEscape(text: string | undefined, unescapedCharacters?: string): string {
  return text ? escapeText(maskText(text), unescapedCharacters) : '';
}
