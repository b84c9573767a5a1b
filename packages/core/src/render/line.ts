import type { ErrorAnalysis } from '../diagnose/analyze.js';
import { unableTo, withProgram } from '../rules/cant.js';
import { atLocation, type Location } from '../rules/location.js';
import { maskText } from '../secrets/mask-text.js';
import { trimPunctuation } from '../text/words.js';
import { escapeText } from './escape.js';
import { fitSentence, type SentenceTexts, shortenFolders, totalLength } from './fit.js';
import { type Palette, paletteOf, type RenderStyle } from './style.js';

export interface RenderedLine {
  /** The sentence, without a final newline. Only a CantError or a verbatim action can make it span lines. */
  text: string;
  /** The text that was cut from the sentence, already masked and escaped. */
  overflow: string[];
}

const MAX_LENGTH = 240;
// The room needed for `: Unable to ` and the sentence's brackets and colons
const PUNCTUATION_LENGTH = 19;

/** Returns the sentence as one line: masked, escaped, coloured and cut to length. */
export function renderLine(analysis: ErrorAnalysis, style: RenderStyle): RenderedLine {
  const { program, verbose } = style;
  const palette = paletteOf(style);
  const name = program && palette.bold(escapeText(program));
  if (analysis.cantData) return { text: perlText(analysis, name, palette), overflow: [] };

  const { action, isVerbatim, aside, clauses, reason } = analysis.sentence;
  const hasNewlines = !!isVerbatim && !!action?.includes('\n');
  const whole: SentenceTexts = {
    action: safe(action, hasNewlines ? '\n' : ''),
    aside: safe(aside),
    clauses: clauses.map(({ text }) => safe(text)),
    reason: safe(reason),
  };
  const room =
    verbose || hasNewlines ? Number.POSITIVE_INFINITY : MAX_LENGTH - PUNCTUATION_LENGTH - program.length;
  const at = fittedAtText(analysis.site.location, room - totalLength(whole));
  const { parts, overflow } = fitSentence(whole, room - at.length, clauses.at(-1)?.isIntroduction);
  const texts = clausesAndReason(parts, at !== '', palette);
  const words = action === undefined ? texts.join(': ') : cantWords(parts, texts, hasNewlines);
  return { text: withName(name, words + (at && palette.dim(at))), overflow };
}

/** Returns ` at FILE line N`. If that is longer than `room`, the path's outer folders are replaced by `…`. */
function fittedAtText(location: Location | undefined, room: number): string {
  const whole = escapeText(atText(location));
  if (!location || whole.length <= room) return whole;
  const file = shortenFolders(location.file, location.file.length - (whole.length - room));
  return escapeText(atText({ ...location, file }));
}

/** Returns the clauses and the reason, with the last in red and without a full stop that the location would follow. */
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

/** Returns `Unable to ACTION (ASIDE): CLAUSE: …`. With `hasNewlines`, the newline rules of `unableTo` apply. */
function cantWords({ action, aside }: SentenceTexts, texts: string[], hasNewlines: boolean): string {
  // The aside follows a comma if there are brackets already.
  const hasBrackets = action.includes('(') || aside.includes('(');
  const setApart = aside && (hasBrackets ? `, ${aside}` : ` (${aside})`);
  const why = texts.map((text) => `: ${text}`).join('');
  return hasNewlines ? unableTo(action, why, setApart) : `Unable to ${action}${setApart}${why}`;
}

/** Returns a CantError's text as Perl would print it. Only the reason is masked: the programmer wrote the rest. */
function perlText(
  { cantData, sentence: { reason }, site: { location } }: ErrorAnalysis,
  name: string,
  palette: Palette,
): string {
  let text = cantData?.text.replace(/\n$/, '') ?? '';
  if (reason) text = text.replace(reason, () => maskText(reason));
  text = escapeText(text, '\n\t');
  if (reason) text = text.replace(`: ${reason}`, () => `: ${palette.red(reason)}`);
  if (location && cantData?.location)
    text = text.replace(atLocation(cantData.location), () => palette.dim(escapeText(atText(location))));
  return cantData?.style === 'cant' ? withName(name, text) : text;
}

/** Returns ` at FILE line N`, or an empty string for no location. */
function atText(location: Location | undefined): string {
  return location ? ` at ${fileAndLine(location)}` : '';
}

/** Returns `FILE line N`, followed by `, column N` if the location has a column. */
export function fileAndLine({ file, line, column }: Location): string {
  return `${file} line ${line}${column ? `, column ${column}` : ''}`;
}

function withName(name: string, text: string): string {
  return name ? withProgram(name, text) : text;
}

function safe(text: string | undefined, keep?: string): string {
  return text ? escapeText(maskText(text), keep) : '';
}
