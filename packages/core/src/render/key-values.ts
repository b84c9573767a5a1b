// Renders the `key=value` line under a sentence: the error's facts, and then the log record's own fields.

import type { ErrorAnalysis } from '../diagnose/analyze.js';
import type { ErrorSite } from '../diagnose/error-site.js';
import type { Fact } from '../diagnose/facts/collector.js';
import { tryOrUndefined } from '../host.js';
import { MINIFIED_COLUMN, type StackFrame } from '../stack/frames.js';
import { pathInPackage } from '../stack/paths.js';
import { cutMiddle, maxLengthToFit } from '../text/cut.js';
import { isSameStatement, isSql } from '../text/sql.js';
import { commonPrefixLength } from '../text/words.js';
import { abridgeJson } from './abridge-json.js';
import { escapeText } from './escape.js';

const MAX_FACTS = 8;
const MAX_FACT_LENGTH = 300;
const MAX_LINE_LENGTH = 800;
const LEAST_VALUE_LENGTH = 80;
// Abridged JSON uses only this share of its room, which keeps it easy to read.
const ABRIDGED_SHARE = 0.66;
const MAX_REPEATED_FOLDER_LENGTH = 40;
// A frame in a logger's package is not shown, since it says nothing: pino-http creates an error for any 500 response.
const LOGGER_FILE = /^[^\\/]*(?:pino|winston|bunyan|logger)/;
// Printable ASCII with no space, quote, `=` or `@`: it needs neither quotes nor escapes.
const PLAIN_WORD = /^[!#-<>-?A-~]+$/;
// Like PLAIN_WORD, but with spaces: it needs quotes, but no escapes.
const PLAIN_WORDS = /^[ !#-<>-?A-~]+$/;

/** Returns the first few facts, each cut to length, and a count of the rest. */
export function limitFacts(facts: Fact[]): Fact[] {
  const shown = (facts.length > MAX_FACTS ? facts.slice(0, MAX_FACTS) : facts).map(limitLength);
  if (facts.length > MAX_FACTS) shown.push({ key: 'moreFacts', value: String(facts.length - MAX_FACTS) });
  return shown;
}

/**
 * Returns `from=FILE:LINE` if the error was raised inside a library other than a logger. With no such frame, returns
 * `via=`, which names the caller of the failing code, unless a backtrace shows that already. May return no fact.
 */
export function frameFacts(
  { callerFrame, libraryFrame, location }: ErrorSite,
  hasBacktrace: boolean,
): Fact[] {
  if (!libraryFrame)
    return callerFrame && !hasBacktrace
      ? [{ key: 'via', value: callText(callerFrame, location?.file ?? '') }]
      : [];
  const file = pathInPackage(libraryFrame.file);
  return LOGGER_FILE.test(file) ? [] : [{ key: 'from', value: `${file}:${libraryFrame.line}` }];
}

/** Returns the facts and then the record's fields. Where both say the same, the field is kept, as the user named it. */
export function withRecordFields(
  facts: Fact[],
  fields: readonly Fact[],
  { sentence, site }: ErrorAnalysis,
): Fact[] {
  if (fields.length === 0) return facts;
  const isInSentence = ({ key, value }: Fact): boolean =>
    key === 'caller' ? !!site.isLogCall : sentence.action === `serve ${value}`;
  const shown = fields.filter((field) => !isInSentence(field));
  return [...facts.filter((fact) => !shown.some((field) => repeats(field, fact))), ...shown];
}

/** Returns `key=value key=value`. Values are quoted where necessary, and cut unless `verbose` is set. */
export function renderPairs(pairs: readonly Fact[], verbose: boolean): string {
  const width = verbose ? Number.POSITIVE_INFINITY : valueWidth(pairs);
  return pairs.map((pair) => renderPair(pair, width)).join(' ');
}

/** Whether a record's field says what a fact does, as `err.code=5` does for `code=5`, and `res=500` for `status=500`. */
function repeats(field: Fact, fact: Fact): boolean {
  if (isSameStatement(field.value, fact.value)) return true;
  if (field.value !== fact.value) return false;
  if (field.key === 'res') return fact.key === 'status' || fact.key === 'res';
  return field.key === fact.key || field.key.endsWith(`.${fact.key}`);
}

/** Returns the length to which the longest values must be cut for the line to fit, or Infinity if it fits already. */
function valueWidth(pairs: readonly Fact[]): number {
  const length = pairs.reduce((sum, { value }) => sum + value.length, 0);
  if (length <= MAX_LINE_LENGTH) return Number.POSITIVE_INFINITY;
  const values = pairs.map(({ value }) => value);
  return Math.max(maxLengthToFit(values, MAX_LINE_LENGTH), LEAST_VALUE_LENGTH);
}

function renderPair(fact: Fact, width: number): string {
  const { key, value, form } = fact;
  if (form === 'styled') return `${quote(key)}=${escapeText(value, '\x1b')}`;
  const short = cut(fact, width);
  return `${quote(key)}=${form === 'json' ? escapeText(short) : quote(short)}`;
}

function limitLength(fact: Fact): Fact {
  return fact.value.length <= MAX_FACT_LENGTH ? fact : { ...fact, value: cut(fact, MAX_FACT_LENGTH) };
}

function cut({ value, form }: Fact, width: number): string {
  if (value.length <= width) return value;
  // JSON that has been masked or abridged before may no longer parse.
  const members =
    form === 'json' ? tryOrUndefined(() => abridgeJson(value, width * ABRIDGED_SHARE)) : undefined;
  return members ?? cutMiddle(value, width);
}

/** Writes `checkout (src/users.ts:13)`, as V8 does, so that a terminal can find the path and link it. */
function callText({ name, file, path, line, column }: StackFrame, locationFile: string): string {
  // A file outside the working directory is usually another machine's, so a long folder is not worth repeating.
  const shownFile = file === path ? withoutLongSharedFolder(file, locationFile) : file;
  if (column > MINIFIED_COLUMN) return `(${shownFile}:${line}:${column})`;
  return name ? `${name} (${shownFile}:${line})` : `(${shownFile}:${line})`;
}

function withoutLongSharedFolder(file: string, other: string): string {
  if (file.length <= MAX_REPEATED_FOLDER_LENGTH) return file;
  const shared = /^.*(?=[\\/])/.exec(file.slice(0, commonPrefixLength(file, other)))?.[0] ?? '';
  return shared.length > MAX_REPEATED_FOLDER_LENGTH ? `…${file.slice(shared.length)}` : file;
}

function quote(text: string): string {
  if (PLAIN_WORD.test(text)) return text;
  if (PLAIN_WORDS.test(text)) return `"${text}"`;
  // SQL goes in backticks, so that its double quotes need no escapes and a search for the statement still finds it.
  if (text.includes('"') && !text.includes('`') && isSql(text)) return escapeText(`\`${text}\``);
  const needsQuotes = text === '' || /[\s"=]/.test(text);
  return escapeText(needsQuotes ? `"${text.replaceAll('"', '\\"')}"` : text);
}
