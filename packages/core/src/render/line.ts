import type { Finding } from '../diagnose/examine.js';
import { unableTo, withProgram } from '../rules/cant.js';
import { atLocation, type Location } from '../rules/location.js';
import { maskText } from '../secrets/mask-text.js';
import { escapeText } from './escape.js';
import { fit, type Parts } from './fit.js';
import { type Palette, paletteOf, type Style } from './style.js';

export interface Line {
  /** With no last newline. Only a verb or an authored action makes it span lines. */
  text: string;
  /** Each part that had to be cut, whole and safe to print. */
  overflow: string[];
}

const MAX_LENGTH = 240;
// `: Unable to `, and the brackets and colons
const JOINTS_LENGTH = 19;

export function renderLine(finding: Finding, style: Style): Line {
  const { program, verbose } = style;
  const paint = paletteOf(style);
  const name = program && paint.bold(escapeText(program));
  if (finding.verb) return { text: perlText(finding, name, paint), overflow: [] };

  const { action, authored, note, operation, reason } = finding.sentence;
  const hasSignals = authored && action?.includes('\n');
  const place = escapeText(placeText(finding.place.location));
  const whole: Parts = {
    note: safe(note),
    operation: safe(operation),
    action: safe(action, hasSignals ? '\n' : ''),
    reason: safe(reason),
  };
  const room =
    verbose || hasSignals
      ? Number.POSITIVE_INFINITY
      : MAX_LENGTH - JOINTS_LENGTH - program.length - place.length;
  const { parts, overflow } = fit(whole, room);
  const words = action === undefined ? ownWords(parts, paint) : cantWords(parts, paint, !!hasSignals);
  return { text: withName(name, words + (place && paint.dim(place))), overflow };
}

/** `Unable to ACTION (NOTE): OPERATION: REASON` */
function cantWords({ action, note, operation, reason }: Parts, paint: Palette, hasSignals: boolean): string {
  const aside = note && ` (${note})`;
  const why = (operation && `: ${operation}`) + (reason && `: ${paint.red(reason)}`);
  return hasSignals ? unableTo(action, why, aside) : `Unable to ${action}${aside}${why}`;
}

/** `NOTE: REASON` */
function ownWords({ note, reason }: Parts, paint: Palette): string {
  return note && reason ? `${note}: ${paint.red(reason)}` : paint.red(note || reason);
}

/** What a verb threw reads as it would in Perl. Only its reason is not the author's, and may hold a secret. */
function perlText(
  { verb, sentence: { reason }, place: { location } }: Finding,
  name: string,
  paint: Palette,
): string {
  let text = verb?.text.replace(/\n$/, '') ?? '';
  if (reason) text = text.replace(reason, () => maskText(reason));
  text = escapeText(text, '\n\t');
  if (reason) text = text.replace(`: ${reason}`, () => `: ${paint.red(reason)}`);
  if (location && verb?.location)
    text = text.replace(atLocation(verb.location), () => paint.dim(escapeText(placeText(location))));
  return verb?.style === 'cant' ? withName(name, text) : text;
}

export function placeText(location: Location | undefined): string {
  return atLocation(location) + (location?.column ? `, column ${location.column}` : '');
}

function withName(name: string, text: string): string {
  return name ? withProgram(name, text) : text;
}

function safe(text: string | undefined, keep?: string): string {
  return text ? escapeText(maskText(text), keep) : '';
}
