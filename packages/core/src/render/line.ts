import type { Finding } from '../diagnose/diagnose.js';
import { unableTo, withProgram } from '../rules/cant.js';
import { atLocation } from '../rules/location.js';
import { escapeText } from './escape.js';

/** Colours for the parts of a line. */
export type Palette = Record<'program' | 'reason' | 'location', (text: string) => string>;

const PLAIN: Palette = { program: String, reason: String, location: String };

/** The sentence, with no last newline. Only a verb or an authored action makes it span lines. */
export function renderLine(finding: Finding, programName: string, paint: Palette = PLAIN): string {
  const { action, authored, note, operation, reason, location } = finding;
  const program = paint.program(escapeText(programName));
  const perl = perlText(finding, program, paint);
  if (perl !== undefined) return perl;

  const spansLines = authored && action?.includes('\n');
  // Escaping the whole once is faster, but would escape colours and an author's newlines too.
  const escapesWhole = paint === PLAIN && !spansLines;
  const safe = escapesWhole ? String : escapeText;
  const place = location ? paint.location(safe(atLocation(location))) : '';
  const aside = note ? ` (${safe(note)})` : '';
  const why = (operation ? `: ${safe(operation)}` : '') + (reason ? `: ${paint.reason(safe(reason))}` : '');
  if (spansLines) return withProgram(program, unableTo(escapeText(action ?? '', '\n'), why, aside) + place);
  const words =
    action === undefined ? paint.reason(safe(note ?? '')) : `Unable to ${safe(action)}${aside}${why}`;
  const line = `${program}: ${words}${place}`;
  return escapesWhole ? escapeText(line) : line;
}

/** What a verb threw reads as it would in Perl, unless the record has something to add. */
function perlText({ verb, reason, location }: Finding, program: string, paint: Palette): string | undefined {
  if (!verb) return undefined;
  let text = escapeText(verb.text.replace(/\n$/, ''), '\n\t');
  if (reason) text = text.replace(`: ${reason}`, () => `: ${paint.reason(reason)}`);
  if (location) text = text.replace(atLocation(location), (place) => paint.location(place));
  return verb.style === 'cant' ? withProgram(program, text) : text;
}
