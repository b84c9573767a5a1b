import type { Finding } from '../diagnose/examine.js';
import { gatherFacts } from '../diagnose/facts/facts.js';
import type { Fact } from '../diagnose/facts/sheet.js';
import type { StackFrame } from '../stack/frames.js';
import { MINIFIED_COLUMN } from '../stack/frames.js';
import { fromPackage } from '../stack/paths.js';
import { cutMiddle, fairShare } from '../text/cut.js';
import { escapeText } from './escape.js';

const MAX_FACTS = 8;
const MAX_FACT_LENGTH = 300;
const MAX_LENGTH = 800;
const LEAST_LENGTH = 80;

/** The error's facts, then the frame that the sentence and the backtrace leave out. */
export function factFields(finding: Finding, hasBacktrace: boolean, verbose: boolean): Fact[] {
  const { verb, sentence, place } = finding;
  // `die` was given its cause only for the exit code.
  if (verb && !(sentence.reason && verb.text.includes(sentence.reason) && finding.chain?.links[1])) return [];
  const facts = gatherFacts(finding);
  const fields: Fact[] = verbose ? facts : facts.slice(0, MAX_FACTS).map(shortened);
  if (fields.length < facts.length)
    fields.push({ key: 'moreFacts', value: `${facts.length - fields.length}` });
  if (place.via && !hasBacktrace) fields.push({ key: 'via', value: callText(place.via) });
  if (place.from) fields.push({ key: 'from', value: `${fromPackage(place.from.file)}:${place.from.line}` });
  return fields;
}

/** `key=value …`, with a text in quotes where it could pass for another field. */
export function renderFields(fields: readonly Fact[], verbose: boolean): string {
  let length = 0;
  for (const { value } of fields) length += value.length;
  const width = verbose || length <= MAX_LENGTH ? Number.POSITIVE_INFINITY : widthFor(fields);
  let text = '';
  for (const field of fields) text += (text && ' ') + renderField(field, width);
  return text;
}

function widthFor(fields: readonly Fact[]): number {
  return Math.max(
    fairShare(
      fields.map(({ value }) => value),
      MAX_LENGTH,
    ),
    LEAST_LENGTH,
  );
}

function renderField({ key, value, form }: Fact, width: number): string {
  if (form === 'styled') return `${quote(key)}=${escapeText(value, '\x1b')}`;
  const short = cutMiddle(value, width);
  return `${quote(key)}=${form === 'json' ? escapeText(short) : quote(short)}`;
}

function shortened(fact: Fact): Fact {
  return fact.value.length > MAX_FACT_LENGTH
    ? { ...fact, value: cutMiddle(fact.value, MAX_FACT_LENGTH) }
    : fact;
}

function callText({ name, file, line, column }: StackFrame): string {
  if (column > MINIFIED_COLUMN) return `${file}:${line}:${column}`;
  return `${name ? `${name}@` : ''}${file}:${line}`;
}

function quote(text: string): string {
  if (/^[!#-<>-?A-~]+$/.test(text)) return text;
  return escapeText(/^[^\s"=]+$/.test(text) ? text : `"${text.replaceAll('"', '\\"')}"`);
}
